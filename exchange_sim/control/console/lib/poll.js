// The one refresh loop. Rounds never overlap, and none runs while the tab is hidden.

const REST_MS = 1_000;
const SHORT_REST_MS = 250;
const LONGEST_REST_MS = 5_000;
const REST_PER_WORK = 4; // a venue that is slow to answer is busy, so ask it less often

let urgent = true;
let wake = () => {};

/** Something has changed: refresh everything visible as soon as this round is over. */
export function refreshNow() {
  urgent = true;
  wake();
}

/** `refresh` returns true to be run again soon. `report` gets each round's error, or null. */
export async function startPolling(refresh, report) {
  document.addEventListener("visibilitychange", refreshNow);
  let [error, hurried] = [null, false];
  for (;;) {
    const [began, everything] = [performance.now(), urgent || error !== null];
    urgent = false;
    if (!document.hidden) {
      [error, hurried] = await refresh(everything).then(
        (fast) => [null, fast],
        (thrown) => [thrown, false],
      );
      report(error);
    }
    if (urgent) continue;
    const work = performance.now() - began;
    const rest = hurried ? SHORT_REST_MS : Math.max(REST_MS, REST_PER_WORK * work);
    await new Promise((resolve) => {
      wake = resolve;
      if (!document.hidden) setTimeout(resolve, Math.min(rest, LONGEST_REST_MS));
    });
  }
}
