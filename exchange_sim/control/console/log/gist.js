// A message on one line: the fields that say most, by name.

import { h } from "../lib/dom.js";
import { muted } from "../lib/parts.js";
import { fieldName, valueName, valuesIn } from "./names.js";

// In the order in which they are shown.
const TELLING = [
  11, 41, 39, 54, 38, 55, 44, 32, 31, 336, 326, 26011, 262, 108, 141, 112, 7, 16, 36, 45, 43, 58,
].map(String);

export const direction = (way) => (way === "in" ? h("span.info", {}, "→ In") : muted("← Out"));

export function gist(text) {
  const values = valuesIn(text);
  const isFill = Number(values.get("32")) > 0;
  return TELLING.filter((tag) => values.has(tag) && (isFill || !["31", "32"].includes(tag))).map(
    (tag) => h("span.pair", {}, muted(fieldName(tag)), ` ${valueName(tag, values.get(tag))} `),
  );
}
