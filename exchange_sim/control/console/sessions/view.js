// The FIX sessions, the logons that failed, and the controls for the session that is picked.

import { button } from "../lib/actions.js";
import { get } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { brokerNumber, count, plural, utcTime, words } from "../lib/format.js";
import { badge, empty, muted, panel } from "../lib/parts.js";
import { go } from "../lib/route.js";
import { table } from "../lib/table.js";
import { howToConnect } from "./connecting.js";
import { askForSession, sessionControls, sessionState } from "./controls.js";
import { faultsPanel } from "./faults.js";

const COLUMNS = [
  ["CompID", (session) => h("strong", {}, session.comp_id)],
  ["State", (session) => [sessionState(session), pendingFaults(session)]],
  ["Broker", (session) => brokerNumber(session.broker), "num"],
  ["Version", (session) => session.fix_version],
  ["Role", (session) => words(session.role)],
  ["Dialect", (session) => session.dialect],
  ["Next in", (session) => count(session.next_in), "num"],
  ["Next out", (session) => count(session.next_out), "num"],
  ["Last failed logon", lastFailure, "grow"],
];

const FAILURE_COLUMNS = [
  ["Time (UTC)", (failure) => muted(`${failure.time.slice(0, 10)} ${utcTime(failure.time)}`)],
  ["SenderCompID", (failure) => failure.comp_id || null, "code clip"],
  ["From", (failure) => failure.peer],
  ["Why", (failure) => failure.reason, "wrap"],
];

const pendingFaults = ({ faults }) =>
  faults.length > 0 && [" ", badge(plural(faults.length, "fault"), "warn")];

function lastFailure({ last_logon_failure: failure, logged_on }) {
  return failure && h(logged_on ? "span.muted" : "span.bad", {}, failure.reason);
}

export function sessionsView() {
  let chosen = null;
  const [list, failures] = [h("div.scroll"), h("div.scroll")];
  const [controls, connecting] = [h("div"), h("div")];
  const faults = faultsPanel(() => chosen);
  const detail = h(
    "div.column.flowing",
    { hidden: true },
    panel("Session", null, controls),
    faults.element,
    panel("How to connect", null, connecting),
  );
  const options = {
    key: (session) => session.comp_id,
    pick: (session) => go("sessions", { session: session.comp_id }),
    picked: (session) => session.comp_id === chosen,
  };

  async function refresh(status) {
    const { sessions, logon_failures: failed } = await get("/api/sessions");
    const session = sessions.find(options.picked) ?? sessions[0];
    chosen = session?.comp_id ?? null;
    const noSessions = empty("No sessions", "Add one, and a client can log on with its CompID.");
    show(list, session ? table(COLUMNS, sessions, options) : noSessions);
    const hint = "A refused logon shows here with what was expected, even from an unknown CompID.";
    show(
      failures,
      failed.length
        ? table(FAILURE_COLUMNS, failed, { key: (each) => each.time + each.peer })
        : empty("No logon has failed", hint),
    );
    detail.hidden = !session;
    if (!session) return;
    show(controls, sessionControls(session));
    show(connecting, howToConnect(session, status));
    faults.draw(session);
  }

  return {
    title: "Sessions",
    element: h(
      "div.split",
      {},
      h(
        "div.column.halves",
        {},
        panel("Sessions", button("Add a session…", askForSession), list),
        panel("Failed logons", null, failures),
      ),
      detail,
    ),
    open: (params) => (chosen = params.session ?? chosen),
    refresh,
  };
}
