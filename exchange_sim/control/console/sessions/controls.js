// What an operator can do to a session: log it out, cut it off, renumber it, or remove it.

import { button } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h } from "../lib/dom.js";
import { count, utcTime, words } from "../lib/format.js";
import { badge, facts } from "../lib/parts.js";
import { link } from "../lib/route.js";

export const sessionState = (session) => badge(session.logged_on ? "logged_on" : "not_connected");

const yesOrNo = (setting) => (setting ? "Yes" : "No");

export function sessionControls(session) {
  const address = path`/api/sessions/${session.name}`;
  const failure = session.last_logon_failure;
  const ifLoggedOn = { disabled: !session.logged_on };
  return [
    h("div.subject", {}, h("h3", {}, session.name), sessionState(session)),
    failure &&
      h(
        session.logged_on ? "p.note" : "p.note.bad",
        {},
        `A logon failed at ${utcTime(failure.time)} UTC: ${failure.reason}`,
      ),
    facts({
      SenderCompID: session.comp_id,
      TargetCompID: session.target,
      Marketplace: session.marketplace,
      From: session.peer || null,
      "Messages in / out": `${count(session.messages_in)} / ${count(session.messages_out)}`,
      "Rate limit": session.rate_limit && `${count(session.rate_limit)} a second`,
      "Unknown tags": words(session.unknown_tags),
      "Numbers reset at": session.reset_at,
      "Made from": session.made_from,
      Broadcasts: yesOrNo(session.broadcasts),
      "Reset on logon": yesOrNo(session.reset_on_logon),
      "Cancel on disconnect": yesOrNo(session.cancel_on_disconnect),
    }),
    h(
      "div.toolbar",
      {},
      button("Log out", () => send("POST", `${address}/logout`), ifLoggedOn),
      button("Disconnect", () => send("POST", `${address}/disconnect`), ifLoggedOn),
      button("Sequence numbers…", () => askForNumbers(session, address)),
      button("Remove…", () => confirmRemoval(session.name)),
      link("FIX log", "log", { session: session.name }),
    ),
  ];
}

function askForNumbers(session, address) {
  const number = (name, label) => ({ name, label, inputmode: "numeric", placeholder: session[name] });
  ask({
    title: `Sequence numbers of ${session.name}`,
    text: "A number left empty stays as it is.",
    inputs: [number("next_in", "The venue expects next"), number("next_out", "The venue sends next")],
    confirm: "Set",
    run: (numbers) => send("PUT", `${address}/sequence-numbers`, numbers),
  });
}

export function confirmRemoval(name) {
  ask({
    title: `Remove ${name}?`,
    text: "Only what was added here, by the API or by a template can go, and only if it is unused.",
    confirm: "Remove",
    danger: true,
    run: () => send("DELETE", path`/api/sessions/${name}`),
  });
}
