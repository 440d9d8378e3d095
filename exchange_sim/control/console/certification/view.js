// Certification: set a run up, then follow it case by case.

import { get } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { runPage } from "./run.js";
import { setupPage } from "./setup.js";

export function certificationView() {
  let settingUp = false; // although a finished run could still be shown
  const setup = setupPage(() => (settingUp = false));
  const progress = runPage(() => (settingUp = true));

  async function refresh(status, urgent) {
    const run = await get("/api/certification");
    if (run.state === "running") settingUp = false;
    const page = settingUp || run.state === "idle" ? setup : progress;
    await page.refresh(run, urgent);
    for (const { element } of [setup, progress]) element.hidden = element !== page.element;
  }

  const element = h("div.pages", {}, setup.element, progress.element);
  return { title: "Certification", element, refresh };
}
