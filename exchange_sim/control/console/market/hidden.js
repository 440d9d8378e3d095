// What no client is shown: dark, MOC, conditional and stop orders, odd lots and reserve.

import { h } from "../lib/dom.js";
import { brokerNumber, count, words } from "../lib/format.js";
import { empty, muted, side } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { table } from "../lib/table.js";

const MOST_LISTED = 100; // the venue's default depth for each list
const MOST_UNFOLDED = 12; // a longer list starts folded, so that it hides no other
const BOOKS = {
  moc: "MOC and LOC",
  dark: "Dark",
  conditional: "Conditional",
  stops: "On-stop",
  odd_lots: "Odd lots",
  market_orders: "Market orders for the call",
  reserve: "Iceberg reserve",
};

const COLUMNS = [
  ["Side", (row) => side(row.side)],
  ["Open", (row) => count(row.leaves ?? row.quantity), "num"],
  ["Limit", limit, "num"],
  ["Broker", broker, "num"],
];

function limit({ price, instructions: { peg, stop_price: stop } = {} }) {
  const note = peg ? words(peg) : stop && `Stop ${stop}`;
  return [note && muted(`${note} `), price ?? (!peg && muted("Market"))];
}

function broker(row) {
  return row.order_id && link(brokerNumber(row.broker), "orders", { order: row.order_id });
}

export function hiddenBooks(books) {
  const used = Object.keys(BOOKS).filter((name) => books[name].length);
  const round = books.round_open && h("p.note.warn", {}, "A firm-up round is open.");
  const lists = used.map((name) => {
    const rows = books[name];
    const size = rows.length < MOST_LISTED ? rows.length : `first ${rows.length}`;
    return h(
      "details.fold",
      { "data-key": name, open: rows.length <= MOST_UNFOLDED },
      h("summary", {}, BOOKS[name], muted(size)),
      table(COLUMNS, rows, { key: (row) => row.order_id }),
    );
  });
  const hint = "Dark, MOC, conditional and stop orders, odd lots and iceberg reserve show here.";
  return [round, lists.length ? lists : empty("Nothing is hidden", hint)];
}
