// FIX fields and values by name, read once from the venue.

import { get } from "../lib/api.js";
import { words } from "../lib/format.js";

const [byTag, byName] = [new Map(), new Map()];

const squeezed = (name) => name.toLowerCase().replace(/[ _-]/g, "");

export async function loadNames() {
  if (byTag.size) return;
  for (const { tag, name, values } of (await get("/api/fields")).fields) {
    const field = { tag, name, values: new Map(Object.entries(values)) };
    byTag.set(String(tag), field);
    byName.set(squeezed(name), field);
  }
}

export const fieldName = (tag) => byTag.get(tag)?.name ?? tag;

export function valueName(tag, value) {
  const name = byTag.get(tag)?.values.get(value);
  return name ? words(name.toLowerCase()) : value;
}

/** `OrdStatus=Filled` becomes `|39=2|`. Anything else is searched for as it stands. */
export function asWireText(search = "") {
  const [, name = "", value] = search.match(/^([A-Za-z]\w*)=(.*)$/) ?? [];
  const field = byName.get(squeezed(name));
  if (!field) return search;
  const named = [...field.values].find(([, meaning]) => squeezed(meaning) === squeezed(value));
  return value ? `|${field.tag}=${named?.[0] ?? value}|` : `|${field.tag}=`;
}

/** A logged message's values by tag. The first of a repeated tag is kept. */
export function valuesIn(text) {
  const pairs = [...text.matchAll(/(?:^|\|)(\d+)=([^|]*)/g)].map(([, tag, value]) => [tag, value]);
  return new Map(pairs.reverse());
}
