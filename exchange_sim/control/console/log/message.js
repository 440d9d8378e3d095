// One message, field by field, with links to its order and to its Reject or what it rejects.

import { get } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { utcTime } from "../lib/format.js";
import { muted } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { table } from "../lib/table.js";
import { direction, rejectionReason } from "./gist.js";
import { ownText, TAG, valuesIn } from "./names.js";

const ANSWER_REACH = 10_000; // how many messages later an answer is looked for

const COLUMNS = [
  ["Tag", (field) => muted(field.tag), "num"],
  ["Field", (field) => field.name],
  ["Value", (field) => [h("code", {}, field.value), meaning(field)], "wrap"],
];

const meaning = (field) => field.meaning && h("span.info", {}, ` ${field.meaning}`);

const valueOf = (message, tag) => message && valuesIn(ownText(message)).get(tag);

export async function loadMessage(id) {
  const { messages } = await get("/api/messages", { cursor: id + 1, limit: 1, fields: true });
  const message = messages.find((each) => each.id === id);
  if (!message) return null;
  const [answer, rejected] = await Promise.all([answerTo(message), rejectedBy(message)]);
  const order = valueOf(message, TAG.OrderID) ?? valueOf(answer, TAG.OrderID);
  return { ...message, answer, rejected, order: order === "NONE" ? null : order };
}

/** The first message that repeats a request's ClOrdID, or that rejects it by its number. */
async function answerTo(request) {
  if (request.direction === "out") return null;
  const [clientId, number] = [TAG.ClOrdID, TAG.MsgSeqNum].map((tag) => valueOf(request, tag));
  const { messages } = await get("/api/messages", {
    session: request.session,
    contains: clientId ? `|11=${clientId}|` : `|34=${number}|`,
    cursor: request.id + ANSWER_REACH,
  });
  const isLater = (each) => each.id > request.id && each.direction === "out";
  const answers = (each) =>
    valueOf(each, TAG.RefSeqNum) === number ||
    (clientId && valueOf(each, TAG.ClOrdID) === clientId);
  return messages.filter(isLater).findLast(answers);
}

/** What a Reject or a Business Message Reject is about. */
async function rejectedBy(reject) {
  const number = valueOf(reject, TAG.RefSeqNum);
  if (!number) return null;
  const { messages } = await get("/api/messages", {
    session: reject.session,
    contains: `|34=${number}|`,
    cursor: reject.id,
    limit: 10,
  });
  return messages.find(
    (each) => each.direction !== reject.direction && valueOf(each, TAG.MsgSeqNum) === number,
  );
}

const reasonIn = (message) => message && rejectionReason(valuesIn(ownText(message)));

export function messageDetail(message) {
  const { name, order, session, answer, rejected } = message;
  const reason = reasonIn(message) ?? reasonIn(answer);
  return [
    h("div.subject", {}, h("h3", {}, name ?? message.msg_type), direction(message.direction)),
    reason && h("p.explanation.bad", {}, `Refused: ${reason}`),
    h(
      "div.toolbar",
      {},
      muted(`${message.time.slice(0, 10)} ${utcTime(message.time)} UTC`),
      link(session, "sessions", { session }),
      order && link("The order's history", "orders", { order }),
      answer && link("The answer", "log", { message: answer.id }),
      rejected && link("What it rejects", "log", { message: rejected.id }),
    ),
    table(COLUMNS, message.fields),
    h("pre", {}, message.text),
  ];
}
