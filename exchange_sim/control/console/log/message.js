// One message, field by field, with a link to the order that it is about.

import { get } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { utcTime } from "../lib/format.js";
import { muted } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { table } from "../lib/table.js";
import { direction } from "./gist.js";

const ANSWER_REACH = 10_000; // how many messages later an answer is looked for

const COLUMNS = [
  ["Tag", (field) => muted(field.tag), "num"],
  ["Field", (field) => field.name],
  ["Value", (field) => [h("code", {}, field.value), meaning(field)], "wrap"],
];

const meaning = (field) => field.meaning && h("span.info", {}, ` ${field.meaning}`);

const valueOf = (message, tag) => message?.fields.find((field) => field.tag === tag)?.value;

async function withFields(id) {
  const { messages } = await get("/api/messages", { cursor: id + 1, limit: 1, fields: true });
  return messages.find((message) => message.id === id);
}

export async function loadMessage(id) {
  const message = await withFields(id);
  const order = valueOf(message, 37) ?? valueOf(await answerTo(message), 37);
  return message && { ...message, order: order === "NONE" ? null : order };
}

/** A request has no OrderID, but the first report that repeats its ClOrdID does. */
async function answerTo(request) {
  const clientId = valueOf(request, 11);
  if (!clientId) return null;
  const { messages } = await get("/api/messages", {
    session: request.session,
    contains: `|11=${clientId}|`,
    cursor: request.id + ANSWER_REACH,
  });
  const answer = messages.findLast((each) => each.id > request.id && each.direction === "out");
  return answer && withFields(answer.id);
}

export function messageDetail(message) {
  const { name, order, session } = message;
  return [
    h("div.subject", {}, h("h3", {}, name ?? message.msg_type), direction(message.direction)),
    h(
      "div.toolbar",
      {},
      muted(`${message.time.slice(0, 10)} ${utcTime(message.time)} UTC`),
      link(session, "sessions", { session }),
      order && link("The order's history", "orders", { order }),
    ),
    table(COLUMNS, message.fields),
    h("pre", {}, message.text),
  ];
}
