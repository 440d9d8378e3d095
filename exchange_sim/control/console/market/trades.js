// A symbol's trades, each with the priority step behind it. One can be busted or corrected.

import { button, downloadButton, notify } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h } from "../lib/dom.js";
import { brokerNumber, count } from "../lib/format.js";
import { filters, MARKETPLACE, offerMarketplaces, valuesOf } from "../lib/forms.js";
import { pagedList } from "../lib/paged_list.js";
import { badge, empty, muted, panel } from "../lib/parts.js";
import { link } from "../lib/route.js";

export function tradesPanel(chosen) {
  const where = filters([MARKETPLACE], () => list.restart());
  const query = () => ({ symbol: chosen(), ...valuesOf(where) });

  async function revise(trade, action, terms) {
    const revised = await send("POST", path`/api/trades/${trade.trade_id}/${action}`, terms);
    list.revise([revised]);
    notify(`Trade ${trade.trade_id} was ${revised.status}`);
  }

  const actions = (trade) =>
    trade.status === "busted"
      ? ""
      : [
          button("Correct", () => askForCorrection(trade, revise), { class: "plain" }),
          button("Bust", () => confirmBust(trade, revise), { class: "plain" }),
        ];
  const list = pagedList({
    name: "trades",
    query,
    limit: 50,
    key: (trade) => trade.trade_id,
    columns: [
      ["Time", (trade) => muted(trade.time.slice(0, 8))],
      ["Price", (trade) => struckIfBusted(trade, trade.price), "num"],
      ["Size", (trade) => struckIfBusted(trade, count(trade.quantity)), "num"],
      ["Buy", (trade) => party(trade.buy_broker, trade.buy_order), "num"],
      ["Sell", (trade) => party(trade.sell_broker, trade.sell_order), "num"],
      ["Why", why, "grow"],
      ["Actions", actions, "actions"],
    ],
    none: () => empty("No trades today", "Each one appears here with the rule that matched it."),
  });
  const tools = [where, downloadButton("Export CSV", "/api/trades.csv", query)];
  const offer = (status) => offerMarketplaces(where, status);
  return { ...list, offer, element: panel("Trades", tools, list.elements) };
}

const struckIfBusted = (trade, text) => (trade.status === "busted" ? h("s", {}, text) : text);

const party = (broker, order) =>
  order ? link(brokerNumber(broker), "orders", { order }) : brokerNumber(broker);

const why = (trade) => [
  trade.status !== "traded" && [badge(trade.status), " "],
  !trade.on_tape && [badge("off_tape", "operator"), " "],
  muted(trade.why),
];

const described = (trade) =>
  `${count(trade.quantity)} ${trade.symbol} at ${trade.price}, ${trade.time}.`;

function confirmBust(trade, revise) {
  ask({
    title: `Bust trade ${trade.trade_id}?`,
    text: `${described(trade)} Both sides are told. The volume does not return to the book.`,
    confirm: "Bust",
    danger: true,
    run: () => revise(trade, "bust"),
  });
}

function askForCorrection(trade, revise) {
  ask({
    title: `Correct trade ${trade.trade_id}`,
    text: `${described(trade)} Change its price, or lower its quantity.`,
    inputs: [
      { name: "price", label: "Price", value: trade.price, inputmode: "decimal" },
      { name: "quantity", label: "Quantity", value: trade.quantity, inputmode: "numeric" },
    ],
    confirm: "Correct",
    run: (terms) => revise(trade, "correct", terms),
  });
}
