// The FIX sessions, the logons that failed, and the controls for the session that is picked.

import { button } from "../lib/actions.js";
import { get } from "../lib/api.js";
import { h, reveal, show } from "../lib/dom.js";
import { brokerNumber, count, fileName, plural, utcTime, words } from "../lib/format.js";
import { badge, empty, muted, panel } from "../lib/parts.js";
import { go } from "../lib/route.js";
import { table } from "../lib/table.js";
import { askForSession } from "./adding.js";
import { howToConnect } from "./connecting.js";
import { confirmRemoval, sessionControls, sessionState } from "./controls.js";
import { faultsPanel } from "./faults.js";

const COLUMNS = [
  ["Name", (session) => h("strong", {}, session.name), "clip"],
  ["State", (session) => [sessionState(session), pendingFaults(session)]],
  ["Broker", (session) => brokerNumber(session.broker), "num"],
  ["Version", (session) => session.fix_version],
  ["Role", (session) => words(session.role)],
  ["Target", (session) => session.target, "clip"],
  ["Dialect", (session) => fileName(session.dialect), "clip"],
  ["Next in", (session) => count(session.next_in), "num"],
  ["Next out", (session) => count(session.next_out), "num"],
  ["Last failed logon", lastFailure, "grow"],
];

const TEMPLATE_COLUMNS = [
  ["Template", (template) => h("strong", {}, template.name)],
  ["SenderCompID", (template) => template.comp_id, "code"],
  ["Target", (template) => template.target],
  ["Broker", (template) => brokerNumber(template.broker), "num"],
  ["Version", (template) => template.fix_version],
  ["Sessions made", (template) => `${template.made} of ${count(template.max_sessions)}`, "grow"],
  ["Action", ({ name }) => button("Remove…", () => confirmRemoval(name)), "actions"],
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
  let choices = null;
  const [list, failures] = [h("div.scroll"), h("div.scroll")];
  const addButton = button("Add a session…", () => choices && askForSession(choices));
  const templateList = h("div.scroll");
  const templatePanel = panel("Templates", null, templateList);
  templatePanel.hidden = true;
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
    key: (session) => session.name,
    pick: (session) => go("sessions", { session: session.name }),
    picked: (session) => session.name === chosen,
  };

  async function refresh(status) {
    const { sessions, templates, dialects, logon_failures: failed } = await get("/api/sessions");
    choices = { marketplaces: status.marketplaces, dialects };
    templatePanel.hidden = !templates.length;
    const made = (template) => sessions.filter((each) => each.made_from === template.name).length;
    const counted = templates.map((template) => ({ ...template, made: made(template) }));
    show(templateList, table(TEMPLATE_COLUMNS, counted, { key: (each) => each.name }));
    const session = sessions.find(options.picked) ?? sessions[0];
    chosen = session?.name ?? null;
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
        panel("Sessions", addButton, list),
        templatePanel,
        panel("Failed logons", null, failures),
      ),
      detail,
    ),
    open({ session }) {
      chosen = session ?? chosen;
      if (session) reveal(controls);
    },
    refresh,
  };
}
