// An order's instructions in a trader's words.

import { words } from "../lib/format.js";

const DURATIONS = { ioc: "IOC", fok: "FOK", gtc: "GTC", gtd: "GTD", open: "On open" };
const NAMES = new Map([
  ["long_life", "Long Life"],
  ["closing_offset", "Closing Offset"],
  ["provide_dark", "Provide dark liquidity"],
  ["threshold_reprice", "Reprice at a threshold"],
]);

const nameOf = (term) => NAMES.get(term) ?? words(term);

function written(term, value) {
  if (term === "expire_time") return value.slice(0, 19).replace("T", " ");
  return String(value).replaceAll("_", " ");
}

export function terms({ price, price_setter, instructions: { duration, ...others } }) {
  const closing = price === null ? "MOC" : "LOC";
  const named = Object.entries(others).map(([name, value]) =>
    value === true || value === name
      ? nameOf(name)
      : `${nameOf(name)} ${written(name, value)}`,
  );
  const lasting = duration === "close" ? closing : (DURATIONS[duration] ?? "Day");
  return [lasting, ...named, ...(price_setter ? ["Price setter"] : [])].join(" · ");
}

/** The venue's own owners start with @, as no CompID can. */
export const isSession = (owner) => !owner.startsWith("@");

export const ownerName = (owner) =>
  isSession(owner) ? owner : owner === "@control" ? "Operator" : "Background";
