// The FIX log: every message in and out, searchable, with fields and values by name.

import { button, downloadButton } from "../lib/actions.js";
import { h, reveal, show } from "../lib/dom.js";
import { utcTime } from "../lib/format.js";
import { filters, setValues, valuesOf } from "../lib/forms.js";
import { pagedList } from "../lib/paged_list.js";
import { empty, muted, panel } from "../lib/parts.js";
import { go } from "../lib/route.js";
import { direction, gist, rejectionReason } from "./gist.js";
import { loadMessage, messageDetail } from "./message.js";
import { asWireText, loadNames, ownText, TAG, valuesIn } from "./names.js";
import { askForScript } from "./script.js";

const FILTERS = [
  {
    name: "text",
    label: "Search",
    placeholder: "Any text, 55=ABC, or by name: OrdStatus=Filled",
    wide: true,
  },
  { name: "session", label: "Session" },
  { name: "msg_type", label: "MsgType (35)", placeholder: "D, 8, 9…" },
];

const COLUMNS = [
  ["Time (UTC)", (message) => muted(utcTime(message.time))],
  ["Session", (message) => message.session, "clip"],
  ["Way", (message) => direction(message.direction)],
  ["Seq", (message) => valuesIn(message.text).get(TAG.MsgSeqNum), "num clip"],
  ["Message", messageName, "clip"],
  ["Fields", (message) => gist(ownText(message)), "grow"],
];

function messageName(message) {
  const isReject = rejectionReason(valuesIn(ownText(message))) !== null;
  return h("span", { class: isReject && "bad" }, message.name ?? message.msg_type);
}

export function logView() {
  let [chosen, drawn] = [null, undefined];
  const search = filters(FILTERS, () => list.restart());
  const query = () => {
    const { text, ...values } = valuesOf(search);
    return { ...values, contains: asWireText(text, values.session) };
  };
  const list = pagedList({
    name: "messages",
    columns: COLUMNS,
    query,
    key: (message) => message.id,
    pick: (message) => go("log", { message: message.id }),
    picked: (message) => message.id === chosen,
    none: (more) =>
      more
        ? empty("Nothing in this stretch of the log", "Older searches further back.")
        : empty("No messages match", "Messages appear here once a client has logged on."),
  });
  const detail = h("div.scroll");

  function open({ message, ...wanted }) {
    if (/^\d{1,15}$/.test(message)) {
      chosen = Number(message);
      reveal(detail);
    }
    if (!Object.keys(wanted).length) return;
    search.reset();
    setValues(search, wanted);
    list.restart();
  }

  async function refresh() {
    await loadNames(valuesOf(search).session);
    await list.refresh();
    if (chosen === drawn) return; // a stored message never changes
    const asked = chosen;
    const message = asked !== null && (await loadMessage(asked));
    const none = empty("Pick a message", "Each of its fields is shown by name.");
    show(detail, message ? messageDetail(message) : none);
    drawn = asked;
  }

  const tools = [
    button("Save as script", () => askForScript(valuesOf(search).session)),
    downloadButton("Export CSV", "/api/messages.csv", query),
  ];
  const element = h(
    "div.split",
    {},
    panel("FIX log", tools, search, list.elements),
    panel("Message", null, detail),
  );
  return { title: "FIX log", element, open, refresh };
}
