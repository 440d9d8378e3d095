// Scales, axes and lines for the charts. Numbers here place pixels; they are never sent anywhere.

import { h, svg } from "./dom.js";

const MARGIN = { left: 58, right: 22 };
const LABEL_GAP = 62;
const LEAST_WIDTH = 280;
const COMPACT = new Intl.NumberFormat("en-CA", { notation: "compact", maximumFractionDigits: 2 });

export const shortCount = (value) => COMPACT.format(value);

/** A panel that was hidden while its data was on the way has no width. */
export const widthOf = (panel) => Math.max(panel.clientWidth, LEAST_WIDTH);

export const chart = (label, width, height, ...marks) =>
  svg("svg.chart", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label }, marks);

/** Round values that span `values`, at least `leastStep` apart. */
function ticksOver(values, most, leastStep) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max((high - low) / most, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * 0.999);
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(Math.ceil(high / step - 1e-9), first + 1);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

/** A vertical axis with its grid, and `y`, which places a value on it. */
export function valueAxis({ values, width, top, bottom, title, label, leastStep }) {
  const ticks = ticksOver(values, Math.max(2, (bottom - top) / 34), leastStep);
  const y = (value) => bottom - ((value - ticks[0]) / (ticks.at(-1) - ticks[0])) * (bottom - top);
  const marks = ticks.map((tick) => [
    svg(tick ? "line.grid" : "line.axis", {
      x1: MARGIN.left,
      x2: width - MARGIN.right,
      y1: y(tick),
      y2: y(tick),
    }),
    svg("text.end", { x: MARGIN.left - 6, y: y(tick) + 3.5 }, label(tick)),
  ]);
  const turned = `translate(14 ${(top + bottom) / 2}) rotate(-90)`;
  return { y, marks: [marks, svg("text", { transform: turned }, title)] };
}

/** A horizontal axis of equal slots, labelled as often as there is room, `anchor` included. */
export function slotAxis({ labels, width, bottom, anchor = 0 }) {
  const slot = (width - MARGIN.left - MARGIN.right) / labels.length;
  const x = (index) => MARGIN.left + (index + 0.5) * slot;
  const every = Math.ceil(LABEL_GAP / slot);
  const marks = labels.map(
    (text, index) =>
      (index - anchor) % every === 0 && [
        svg("line.axis", { x1: x(index), x2: x(index), y1: bottom, y2: bottom + 4 }),
        svg("text", { x: x(index), y: bottom + 16 }, text),
      ],
  );
  return { x, slot, marks };
}

/** A line that is level across each slot, and broken where a value is missing. */
export function steps(kind, values, { x, slot }, { y }) {
  const given = (index) => (values[index] ?? null) !== null;
  const moves = values.map((value, index) =>
    given(index) ? `${given(index - 1) ? "L" : "M"}${x(index) - slot / 2} ${y(+value)}h${slot}` : "",
  );
  return svg(`path.line.${kind}`, { d: moves.join("") });
}

/** From an object of classes and their names. */
export const legend = (series) =>
  h("ul.legend", {}, Object.entries(series).map(([kind, name]) => h(`li.${kind}`, {}, name)));
