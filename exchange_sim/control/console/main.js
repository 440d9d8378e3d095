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
import { marketplacesView } from "./marketplaces/view.js";
import { ordersView } from "./orders/view.js";
import { scoresView } from "./scores/view.js";
import { sessionsView } from "./sessions/view.js";

// A view is { title, element, open(params), refresh(status, urgent), offered(status) }. Each is
// built once and hidden when left, so that what was typed into it stays.
const views = new Map([
  ["market", marketView()],
  ["orders", ordersView()],
  ["marketplaces", marketplacesView()],
  ["sessions", sessionsView()],
  ["log", logView()],
  ["scores", scoresView()],
  ["certification", certificationView()],
]);
const showClock = clockBar(document.getElementById("clock"));
let visible;
let status = null;

function showTabs() {
  const tabs = [...views]
    .filter(([, view]) => view === visible || !view.offered || (status && view.offered(status)))
    .map(([key, view]) => {
      const current = view === visible && "page";
      return h("a", { href: `#${key}`, "data-key": key, "aria-current": current }, view.title);
    });
  show(document.getElementById("views"), tabs);
}

function openView() {
  takeTokenFromAddress();
  const { name, params } = currentRoute();
  visible = views.get(name) ?? views.get("market");
  for (const view of views.values()) view.element.hidden = view !== visible;
  showTabs();
  document.title = `${visible.title} · exchange-sim`;
  visible.open?.(params);
  refreshNow();
}

async function refresh(urgent) {
  const wasJumping = Boolean(status?.jump);
  status = await get("/api/status");
  showClock(status);
  showTabs();
  const about = [
    status.comp_id,
    `Rulebook ${status.rulebook}`,
    `Seed ${status.seed}`,
    status.persistent ? "Journal on disk" : "Nothing is kept",
    `v${status.version}`,
  ];
  show(document.getElementById("venue"), about.map((text) => h("span", {}, text)));
  // During a jump only the clock is kept fresh: a view would be out of date as it arrived.
  const [main, jumping] = [document.querySelector("main"), status.jump !== null];
  main.inert = jumping;
  if (!jumping) await visible.refresh(status, urgent || wasJumping);
  return jumping;
}

document.querySelector("main").append(...[...views.values()].map((view) => view.element));
addEventListener("hashchange", openView);
openView();
startPolling(refresh, showTrouble);
