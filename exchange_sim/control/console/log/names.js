// FIX fields and values by name, read from the venue once, and once for each dialect file.

import { find } from "../lib/api.js";
import { words } from "../lib/format.js";

export const TAG = {
  ClOrdID: "11",
  ExecTransType: "20",
  LastPx: "31",
  LastQty: "32",
  MsgSeqNum: "34",
  MsgType: "35",
  OrderID: "37",
  RefSeqNum: "45",
  Text: "58",
  ExecType: "150",
  RefTagID: "371",
  SessionRejectReason: "373",
  BusinessRejectReason: "380",
  MassCancelResponse: "531",
};

const byTag = new Map();
const bySessionAndName = new Map(); // the session "" has the venue's own tags

const squeezed = (name) => name.toLowerCase().replace(/[ _-]/g, "");

export async function loadNames(session = "") {
  if (session) await loadNames();
  if (bySessionAndName.has(session)) return;
  const answer = await find("/api/fields", { session });
  if (!answer) return;
  const fields = answer.fields.map((each) => ({
    ...each,
    values: new Map(Object.entries(each.values)),
  }));
  bySessionAndName.set(session, new Map(fields.map((field) => [squeezed(field.name), field])));
  if (!session) for (const field of fields) byTag.set(String(field.tag), field);
}

export const fieldName = (tag) => byTag.get(tag)?.name ?? tag;

export function valueName(tag, value) {
  const name = byTag.get(tag)?.values.get(value);
  return name ? words(name.toLowerCase()) : value;
}

/** `OrdStatus=Filled` becomes `|39=2|`. Anything else is searched for as it stands. */
export function asWireText(search = "", session = "") {
  const [, name = "", value] = search.match(/^([A-Za-z]\w*)=(.*)$/) ?? [];
  const field = (bySessionAndName.get(session) ?? bySessionAndName.get(""))?.get(squeezed(name));
  if (!field) return search;
  const named = [...field.values].find(([, meaning]) => squeezed(meaning) === squeezed(value));
  return value ? `|${field.tag}=${named?.[0] ?? value}|` : `|${field.tag}=`;
}

/** A logged message's text in the venue's own tags, whatever its session's dialect. */
export const ownText = (message) => message.translated ?? message.text;

/** A logged message's values by tag. The first of a repeated tag is kept. */
export function valuesIn(text) {
  const pairs = [...text.matchAll(/(?:^|\|)(\d+)=([^|]*)/g)].map(([, tag, value]) => [tag, value]);
  return new Map(pairs.reverse());
}
