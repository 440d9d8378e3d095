// A long list, newest first, a page at a time. It holds still while someone is reading it.

import { button } from "./actions.js";
import { get } from "./api.js";
import { h, show } from "./dom.js";
import { count } from "./format.js";
import { refreshNow } from "./poll.js";
import { table } from "./table.js";

/** `name` is the route under /api and the key of its answer. `none(more)` draws the empty list. */
export function pagedList({ name, columns, query, none, limit = 100, ...options }) {
  const body = h("div.scroll");
  const footer = h("footer");
  let cursors = []; // one for each step back from the newest page
  let page = null;
  let turns = 0;

  function turnTo(wanted) {
    [cursors, page] = [wanted, null];
    turns += 1;
    body.scrollTop = 0;
    refreshNow();
  }

  function beingRead() {
    const selection = getSelection();
    const selected = !selection.isCollapsed && body.contains(selection.anchorNode);
    return body.scrollTop > 0 || selected || body.querySelector(":focus-visible") !== null;
  }

  /** Put newer versions in place of rows that are shown. */
  function revise(rows) {
    const newer = new Map(rows.map((row) => [options.key(row), row]));
    if (page) page.rows = page.rows.map((row) => newer.get(options.key(row)) ?? row);
  }

  async function refresh() {
    const turn = turns;
    const answer = await get(`/api/${name}`, { ...query(), limit, cursor: cursors.at(-1) });
    if (turn !== turns) return;
    const held = page !== null && answer[name].length > 0 && beingRead();
    if (held) revise(answer[name]);
    else page = { rows: answer[name], next: answer.next };
    draw(page, held);
  }

  function draw({ rows, next }, held) {
    const live = held ? "Paused while you read" : "Live";
    show(body, rows.length ? table(columns, rows, options) : none(next !== null));
    show(
      footer,
      h("span", {}, `${count(rows.length)} shown`),
      h("span", { class: held && "warn" }, cursors.length ? `Page ${cursors.length + 1}` : live),
      button("Newest", () => turnTo([]), { disabled: !cursors.length && !held }),
      button("Newer", () => turnTo(cursors.slice(0, -1)), { disabled: !cursors.length }),
      button("Older", () => turnTo([...cursors, next]), { disabled: next === null }),
    );
  }

  return { elements: [body, footer], refresh, revise, restart: () => turnTo([]) };
}
