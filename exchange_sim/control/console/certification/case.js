// One case: each attempt's verdict with its messages, and the way to retry or skip it.

import { button } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { words } from "../lib/format.js";
import { badge, muted } from "../lib/parts.js";
import { direction, gist } from "../log/gist.js";

export function caseDetail({ name, title, description, rule, state, results }) {
  const verb = ["pending", "running"].includes(state) ? "skip" : "retry";
  const act = () => send("POST", path`/api/certification/cases/${name}/${verb}`);
  return [
    h("div.subject", {}, h("h3", {}, title), badge(state)),
    h("p.note", {}, description, rule && ` (${rule})`),
    h("div.toolbar", { "data-key": name }, button(words(verb), act)),
    results.length
      ? results.map((result, index) => attempt(name, result, index + 1)).reverse()
      : h("p.note", {}, "Its messages appear here with its verdict."),
  ];
}

function attempt(name, { verdict, explanation, duration_s, transcript }, number) {
  return h(
    "details.fold",
    { "data-key": `${name} ${number}`, open: true },
    h("summary", {}, `Attempt ${number}: ${verdict}`, muted(`${duration_s.toFixed(1)} s`)),
    explanation && h(verdict === "skipped" ? "p.note" : "p.note.bad", {}, explanation),
    h("ol.transcript", {}, transcript.map(line)),
  );
}

function line({ note, name, direction: way, message: text }) {
  if (note) return h("li.note", {}, note);
  const arrow = direction(way === "to_venue" ? "in" : "out");
  const summary = h("summary", {}, arrow, h("strong", {}, name), gist(text));
  return h("li", {}, h("details", {}, summary, h("pre", {}, text)));
}
