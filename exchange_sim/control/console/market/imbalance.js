// The MOC imbalance: its latest fields, and a chart of every one published today.

import { svg } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { empty, facts, side } from "../lib/parts.js";
import { chart, legend, shortCount, slotAxis, steps, valueAxis } from "../lib/plot.js";

const HEIGHT = 244;
const LEAST_SLOTS = 12; // so that one imbalance is a bar and not a wall
const PRICES = { far: "far_price", near: "near_price", reference: "reference_price" };

export function imbalance(published, book, status, width) {
  if (!book.moc) return empty(`${book.symbol} takes no MOC orders`, "It closes at its last sale.");
  if (!published.length) {
    const first = status.timetable.find(({ phase }) => phase === "moc_imbalance");
    return empty("No imbalance has been published", first && `The first is due at ${first.time}.`);
  }
  const latest = published.at(-1);
  const indicative = "near_price" in latest;
  return [
    facts({
      Imbalance: sided(latest.side, latest.volume),
      Paired: count(latest.paired),
      Reference: latest.reference_price,
      Published: latest.time.slice(0, 8),
      ...(indicative && {
        "Market orders": sided(latest.market_side, latest.market_volume),
        "Near price": latest.near_price,
        "Far price": latest.far_price,
        Variation: latest.variation && `${latest.variation}%`,
      }),
    }),
    imbalanceChart(published, width),
    legend({
      buy: "Buy",
      sell: "Sell",
      reference: "Reference",
      ...(indicative && { near: "Near", far: "Far" }),
    }),
  ];
}

const sided = (name, volume) => (name ? [side(name), ` ${count(volume)}`] : "None");

function imbalanceChart(published, width) {
  const signed = published.map((each) => each.buys - each.sells);
  const labels = Array.from({ length: Math.max(published.length, LEAST_SLOTS) }, (_, index) =>
    published[index]?.time.slice(0, 8),
  );
  const times = slotAxis({ labels, width, bottom: HEIGHT - 22 });
  const volumes = valueAxis({
    values: [0, ...signed],
    width,
    top: 10,
    bottom: 118,
    title: "Imbalance",
    label: shortCount,
    leastStep: 100,
  });
  const series = Object.entries(PRICES).map(([kind, name]) => [
    kind,
    published.map((each) => each[name]),
  ]);
  const prices = valueAxis({
    values: series.flatMap(([, values]) => values.filter(Boolean).map(Number)),
    width,
    top: 142,
    bottom: HEIGHT - 22,
    title: "Price",
    label: (price) => price.toFixed(2),
    leastStep: 0.01,
  });
  const bars = published.map((each, index) =>
    svg(
      `rect.${each.side ?? "muted"}`,
      {
        x: times.x(index) - times.slot * 0.36,
        width: times.slot * 0.72,
        y: volumes.y(Math.max(signed[index], 0)),
        height: Math.max(Math.abs(volumes.y(signed[index]) - volumes.y(0)), 1),
      },
      svg("title", {}, `${each.time}: ${count(each.buys)} to buy, ${count(each.sells)} to sell`),
    ),
  );
  const lines = series.map(([kind, values]) => steps(kind, values, times, prices));
  const marks = [volumes.marks, prices.marks, times.marks, bars, lines];
  return chart("The imbalance and its prices over time", width, HEIGHT, marks);
}
