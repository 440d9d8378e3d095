// Buttons that do something to the venue, and the notice of how it went.

import { ApiError, download } from "./api.js";
import { h } from "./dom.js";
import { refreshNow } from "./poll.js";

const NOTICE_MS = { good: 4_000, bad: 10_000 };
const MOST_NOTICES = 3;

export function notify(text, tone = "good") {
  const notices = document.getElementById("notices");
  const notice = h(`p.${tone}`, {}, text);
  notices.append(notice);
  if (notices.children.length > MOST_NOTICES) notices.firstChild.remove();
  setTimeout(() => notice.remove(), NOTICE_MS[tone]);
}

const busy = new WeakSet();

/** Run `action` unless `control` is still running one. A refusal's text goes to `complain`. */
export async function attempt(control, action, complain = (text) => notify(text, "bad")) {
  if (busy.has(control)) return;
  busy.add(control);
  try {
    await action();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    complain(error.message);
  } finally {
    busy.delete(control);
    refreshNow();
  }
}

/** Keyed by its text, so that a refresh never turns the focused button into another. */
export function button(text, action, attributes = {}) {
  const onclick = (event) => attempt(event.currentTarget, action);
  return h("button", { type: "button", "data-key": text, onclick, ...attributes }, text);
}

export const downloadButton = (text, address, query = () => ({})) =>
  button(text, () => download(address, query()));
