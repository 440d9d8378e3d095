// The displayed book, bids beside asks. A price is a button that fills in the order form.

import { h, svg } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { empty } from "../lib/parts.js";
import { table } from "../lib/table.js";

export function depth({ bids, asks }, take) {
  if (!bids.length && !asks.length) {
    return empty("The book is empty", "Send an order over FIX, or enter a contra order.");
  }
  const largest = Math.max(...[...bids, ...asks].map((level) => level.quantity));

  function size(level, tone) {
    if (!level) return "";
    const width = (100 * level.quantity) / largest;
    const x = tone === "buy" ? 100 - width : 0;
    const bar = svg("rect", { x: `${x}%`, width: `${width}%`, height: "100%" });
    return [svg(`svg.${tone}`, { "aria-hidden": "true" }, bar), count(level.quantity)];
  }

  function price(level, tone, side) {
    if (!level) return "";
    const title = `Fill in the form to ${side} at ${level.price}`;
    const onclick = () => take({ side, ...level });
    return h(`button.plain.${tone}`, { type: "button", title, onclick }, level.price);
  }

  const rows = Array.from({ length: Math.max(bids.length, asks.length) }, (_, index) => index);
  const columns = [
    ["Size", (index) => size(bids[index], "buy"), "num bar"],
    ["Bid", (index) => price(bids[index], "buy", "sell"), "num"],
    ["Ask", (index) => price(asks[index], "sell", "buy"), "num"],
    ["Size", (index) => size(asks[index], "sell"), "num bar"],
  ];
  return table(columns, rows);
}
