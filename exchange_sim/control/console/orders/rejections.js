// Every request that the venue refused, with the whole reason. Many never became an order.

import { get } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { utcTime, words } from "../lib/format.js";
import { empty, muted, panel } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { table } from "../lib/table.js";
import { isSession, ownerName } from "./terms.js";

const SHOWN = 50; // of each kind

const ANSWERS = {
  3: "Session Reject",
  5: "Logout",
  8: "Execution report",
  9: "Cancel reject",
  j: "Business reject",
};

const COLUMNS = [
  ["Time", (row) => muted(row.wall_time ? `${utcTime(row.wall_time).slice(0, 8)} UTC` : row.time)],
  ["ClOrdID", (row) => row.client_id || null, "code clip"],
  ["Session", (row) => ownerName(row.session), "clip"],
  ["Request", (row) => words(row.request)],
  ["Answer", (row) => ANSWERS[row.answer] ?? "None"],
  ["Why", why, "wrap"],
];

function why({ why: text, session, client_id: clientId, order_id: order }) {
  const search = clientId ? { session, text: `|11=${clientId}|` } : { session };
  return [
    h("span.bad", {}, text),
    h(
      "span.links",
      {},
      order && link("Order", "orders", { order }),
      isSession(session) && link("FIX log", "log", search),
    ),
  ];
}

/** `filters` gives those of the list of orders, and this list follows them. */
export function rejectionsPanel(filters) {
  const body = h("div.scroll");

  async function refresh() {
    const { session, client_id, symbol, broker } = filters();
    const query = { session, client_id, symbol, broker, limit: SHOWN };
    const answer = await get("/api/rejections", query);
    const rows = [...answer.by_session, ...answer.by_market];
    const hint = "Every refused order, cancel and amendment shows here, with the reason.";
    show(body, rows.length ? table(COLUMNS, rows) : empty("Nothing was refused", hint));
  }

  const note = muted(`The latest ${SHOWN} by the FIX session, then by the market`);
  return { element: panel("Why was my order refused?", note, body), refresh };
}
