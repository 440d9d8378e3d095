// The symbols. The venue does the searching, so thousands cost no more to show than fifty.

import { button, notify } from "../lib/actions.js";
import { get, path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h, show } from "../lib/dom.js";
import { count, plural, words } from "../lib/format.js";
import { filters, valuesOf } from "../lib/forms.js";
import { empty, panel, toneOf } from "../lib/parts.js";
import { refreshNow } from "../lib/poll.js";
import { go } from "../lib/route.js";
import { table } from "../lib/table.js";

const SHOWN = 50;

const COLUMNS = [
  ["Symbol", (row) => [h("strong", {}, row.symbol), stateMark(row.state)], "grow"],
  ["Last", (row) => row.last_sale, "num"],
  ["Chg %", change, "num"],
];

export function watchlist(chosen) {
  const search = filters([{ name: "search", label: "Find a symbol", wide: true }], refreshNow);
  const [body, footer] = [h("div.scroll"), h("footer")];
  const options = {
    key: (row) => row.symbol,
    pick: ({ symbol }) => go("market", { symbol }),
    picked: (row) => row.symbol === chosen(),
  };

  function draw({ symbols, total }) {
    show(body, total ? table(COLUMNS, symbols, options) : empty("No symbol found"));
    const more = `${symbols.length} of ${count(total)}: search for others`;
    show(footer, h("span", {}, total > symbols.length ? more : plural(total, "symbol")));
  }

  const toolbar = h(
    "div.toolbar",
    {},
    button("Halt all…", confirmHaltAll),
    button("Resume all", resumeAll),
    button("Remove symbol…", () => confirmRemoval(chosen())),
  );
  return {
    element: panel("Symbols", button("Add…", askForSymbol), search, body, toolbar, footer),
    load: () => get("/api/symbols", { contains: valuesOf(search).search, limit: SHOWN }),
    draw,
  };
}

function stateMark(state) {
  const tone = toneOf(state);
  return ["bad", "warn"].includes(tone) && h(`small.${tone}`, {}, ` ${words(state)}`);
}

function change({ last_sale, prior_close }) {
  const percent = (100 * (last_sale - prior_close)) / prior_close;
  const tone = percent > 0 ? "buy" : percent < 0 ? "sell" : "muted";
  return h(`span.${tone}`, {}, `${percent > 0 ? "+" : ""}${percent.toFixed(2)}`);
}

function askForSymbol() {
  ask({
    title: "Add a symbol",
    text: "It joins the day in its present phase. The prior close sets its board lot.",
    inputs: [
      { name: "symbol", label: "Symbol", required: true },
      { name: "prior_close", label: "Prior close", inputmode: "decimal", required: true },
      { name: "moc", label: "Takes MOC orders", type: "checkbox", checked: true },
    ],
    confirm: "Add",
    run: async (values) => {
      const { symbol } = await send("POST", "/api/symbols", values);
      go("market", { symbol });
    },
  });
}

function confirmRemoval(symbol) {
  if (symbol === null) return;
  ask({
    title: `Remove ${symbol}?`,
    text: "A symbol that was added while running can go, unless it has orders or traded today.",
    confirm: "Remove",
    danger: true,
    run: async () => {
      await send("DELETE", path`/api/symbols/${symbol}`);
      notify(`${symbol} was removed`);
    },
  });
}

function confirmHaltAll() {
  ask({
    title: "Halt every symbol?",
    text: "This is the market-wide circuit breaker. Each symbol reopens with a call.",
    inputs: [
      { name: "minutes", label: "Minutes", inputmode: "decimal", placeholder: "Until resumed" },
      { name: "full", label: "Full halt: cancels only", type: "checkbox" },
    ],
    confirm: "Halt all",
    danger: true,
    run: (terms) => send("POST", "/api/halt", terms),
  });
}

async function resumeAll() {
  await send("POST", "/api/resume");
  notify("Every halted symbol was resumed");
}
