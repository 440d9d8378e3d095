// FIX fields and values by name, read once from the venue's own dictionaries.

import { getText } from "../lib/api.js";
import { words } from "../lib/format.js";

const fieldsByTag = new Map(); // tag to { name, values: Map of value to its name }

export async function loadNames() {
  if (fieldsByTag.size) return;
  const files = ["FIX.4.2", "FIX.4.4"].map((version) => getText(`/api/dictionaries/${version}`));
  for (const text of await Promise.all(files)) {
    const dictionary = new DOMParser().parseFromString(text, "application/xml");
    for (const field of dictionary.querySelectorAll("fields > field")) {
      const tag = field.getAttribute("number");
      const values = fieldsByTag.get(tag)?.values ?? new Map();
      for (const each of field.children) {
        values.set(each.getAttribute("enum"), words(each.getAttribute("description").toLowerCase()));
      }
      fieldsByTag.set(tag, { name: field.getAttribute("name"), values });
    }
  }
}

export const fieldName = (tag) => fieldsByTag.get(tag)?.name ?? tag;

export const valueName = (tag, value) => fieldsByTag.get(tag)?.values.get(value) ?? value;

const plain = (name) => name.toLowerCase().replace(/[ _]/g, "");

/** `OrdStatus=Filled` becomes `|39=2|`. Anything else is searched for as it stands. */
export function asWireText(search = "") {
  const [, name, value] = search.match(/^([A-Za-z]\w*)=(.*)$/) ?? [];
  const [tag, field] = [...fieldsByTag].find(([, each]) => plain(each.name) === plain(name ?? "")) ?? [];
  if (!field) return search;
  const [code] = [...field.values].find(([, meaning]) => plain(meaning) === plain(value)) ?? [value];
  return code ? `|${tag}=${code}|` : `|${tag}=`;
}

/** A logged message's values by tag. The first of a repeated tag is kept. */
export function valuesIn(text) {
  const pairs = [...text.matchAll(/(?:^|\|)(\d+)=([^|]*)/g)].map(([, tag, value]) => [tag, value]);
  return new Map(pairs.reverse());
}
