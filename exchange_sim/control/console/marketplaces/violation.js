// One violation: what the order did, the protected depth then, and what it had to take first.

import { h } from "../lib/dom.js";
import { brokerNumber, count, quote } from "../lib/format.js";
import { badge, facts, side } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { table } from "../lib/table.js";

const levels = (title, rows, sideOf) => [
  h("h4", {}, title),
  table(
    [
      ["Marketplace", (level) => level.marketplace],
      ["Side", sideOf],
      ["Size", (level) => count(level.quantity), "num"],
      ["Price", (level) => level.price, "num"],
    ],
    rows,
  ),
];

const bidOrAsk = (level) => h(`span.${level.side}`, {}, level.side === "buy" ? "Bid" : "Ask");

export function violationDetail(violation) {
  const { symbol, session, client_id: clientId } = violation;
  const order = ` ${count(violation.quantity)} ${symbol} at ${violation.price}`;
  return [
    h("div.subject", {}, h("h3", {}, side(violation.side), order), badge(violation.kind, "bad")),
    h("p.explanation", {}, violation.explanation),
    !violation.final &&
      h("p.note.warn", {}, "It is withdrawn if its broker takes that quote in the sweep window."),
    facts({
      Time: violation.time,
      Session: `${session}, broker ${brokerNumber(violation.broker)}`,
      Marketplace: violation.marketplace,
      ClOrdID: h("code", {}, clientId),
      "NBBO then": quote(violation.nbbo),
    }),
    h(
      "div.toolbar",
      {},
      link("The order's history", "orders", { order: violation.order_id }),
      link("FIX log", "log", { session, text: `|11=${clientId}|` }),
      link("Book", "market", { symbol }),
    ),
    levels("What it should have sent", violation.should_have_sent, () => side(violation.side)),
    levels("The protected depth at that moment", violation.depth, bidOrAsk),
  ];
}
