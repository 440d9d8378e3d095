// A call's demand and supply. Candidate prices are evenly spaced, so a far limit hides nothing.

import { svg } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { chart, legend, shortCount, slotAxis, steps, valueAxis } from "../lib/plot.js";

const HEIGHT = 212;
const [TOP, BOTTOM] = [22, HEIGHT - 22];

export function callChart(call, rows, width) {
  const column = (name) => rows.map((row) => row[name]);
  const result = column("price").indexOf(call.price);
  const prices = slotAxis({
    labels: column("price"),
    width,
    bottom: BOTTOM,
    anchor: Math.max(result, 0),
  });
  const volumes = valueAxis({
    values: [0, ...column("buys"), ...column("sells")],
    width,
    top: TOP,
    bottom: BOTTOM,
    title: "Shares",
    label: shortCount,
    leastStep: 100,
  });
  const matched = rows.map((row, index) =>
    svg(
      "rect.matched",
      {
        x: prices.x(index) - prices.slot / 2 + 0.5,
        width: prices.slot - 1,
        y: volumes.y(row.volume),
        height: BOTTOM - volumes.y(row.volume),
      },
      svg("title", {}, `${row.price}: ${count(row.buys)} to buy, ${count(row.sells)} to sell`),
    ),
  );
  const x = prices.x(result);
  const marks = [
    volumes.marks,
    prices.marks,
    matched,
    steps("buy", column("buys"), prices, volumes),
    steps("sell", column("sells"), prices, volumes),
    result >= 0 && [
      svg("line.result", { x1: x, x2: x, y1: TOP - 4, y2: BOTTOM }),
      svg("circle.result", { cx: x, cy: volumes.y(call.volume), r: 3.5 }),
      svg("text.result", { x, y: TOP - 9 }, call.price),
    ],
  ];
  return [
    chart(`Supply and demand in the ${call.call} call`, width, HEIGHT, marks),
    legend({ buy: "Demand", sell: "Supply", matched: "Would trade, at each candidate price" }),
  ];
}
