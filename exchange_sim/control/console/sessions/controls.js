// What an operator can do to a session: log it out, cut it off, renumber it, or add another.

import { button } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h } from "../lib/dom.js";
import { count, utcTime } from "../lib/format.js";
import { badge, facts } from "../lib/parts.js";
import { go, link } from "../lib/route.js";

const NEW_SESSION = [
  { name: "comp_id", label: "SenderCompID", required: true },
  { name: "broker", label: "Broker number", inputmode: "numeric", required: true },
  { name: "fix_version", label: "Version", options: { "FIX.4.2": "FIX.4.2", "FIX.4.4": "FIX.4.4" } },
  { name: "dialect", label: "Dialect", options: { tsx: "tsx", standard: "standard" } },
  {
    name: "role",
    label: "Role",
    options: { orders: "Orders", drop_copy: "Drop copy", market_data: "Market data" },
  },
  { name: "drop_copy", label: "A drop copy gets", options: { fills: "Fills", all: "All reports" } },
  { name: "password", label: "Password", type: "password", autocomplete: "new-password" },
  { name: "rate_limit", label: "Messages a second", inputmode: "numeric", placeholder: "No limit" },
  { name: "broadcasts", label: "Broadcasts", type: "checkbox", checked: true },
  { name: "reset_on_logon", label: "Reset on logon", type: "checkbox" },
  { name: "cancel_on_disconnect", label: "Cancel on disconnect", type: "checkbox" },
];

export const sessionState = (session) => badge(session.logged_on ? "logged_on" : "not_connected");

const yesOrNo = (setting) => (setting ? "Yes" : "No");

export function sessionControls(session) {
  const address = path`/api/sessions/${session.comp_id}`;
  const failure = session.last_logon_failure;
  const ifLoggedOn = { disabled: !session.logged_on };
  return [
    h("div.subject", {}, h("h3", {}, session.comp_id), sessionState(session)),
    failure &&
      h(
        session.logged_on ? "p.note" : "p.note.bad",
        {},
        `A logon failed at ${utcTime(failure.time)} UTC: ${failure.reason}`,
      ),
    facts({
      From: session.peer || null,
      "Messages in / out": `${count(session.messages_in)} / ${count(session.messages_out)}`,
      "Rate limit": session.rate_limit && `${count(session.rate_limit)} a second`,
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
      link("FIX log", "log", { session: session.comp_id }),
    ),
  ];
}

function askForNumbers(session, address) {
  const number = (name, label) => ({ name, label, inputmode: "numeric", placeholder: session[name] });
  ask({
    title: `Sequence numbers of ${session.comp_id}`,
    text: "A number left empty stays as it is.",
    inputs: [number("next_in", "The venue expects next"), number("next_out", "The venue sends next")],
    confirm: "Set",
    run: (numbers) => send("PUT", `${address}/sequence-numbers`, numbers),
  });
}

export function askForSession() {
  ask({
    title: "Add a session",
    inputs: NEW_SESSION,
    confirm: "Add",
    run: async (settings) => {
      const added = await send("POST", "/api/sessions", settings);
      go("sessions", { session: added.comp_id });
    },
  });
}
