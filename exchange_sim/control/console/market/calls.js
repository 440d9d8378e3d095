// The opening and closing calls: supply and demand, the volume at each price, and the tie-break.

import { button } from "../lib/actions.js";
import { h, show } from "../lib/dom.js";
import { count, words } from "../lib/format.js";
import { empty, facts, panel, side } from "../lib/parts.js";
import { widthOf } from "../lib/plot.js";
import { table } from "../lib/table.js";
import { callChart } from "./call_chart.js";

const CHART_REACH = 12; // prices on each side of the result
const TABLE_REACH = 250;
const TIE_BREAKS = {
  "most volume": "No other price trades as much.",
  "least imbalance": "Several prices trade the most; this one leaves the least unfilled.",
  "better-priced orders fill":
    "Several prices tie on volume and imbalance; only this one fills every better-priced order.",
  "nearest price": "Several prices tie on volume and imbalance; this one is nearest the last sale.",
  "higher price": "Two prices tie on volume, imbalance and distance; the higher wins.",
  "acceptance band":
    "Every best price inside the acceptance band passes over a better-priced order; this one is " +
    "nearest the price that the call would have had without the band.",
  "no match": "No buyer meets a seller at any price.",
};

const COLUMNS = [
  ["Price", (row) => row.price, "num"],
  ["To buy", (row) => count(row.buys), "num"],
  ["To sell", (row) => count(row.sells), "num"],
  ["Would trade", (row) => count(row.volume), "num"],
  ["Imbalance", surplus, "num"],
];

function surplus({ imbalance }) {
  if (!imbalance) return "0";
  return [`${count(Math.abs(imbalance))} `, side(imbalance > 0 ? "buy" : "sell")];
}

export function callPanel() {
  const [tabs, body] = [h("div.segments", { role: "group", "aria-label": "Call" }), h("div.scroll")];
  let chosen = null; // by its name; until there is one, the latest is shown

  function draw({ calls, indicative }, book) {
    const named = new Map(calls.map((call) => [`${words(call.call)} ${call.time}`, call]));
    if (indicative) named.set(`Indicative ${indicative.call}`, indicative);
    const names = [...named.keys()];
    const shown = named.has(chosen) ? chosen : names.at(-1);
    const tab = (name) =>
      button(name.replace(/:\d\d(\.\d+)?$/, ""), () => (chosen = name), {
        "aria-pressed": String(name === shown),
      });
    show(tabs, names.map(tab));
    const none = () => empty("No call today", "The opening and closing calls are explained here.");
    show(body, shown ? explained(named.get(shown), book, widthOf(body)) : none());
  }

  return { element: panel("Calls", tabs, body), draw };
}

function explained(call, book, width) {
  if (!call.table.some((row) => row.buys || row.sells)) {
    return empty(`No orders in the ${call.call} call`, "Its supply and demand are drawn here.");
  }
  const centre = centreOf(call, book);
  const around = (reach) => call.table.slice(Math.max(centre - reach, 0), centre + reach + 1);
  const rows = around(TABLE_REACH).reverse();
  const part = rows.length < call.table.length ? `, ${rows.length} of ${call.table.length}` : "";
  return [
    facts({ Price: call.price, Volume: count(call.volume), "Decided by": words(call.decided_by) }),
    h("p.note", {}, call.text && `${call.text}. `, TIE_BREAKS[call.decided_by]),
    callChart(call, around(CHART_REACH), width),
    h(
      "details",
      {},
      h("summary", {}, `Volume and imbalance at each price${part}`),
      table(COLUMNS, rows, { key: (row) => row.price, picked: (row) => row.price === call.price }),
    ),
  ];
}

function centreOf({ table: rows, price }, book) {
  const index = rows.findIndex((row) => +row.price >= +(price ?? book.last_sale));
  return index < 0 ? rows.length - 1 : index;
}
