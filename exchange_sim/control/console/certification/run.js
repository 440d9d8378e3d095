// A run: what the router must do now, every case's verdict, and the reports.

import { button, downloadButton } from "../lib/actions.js";
import { find, path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h, show } from "../lib/dom.js";
import { words } from "../lib/format.js";
import { badge, muted, panel } from "../lib/parts.js";
import { refreshNow } from "../lib/poll.js";
import { table } from "../lib/table.js";
import { loadNames } from "../log/names.js";
import { answerForm } from "./answer.js";
import { caseDetail } from "./case.js";

const REPORTS = { html: "HTML report", xml: "JUnit", json: "JSON" };

const COLUMNS = [
  ["Verdict", (each) => badge(each.state)],
  ["Group", (each) => muted(each.group)],
  ["Case", (each) => each.title],
  ["Attempts", (each) => each.attempts || null, "num"],
  ["Detail", (each) => each.explanation || muted(each.description), "grow"],
];

/** `leave` goes to the setting up of another run. */
export function runPage(leave) {
  let chosen = null; // until a case is picked, the detail follows the run
  const [tools, now] = [h("div.tools"), h("div")];
  const [list, detail] = [h("div.scroll"), h("div.scroll")];
  const [answer, limits] = [answerForm(), h("div")];

  function pick({ name }) {
    chosen = name;
    refreshNow();
  }

  async function refresh(run) {
    await loadNames();
    const named = (name) => run.cases.find((each) => each.name === name);
    const failed = run.cases.find((each) => each.state === "failed");
    const shown = named(chosen) ?? named(run.current) ?? failed ?? run.cases[0];
    const attempted = await find(path`/api/certification/cases/${shown.name}`);
    show(
      tools,
      Object.entries(REPORTS).map(([kind, text]) =>
        downloadButton(text, `/api/certification/report.${kind}`),
      ),
      run.state === "running" ? button("Stop the run…", confirmStop) : button("New run", leave),
    );
    show(now, standing(run));
    answer.refresh(run);
    show(limits, caveats(run));
    const options = { key: (each) => each.name, pick, picked: (each) => each === shown };
    show(
      list,
      table(COLUMNS, run.cases, options),
      run.not_tested.map(({ names, why }) =>
        h("p.note", {}, `Not tested: ${names.map(words).join(", ")}. ${why}.`),
      ),
    );
    show(detail, attempted && caseDetail(attempted));
  }

  const element = h(
    "div.split.run",
    { hidden: true },
    h(
      "div.column",
      {},
      panel("Run", tools, now, answer.element, limits),
      panel("Cases", null, list),
    ),
    panel("Case", null, detail),
  );
  return { element, refresh };
}

function standing(run) {
  const { counts, cases, state } = run;
  const outcome = state === "running" ? state : run.outcome.replaceAll(" ", "_");
  const tally = Object.entries(counts).filter(([name, number]) => number && name !== "running");
  return [
    h(
      "div.subject",
      {},
      h("h3", {}, run.session),
      outcome === "passed_in_part" ? badge(outcome, "warn") : badge(outcome),
      badge(run.logged_on ? "logged_on" : "not_connected"),
      muted(tally.map(([name, number]) => `${number} ${name}`).join(" · ")),
    ),
    h("progress", {
      value: cases.length - counts.pending - counts.running,
      max: cases.length,
      "aria-label": "Cases with a verdict",
    }),
    run.current && instructions(run),
  ];
}

const caveats = ({ overrides, warnings, notice }) =>
  [
    ...Object.entries(overrides).map(([name, value]) => `Override: ${name} = ${value}`),
    ...warnings,
    notice,
  ].map((text) => h("p.note", {}, text));

const instructions = (run) =>
  h(
    "div.instructions",
    {},
    h("h3", {}, run.cases.find((each) => each.name === run.current).title),
    h(
      "ol",
      { "aria-live": "polite" },
      run.instructions.map((each) => h("li", { "data-key": each.number }, each.text)),
    ),
    run.waiting_for &&
      h("p.muted", {}, `Waiting for ${run.waiting_for}: ${Math.ceil(run.seconds_left)} s left`),
  );

function confirmStop() {
  ask({
    title: "Stop the run?",
    text: "Every case without a verdict is skipped. Each can be retried afterwards.",
    confirm: "Stop the run",
    danger: true,
    run: () => send("POST", "/api/certification/stop"),
  });
}
