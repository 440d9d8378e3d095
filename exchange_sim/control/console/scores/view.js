// Traders' standing in the conditional book, and their suspension.

import { button } from "../lib/actions.js";
import { get, path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h, show } from "../lib/dom.js";
import { brokerNumber, count } from "../lib/format.js";
import { badge, empty, panel } from "../lib/parts.js";
import { table } from "../lib/table.js";

const CONSEQUENCE = "The trader's conditional orders are cancelled, and new ones are rejected.";

const COLUMNS = [
  ["Broker", (row) => brokerNumber(row.broker), "num"],
  ["Trader", (row) => row.trader, "code grow"],
  ["Invited", (row) => count(row.invited), "num"],
  ["Firmed", (row) => count(row.firmed), "num"],
  ["Score", (row) => (row.score === null ? null : `${row.score.toFixed(1)}%`), "num"],
  ["Standing", standing],
  ["", action, "actions"],
];

const change = ({ broker, trader }, verb) =>
  send("POST", path`/api/traders/${broker}/${trader}/${verb}`);

function standing(row) {
  if (row.suspended) return badge("suspended");
  return row.below_threshold ? badge("50% or less", "warn") : badge("good", "good");
}

function action(row) {
  if (row.suspended) return button("Reinstate", () => change(row, "reinstate"));
  return button("Suspend…", () => confirmSuspension(row));
}

function confirmSuspension(known) {
  const inputs = [
    { name: "broker", label: "Broker", inputmode: "numeric", required: true },
    { name: "trader", label: "Trader (tag 6751, or the CompID)", required: true },
  ];
  ask({
    title: known ? `Suspend ${known.trader}?` : "Suspend a trader",
    text: CONSEQUENCE,
    inputs: known ? [] : inputs,
    confirm: "Suspend",
    danger: true,
    run: (typed) => change(known ?? typed, "suspend"),
  });
}

export function scoresView() {
  const body = h("div.scroll");
  const about = "A score is volume firmed over volume invited, today. It should stay above 50%.";

  async function refresh() {
    const { traders } = await get("/api/traders");
    show(
      body,
      traders.length
        ? table(COLUMNS, traders, { key: (row) => `${row.broker} ${row.trader}` })
        : empty("Nobody has been invited today", "A score starts with the first invitation."),
    );
  }

  const tools = button("Suspend a trader…", () => confirmSuspension(null));
  const scores = panel("Conditional scores", tools, h("p.note", {}, about), body);
  return { title: "Conditionals", element: h("div.single", {}, scores), refresh };
}
