// A message on one line: the fields that say most, by name. A rejection's reason has its own line.

import { h } from "../lib/dom.js";
import { badge, muted } from "../lib/parts.js";
import { fieldName, TAG, valueName, valuesIn } from "./names.js";

// In the order in which they are shown.
const TELLING = [
  11, 41, 150, 32, 31, 39, 54, 38, 55, 44, 336, 326, 26011, 262, 108, 141, 112, 7, 16, 36, 45, 379,
  43, 58,
].map(String);
// Reject, OrderCancelReject, BusinessMessageReject and MarketDataRequestReject.
const REJECT_TYPES = ["3", "9", "j", "Y"];

export const direction = (way) => (way === "in" ? h("span.info", {}, "→ In") : muted("← Out"));

export function gist(text) {
  const values = valuesIn(text);
  const reason = rejectionReason(values);
  const leftOut = [
    ...(Number(values.get(TAG.LastQty)) > 0 ? [] : [TAG.LastQty, TAG.LastPx]),
    ...(reason ? [TAG.Text] : []),
  ];
  const pairs = TELLING.filter((tag) => values.has(tag) && !leftOut.includes(tag)).map((tag) =>
    h("span.pair", {}, muted(fieldName(tag)), ` ${valueName(tag, values.get(tag))} `),
  );
  const revision = revisionOf(values);
  return [revision && [badge(revision), " "], pairs, reason && h("span.reason", {}, reason)];
}

/** Why this message refuses another, or null if it does not. */
export function rejectionReason(values) {
  const isReject =
    REJECT_TYPES.includes(values.get(TAG.MsgType)) ||
    values.get(TAG.ExecType) === "8" ||
    values.get(TAG.MassCancelResponse) === "0";
  if (!isReject) return null;
  const code = [TAG.SessionRejectReason, TAG.BusinessRejectReason].find((tag) => values.has(tag));
  const text = values.get(TAG.Text) ?? (code ? valueName(code, values.get(code)) : "Rejected");
  const tag = values.get(TAG.RefTagID);
  if (!tag || text.includes(`(${tag})`)) return text;
  return `${text}: ${fieldName(tag) === tag ? `tag ${tag}` : `${fieldName(tag)}(${tag})`}`;
}

/** FIX 4.4 says so in ExecType. FIX 4.2 has ExecTransType, and repeats OrdStatus in ExecType. */
function revisionOf(values) {
  const [execType, transType] = [values.get(TAG.ExecType), values.get(TAG.ExecTransType)];
  if (execType === "H" || transType === "1") return "busted";
  return execType === "G" || transType === "2" ? "corrected" : null;
}
