// Each kind of fault: what it does, the terms that it takes, and what empty `seconds` means.

const AIMED = ["count", "skip", "match"];

export const KINDS = {
  drop: { name: "Drop", takes: AIMED, does: "The next messages are lost, which leaves a gap." },
  delay: {
    name: "Delay",
    takes: [...AIMED, "seconds"],
    seconds: "1",
    does: "The next messages arrive late.",
  },
  duplicate: { name: "Duplicate", takes: AIMED, does: "The next messages are sent twice." },
  garble: { name: "Garble", takes: AIMED, does: "The next messages have a wrong checksum." },
  split: {
    name: "Split",
    takes: [...AIMED, "seconds"],
    seconds: "0.05",
    does: "The next messages arrive in two pieces.",
  },
  silent: {
    name: "Go silent",
    takes: ["seconds", "skip", "match"],
    seconds: "No end",
    does: "The venue sends nothing, not even heartbeats.",
  },
  disconnect: {
    name: "Disconnect",
    takes: ["skip", "match"],
    does: "The connection closes with no Logout: now, or at the message that you aim at.",
  },
  reject_order: {
    name: "Reject the next order",
    takes: [...AIMED, "text", "ord_rej_reason"],
    does: "The order is rejected, whatever its terms.",
  },
  fill_before_cancel: {
    name: "Fill beats the next cancel",
    takes: AIMED,
    does: "The order fills just before its cancel arrives.",
  },
  reject_cancel: {
    name: "Refuse the next cancel",
    takes: [...AIMED, "text"],
    does: "The cancel gets an OrderCancelReject, and the order stays open.",
  },
  reject_amendment: {
    name: "Refuse the next amendment",
    takes: [...AIMED, "text"],
    does: "The amendment gets an OrderCancelReject, and the order is unchanged.",
  },
  throttle: {
    name: "Throttle",
    takes: [...AIMED, "seconds", "text"],
    seconds: "By count",
    does: "The next requests are refused as over the rate limit.",
  },
  session_reject: {
    name: "Session Reject",
    takes: [...AIMED, "text", "reason"],
    does: "The client's next request gets a Reject (35=3), and is not acted on.",
  },
  business_reject: {
    name: "Business Message Reject",
    takes: [...AIMED, "text", "reason"],
    does: "The client's next request gets a Business Message Reject (35=j), and is not acted on.",
  },
  sequence_too_low: {
    name: "Sequence number too low",
    takes: AIMED,
    does: "The next message has a MsgSeqNum that was used already. The client should log out.",
  },
};
