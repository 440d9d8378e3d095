// Make the venue misbehave towards one session.

import { button, notify } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { field, form } from "../lib/forms.js";
import { panel } from "../lib/parts.js";
import { table } from "../lib/table.js";

// `seconds` is what an empty field means. A kind with neither key takes no figures.
const KINDS = {
  drop: { name: "Drop", counted: true, does: "The next messages are lost, which leaves a gap." },
  delay: { name: "Delay", counted: true, seconds: "1", does: "The next messages arrive late." },
  duplicate: { name: "Duplicate", counted: true, does: "The next messages are sent twice." },
  garble: { name: "Garble", counted: true, does: "The next messages have a wrong checksum." },
  split: {
    name: "Split",
    counted: true,
    seconds: "0.05",
    does: "The next messages arrive in two pieces.",
  },
  silent: {
    name: "Go silent",
    seconds: "No end",
    does: "The venue sends nothing, not even heartbeats.",
  },
  disconnect: { name: "Disconnect", does: "The connection closes now, with no Logout." },
  reject_order: { name: "Reject the next order", counted: true, does: "Whatever its terms." },
  fill_before_cancel: {
    name: "Fill beats the next cancel",
    counted: true,
    does: "The order fills just before its cancel arrives.",
  },
};

const PENDING = [
  ["Pending", (fault) => h("span.warn", {}, KINDS[fault.kind].name), "grow"],
  ["Left", (fault) => (KINDS[fault.kind].counted ? count(fault.count) : null), "num"],
  ["Seconds", (fault) => fault.seconds?.toFixed(2), "num"],
];

export function faultsPanel(chosen) {
  const address = () => path`/api/sessions/${chosen()}/faults`;
  const options = Object.fromEntries(Object.entries(KINDS).map(([kind, { name }]) => [kind, name]));
  const [pending, effect] = [h("div"), h("p.note")];
  const clear = button("Clear faults", () => send("DELETE", address()));

  async function inject(terms) {
    const session = await send("POST", address(), terms);
    notify(`${KINDS[terms.kind].name}: injected into ${session.comp_id}`);
  }

  const entry = form(
    inject,
    h(
      "div.inline",
      {},
      field({ name: "kind", label: "Fault", options, wide: true }),
      field({ name: "count", label: "Count", value: 1, inputmode: "numeric" }),
      field({ name: "seconds", label: "Seconds", inputmode: "decimal" }),
      h("button.primary", {}, "Inject"),
    ),
    effect,
  );

  function describe() {
    const { kind, count: times, seconds } = entry.elements;
    const fault = KINDS[kind.value];
    times.disabled = !fault.counted;
    seconds.disabled = !fault.seconds;
    seconds.placeholder = fault.seconds ?? "";
    effect.textContent = fault.does;
  }

  function draw({ faults }) {
    clear.disabled = !faults.length;
    show(pending, faults.length > 0 && table(PENDING, faults));
  }

  entry.onchange = describe;
  describe();
  return { element: panel("Faults", clear, entry, pending), draw };
}
