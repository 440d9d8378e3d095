// The market clock: its time, its speed, jumps and the reset.

import { button, notify } from "../lib/actions.js";
import { send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h, show } from "../lib/dom.js";
import { words } from "../lib/format.js";
import { jumpProgress, moveClock } from "./jump.js";
import { timeline } from "./timeline.js";

const SPEEDS = [0, 1, 10, 60, 600];

/** Returns the function that draws a status. */
export function clockBar(element) {
  return (status) => {
    const pace = status.jump ? "jumping" : status.speed ? `${status.speed}×` : "stopped";
    show(
      element,
      h(
        "div.now",
        {},
        h("time", { datetime: status.datetime }, status.time.slice(0, 8)),
        h("strong", {}, words(status.phase)),
        h("span", {}, `${status.date} · Toronto · ${pace}`),
      ),
      status.jump ? jumpProgress(status.jump) : timeline(status),
      h(
        "div.segments",
        { role: "group", "aria-label": "Speed" },
        SPEEDS.map((speed) =>
          button(speed ? `${speed}×` : "Stop", () => moveClock({ speed }), {
            "aria-pressed": String(!status.jump && speed === status.speed),
          }),
        ),
      ),
      h("div.tools", {}, button("Jump to…", askForTime), button("Reset…", confirmReset)),
    );
  };
}

function askForTime() {
  ask({
    title: "Jump to a time",
    text:
      "Everything due on the way happens in order. Give a later time today, " +
      "or a moment such as 2026-03-03T09:30.",
    inputs: [{ name: "to", label: "Toronto time", placeholder: "15:59:50", required: true }],
    confirm: "Jump",
    run: moveClock,
  });
}

function confirmReset() {
  ask({
    title: "Reset the venue?",
    text:
      "Every order is cancelled, today's trades are cleared, and the clock goes back to its " +
      "configured start. Sessions stay connected.",
    confirm: "Reset",
    danger: true,
    run: async () => {
      await send("POST", "/api/reset");
      notify("The venue was reset");
    },
  });
}
