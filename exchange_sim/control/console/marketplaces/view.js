// The linked marketplaces and their outages, and each breach of order protection.

import { button } from "../lib/actions.js";
import { get, path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h, reveal, show } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { pagedList } from "../lib/paged_list.js";
import { badge, empty, muted, panel, side } from "../lib/parts.js";
import { refreshNow } from "../lib/poll.js";
import { table } from "../lib/table.js";
import { violationDetail } from "./violation.js";

const MARKETPLACES = [
  ["CompID", (each) => h("strong", {}, each.comp_id)],
  ["State", (each) => badge(each.down ? "down" : "up")],
  ["Protected", (each) => (each.protected ? "Yes" : "No")],
  ["Latency", (each) => `${count(each.latency_ms)} ms`, "num"],
  ["Sessions", (each) => each.sessions.join(", ") || null, "grow"],
  ["Action", outageButton, "actions"],
];

const VIOLATIONS = [
  ["Time", (each) => muted(each.time)],
  ["Kind", (each) => badge(each.kind, "bad")],
  ["Session", (each) => each.session, "clip"],
  ["ClOrdID", (each) => each.client_id, "code clip"],
  ["Symbol", (each) => each.symbol],
  ["Side", (each) => side(each.side)],
  ["Price", (each) => each.price, "num"],
  ["On", (each) => each.marketplace],
  ["Why", (each) => muted(each.explanation), "grow"],
];

function outageButton({ comp_id: name, down }) {
  const address = path`/api/marketplaces/${name}`;
  const restore = () => send("POST", `${address}/restore`);
  if (down) return button("Restore", restore, { class: "primary" });
  return button("Outage…", () =>
    ask({
      title: `Take ${name} down?`,
      text: "Its sessions are dropped, and its quotes leave the NBBO until you restore it.",
      confirm: "Take it down",
      danger: true,
      run: () => send("POST", `${address}/outage`),
    }),
  );
}

/** Undefined once it has been withdrawn, or its day is over. */
async function numbered(number) {
  const query = { newest_first: true, cursor: number + 1, limit: 1 };
  return (await get("/api/violations", query)).violations.find((each) => each.number === number);
}

export function marketplacesView() {
  let chosen = null;
  const [marketplaces, detail] = [h("div.scroll"), h("div.scroll")];
  const violations = pagedList({
    name: "violations",
    columns: VIOLATIONS,
    query: () => ({ newest_first: true }),
    key: (each) => each.number,
    pick: (each) => {
      chosen = each.number;
      refreshNow();
      reveal(detail);
    },
    picked: (each) => each.number === chosen,
    none: () => empty("No violations today", "A client's trade-through, lock or cross shows here."),
  });

  async function refresh() {
    const answer = await get("/api/marketplaces");
    show(marketplaces, table(MARKETPLACES, answer.marketplaces, { key: (each) => each.comp_id }));
    await violations.refresh();
    const none = empty("Pick a violation", "It comes with the protected depth of that moment.");
    const violation = chosen !== null && (await numbered(chosen));
    show(detail, violation ? violationDetail(violation) : none);
  }

  return {
    title: "Marketplaces",
    offered: (status) => status.marketplaces.length > 1,
    element: h(
      "div.split",
      {},
      h(
        "div.column.headed",
        {},
        panel("Marketplaces", null, marketplaces),
        panel("Violations", null, violations.elements),
      ),
      panel("Violation", null, detail),
    ),
    refresh,
  };
}
