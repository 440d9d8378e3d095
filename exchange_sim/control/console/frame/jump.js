// A jump of the clock: starting one, its progress, and cancelling it.

import { button, notify } from "../lib/actions.js";
import { send } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { refreshNow } from "../lib/poll.js";

const SHORT_JUMP_MS = 300;

/** Ends with a short jump, or as soon as a jump proves long, so that no dialog hides Cancel. */
export function moveClock(change) {
  return new Promise((resolve, reject) => {
    let complain = reject;
    const timer = setTimeout(() => {
      complain = (error) => notify(error.message, "bad");
      resolve();
    }, SHORT_JUMP_MS);
    send("POST", "/api/clock", change)
      .then(resolve, (error) => complain(error))
      .finally(() => {
        clearTimeout(timer);
        refreshNow();
      });
  });
}

export function jumpProgress({ to, progress }) {
  return h(
    "div.jump",
    { role: "status", "data-key": "jump" },
    h("strong", {}, `Jumping to ${to.slice(0, 10)} ${to.slice(11, 19)}`),
    h("progress", { value: progress, "aria-label": "Progress of the jump" }),
    h("span", {}, `${Math.floor(100 * progress)}%`),
    button("Cancel the jump", () => send("DELETE", "/api/clock/jump"), { class: "danger" }),
  );
}
