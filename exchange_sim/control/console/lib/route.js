// The address says what is shown: #orders?order=B20260302000000001

import { withQuery } from "./api.js";
import { h } from "./dom.js";

export function currentRoute() {
  const [name, query] = location.hash.slice(1).split("?");
  return { name, params: Object.fromEntries(new URLSearchParams(query)) };
}

export function go(view, params) {
  location.hash = withQuery(view, params);
}

export const link = (text, view, params) => h("a", { href: withQuery(`#${view}`, params) }, text);
