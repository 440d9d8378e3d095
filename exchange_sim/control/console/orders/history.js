// One order: its terms, and everything that happened to it, each with its reason.

import { button } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h } from "../lib/dom.js";
import { brokerNumber, count, words } from "../lib/format.js";
import { badge, facts, muted, side } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { isSession, ownerName, terms } from "./terms.js";

const MOST_EVENTS = 500;
const REFERENCES = {
  trade_id: "Trade",
  invitation: "Invitation",
  request_id: "Request",
  reason: "Reason code",
};

export function orderHistory(order) {
  const { symbol, history } = order;
  const earlier = order.left_out + Math.max(history.length - MOST_EVENTS, 0);
  return [
    h(
      "div.subject",
      {},
      h("h3", {}, side(order.side), ` ${count(order.quantity)} ${symbol}`, at(order.price)),
      badge(order.status),
    ),
    h("p.note", {}, terms(order)),
    facts({
      OrderID: h("code", {}, order.order_id),
      ClOrdID: h("code", {}, order.client_id),
      Session: `${ownerName(order.session)}, broker ${brokerNumber(order.broker)}`,
      Filled: [count(order.filled), at(order.average_price)],
      Open: count(order.leaves),
      Marketplace: order.marketplace,
      Book: order.leaves && order.book ? words(order.book) : null,
    }),
    h("div.toolbar", {}, cancelButtons(order), link("Book", "market", { symbol }), logLinks(order)),
    order.session_rejects.map(sessionReject),
    earlier > 0 && h("p.note", {}, `${count(earlier)} early events are left out.`),
    h("ol.history", {}, history.slice(-MOST_EVENTS).map(event)),
  ];
}

const sessionReject = ({ request, client_id: clientId, why }) =>
  h("p.note.bad", {}, `${words(request)} ${clientId} never reached the market: ${why}`);

const at = (price) => price && ` at ${price}`;

function event(each) {
  const contra = each.contra_broker && ` with broker ${brokerNumber(each.contra_broker)}`;
  const figures = [each.quantity && count(each.quantity), at(each.price), contra];
  const references = Object.entries(REFERENCES).filter(([name]) => each[name]);
  return h(
    "li",
    {},
    h("time", {}, each.time),
    h(
      "div",
      {},
      h("p", {}, badge(each.event), " ", figures),
      each.why && h("p", {}, each.why),
      references.map(([name, label]) => h("p", {}, muted(`${label} ${each[name]}`))),
    ),
  );
}

function logLinks({ session, order_id, client_id }) {
  return (
    isSession(session) && [
      link("FIX reports", "log", { session, text: `OrderID=${order_id}` }),
      link("FIX by ClOrdID", "log", { session, text: `|11=${client_id}|` }),
    ]
  );
}

function cancelButtons(order) {
  const address = path`/api/orders/${order.order_id}`;
  const confirm = () =>
    ask({
      title: `Cancel ${order.order_id}?`,
      text: "Trading services can cancel any order in any phase. Its owner is sent the cancel.",
      confirm: "Cancel the order",
      danger: true,
      run: () => send("DELETE", address),
    });
  return (
    order.leaves > 0 && [
      order.session === "@control" && button("Cancel", () => send("POST", `${address}/cancel`)),
      button("Cancel as trading services…", confirm),
    ]
  );
}
