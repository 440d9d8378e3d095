// The day's phases. They are not to scale, or the ten minutes that matter most would vanish.

import { attempt, button } from "../lib/actions.js";
import { ask } from "../lib/dialog.js";
import { h } from "../lib/dom.js";
import { secondsOf, words } from "../lib/format.js";
import { moveClock } from "./jump.js";

const jump = (phase) => moveClock({ phase });

export function timeline({ timetable, time }) {
  if (!timetable.length) {
    const onward = button("Go to the next trading day", () => jump("pre_open"));
    return h("p.holiday", {}, "The market does not open today. ", onward);
  }
  const now = secondsOf(time);
  const phases = timetable.map(({ phase, time: begins }, index) => {
    const [from, to] = [begins, timetable[index + 1]?.time ?? "24:00:00"].map(secondsOf);
    const done = now >= to ? 1 : now < from ? 0 : (now - from) / (to - from);
    const begun = now >= from;
    const attributes = {
      type: "button",
      class: begun && "begun",
      "aria-current": begun && now < to && "step",
      title: `Jump to ${words(phase)}${begun ? " on the next trading day" : ""}`,
      onclick: (event) =>
        begun ? confirmNextDay(phase) : attempt(event.currentTarget, () => jump(phase)),
    };
    return h(
      "button",
      attributes,
      h("span", {}, words(phase)),
      h("small", {}, begins.slice(0, 8).replace(/:00$/, "")),
      h("progress", { value: done, "aria-hidden": "true" }),
    );
  });
  return h("div.timeline", { role: "group", "aria-label": "Jump to a phase" }, phases);
}

function confirmNextDay(phase) {
  ask({
    title: "Go to the next trading day?",
    text: `${words(phase)} has begun today, and the clock cannot go back. Day orders will expire.`,
    confirm: "Jump",
    run: async () => {
      await moveClock({ advance: 0.001 }); // at a phase's first instant, its next start is now
      await jump(phase);
    },
  });
}
