// The displayed book, bids beside asks, over every marketplace.
// A price is a button that fills in the order form, and a dot marks a FIX client's volume.

import { h, svg } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { empty } from "../lib/parts.js";
import { table } from "../lib/table.js";

export const CLIENT_MARK = "●";

export function depth({ bids, asks }, { consolidated, take }) {
  if (!bids.length && !asks.length) {
    return empty("The book is empty", "Send an order over FIX, or enter a contra order.");
  }
  const largest = Math.max(...[...bids, ...asks].map((level) => level.quantity));

  function size(level, tone) {
    if (!level) return "";
    const width = (100 * level.quantity) / largest;
    const x = tone === "buy" ? 100 - width : 0;
    const bar = svg("rect", { x: `${x}%`, width: `${width}%`, height: "100%" });
    const drawing = svg(`svg.${tone}`, { "aria-hidden": "true" }, bar);
    return [drawing, clientMark(level), count(level.quantity)];
  }

  function price(level, tone, side) {
    if (!level) return "";
    const title = `Fill in the form to ${side} at ${level.price}`;
    const { quantity, marketplace } = level;
    const onclick = () => take({ side, price: level.price, quantity, marketplace });
    return h(`button.plain.${tone}`, { type: "button", title, onclick }, level.price);
  }

  const rows = Array.from({ length: Math.max(bids.length, asks.length) }, (_, index) => index);
  const columns = [
    consolidated && ["On", (index) => marketplaceOf(bids[index])],
    ["Size", (index) => size(bids[index], "buy"), "num bar"],
    ["Bid", (index) => price(bids[index], "buy", "sell"), "num"],
    ["Ask", (index) => price(asks[index], "sell", "buy"), "num"],
    ["Size", (index) => size(asks[index], "sell"), "num bar"],
    consolidated && ["On", (index) => marketplaceOf(asks[index])],
  ];
  return table(columns.filter(Boolean), rows);
}

function clientMark({ clients }) {
  const title = clients.map(({ session, quantity }) => `${session}: ${count(quantity)}`).join(", ");
  return title !== "" && h("span.mark", { role: "img", title, "aria-label": title });
}

function marketplaceOf(level) {
  if (!level) return "";
  if (level.protected) return level.marketplace;
  return h("em.muted", { title: "Unprotected: a router may skip it" }, `${level.marketplace}*`);
}
