// Tables. A column is [heading, row => content, class]: "num" aligns right, "grow" takes the rest.

import { h } from "./dom.js";
import { NONE } from "./format.js";

/** With `pick`, rows are chosen by click or Enter, and the arrow keys move between them. */
export function table(columns, rows, { key, pick, picked } = {}) {
  const tabStop = rows.find((row) => picked?.(row)) ?? rows[0];
  const heading = ([text, , kind]) => h("th", { scope: "col", class: kind }, text);
  const line = (row) =>
    h(
      "tr",
      {
        "data-key": key?.(row),
        "aria-current": picked?.(row) && "true",
        ...(pick && pickable(() => pick(row), row === tabStop)),
      },
      columns.map(([, content, kind]) => cell(content(row) ?? NONE, kind)),
    );
  return h(
    "table",
    {},
    h("thead", {}, h("tr", {}, columns.map(heading))),
    h("tbody", {}, rows.map(line)),
  );
}

function cell(content, kind = "") {
  const element = h("td", { class: kind }, content);
  if (/grow|clip/.test(kind)) element.title = element.textContent; // it may be cut short
  return element;
}

function pickable(pick, isTabStop) {
  return {
    tabindex: isTabStop ? 0 : -1,
    onclick: (event) => {
      if (!event.target.closest("a, button")) pick();
    },
    onkeydown: (event) => {
      const row = event.currentTarget;
      const move = {
        ArrowDown: () => row.nextSibling?.focus(),
        ArrowUp: () => row.previousSibling?.focus(),
        Enter: pick,
        " ": pick,
      }[event.key];
      if (!move || event.target !== row) return;
      event.preventDefault();
      move();
    },
  };
}
