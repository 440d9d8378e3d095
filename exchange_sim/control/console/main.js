// Puts the frame and the views together, and keeps the visible one fresh.

import { certificationView } from "./certification/view.js";
import { clockBar } from "./frame/clock.js";
import { showTrouble } from "./frame/trouble.js";
import { get } from "./lib/api.js";
import { h, show } from "./lib/dom.js";
import { refreshNow, startPolling } from "./lib/poll.js";
import { currentRoute } from "./lib/route.js";
import { takeTokenFromAddress } from "./lib/token.js";
import { logView } from "./log/view.js";
import { marketView } from "./market/view.js";
import { ordersView } from "./orders/view.js";
import { scoresView } from "./scores/view.js";
import { sessionsView } from "./sessions/view.js";

// A view is { title, element, open(params), refresh(status, urgent) }. Each is built once and
// hidden when left, so that what was typed into it stays.
const views = new Map([
  ["market", marketView()],
  ["orders", ordersView()],
  ["sessions", sessionsView()],
  ["log", logView()],
  ["scores", scoresView()],
  ["certification", certificationView()],
]);
const showClock = clockBar(document.getElementById("clock"));
let visible;

function openView() {
  takeTokenFromAddress();
  const { name, params } = currentRoute();
  visible = views.get(name) ?? views.get("market");
  for (const view of views.values()) view.element.hidden = view !== visible;
  const tabs = [...views].map(([key, view]) =>
    h("a", { href: `#${key}`, "aria-current": view === visible && "page" }, view.title),
  );
  show(document.getElementById("views"), tabs);
  document.title = `${visible.title} · exchange-sim`;
  visible.open?.(params);
  refreshNow();
}

async function refresh(urgent) {
  const status = await get("/api/status");
  showClock(status);
  const about = [
    status.comp_id,
    `Rulebook ${status.rulebook}`,
    `Seed ${status.seed}`,
    status.persistent ? "Journal on disk" : "Nothing is kept",
    `v${status.version}`,
  ];
  show(document.getElementById("venue"), about.map((text) => h("span", {}, text)));
  await visible.refresh(status, urgent);
}

document.querySelector("main").append(...[...views.values()].map((view) => view.element));
addEventListener("hashchange", openView);
openView();
startPolling(refresh, showTrouble);
