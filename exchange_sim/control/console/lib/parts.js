// The small pieces that every view is made of.

import { h } from "./dom.js";
import { NONE, words } from "./format.js";

const TONES = {
  good: ["continuous", "extended", "filled", "fill", "logged_on", "passed", "up"],
  bad: [
    "halted", "rejected", "busted", "cancel_refused", "amend_refused", "suspended",
    "failed", "error", "not_passed", "down",
  ],
  warn: ["price_extension", "opening_delayed", "pending_cancel", "pending_amend", "corrected"],
  info: ["new", "partly_filled", "accepted", "pre_open", "invited", "running"],
};

export const toneOf = (state) => Object.keys(TONES).find((tone) => TONES[tone].includes(state));

export const badge = (state, tone = toneOf(state)) =>
  h("span.badge", { class: tone }, words(state));

export const side = (name) => h(name === "buy" ? "span.buy" : "span.sell", {}, words(name));

export const muted = (text) => h("span.muted", {}, text);

export const empty = (title, hint) =>
  h("div.empty", { "data-key": "empty" }, h("strong", {}, title), hint && h("p", {}, hint));

export const panel = (title, tools, ...body) =>
  h(
    "section.panel",
    { "aria-label": title },
    h("header", {}, h("h2", {}, title), h("div.tools", {}, tools)),
    body,
  );

/** Labelled figures, from an object. */
export const facts = (figures) =>
  h(
    "dl.facts",
    {},
    Object.entries(figures).map(([name, value]) =>
      h("div", {}, h("dt", {}, name), h("dd", {}, value ?? NONE)),
    ),
  );
