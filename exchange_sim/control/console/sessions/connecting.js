// What a client needs in order to log on as a session.

import { downloadButton } from "../lib/actions.js";
import { path } from "../lib/api.js";
import { h } from "../lib/dom.js";

const DICTIONARIES = new Map([
  ["tsx", "Point DataDictionary at the venue's dictionary, which has its own tags."],
  ["standard", "The stock dictionary of its FIX version is enough for this session."],
]);

export function howToConnect(session, status) {
  const version = session.fix_version;
  const settings = [
    "[SESSION]",
    "ConnectionType=initiator",
    `BeginString=${version}`,
    `SenderCompID=${session.comp_id}`,
    `TargetCompID=${session.target}`,
    `SocketConnectHost=${location.hostname.replace(/^\[|\]$/g, "")}`,
    `SocketConnectPort=${status.fix_port}`,
    "HeartBtInt=30",
    "StartTime=00:00:00",
    "EndTime=00:00:00",
    ...(session.reset_on_logon ? ["ResetOnLogon=Y"] : []),
  ];
  const notes = [
    DICTIONARIES.get(session.dialect) ?? "It has a dialect file, so use your own dictionary.",
    session.has_password && " The Logon must carry the session's password in tag 554 or 96.",
    status.tls && " The FIX port speaks TLS.",
  ];
  return [
    h("pre", {}, settings.join("\n")),
    h("p.note", {}, notes),
    h("div.toolbar", {}, downloadButton(`${version} dictionary`, path`/api/dictionaries/${version}`)),
  ];
}
