// Make the venue misbehave towards one session.

import { button, notify } from "../lib/actions.js";
import { ApiError, path, send } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { field, fields, form } from "../lib/forms.js";
import { panel } from "../lib/parts.js";
import { table } from "../lib/table.js";
import { KINDS } from "./fault_kinds.js";

const number = (name, label, more) => ({ name, label, inputmode: "numeric", ...more });

const TERMS = [
  number("count", "Count", { value: 1 }),
  number("skip", "Let pass first", { placeholder: "0" }),
  { name: "seconds", label: "Seconds", inputmode: "decimal" },
  number("ord_rej_reason", "OrdRejReason (103)"),
  number("reason", "Reason (373 or 380)"),
  { name: "match", label: "Only messages with", placeholder: "MsgType=8, Symbol=ABC", wide: true },
  { name: "text", label: "Text (58)", wide: true },
];

const PENDING = [
  ["Pending", (fault) => h("span.warn", {}, KINDS[fault.kind].name)],
  ["Left", (fault) => (isCounted(fault) ? count(fault.count) : null), "num"],
  ["Aimed", aim, "wrap"],
  ["Seconds", (fault) => fault.seconds?.toFixed(2), "num"],
];

const isCounted = (fault) => KINDS[fault.kind].takes.includes("count");

function aim({ skip, match }) {
  const pairs = Object.entries(match ?? {}).map(([name, value]) => `${name}=${value}`);
  return [...pairs, ...(skip ? [`after ${count(skip)} more`] : [])].join(", ") || null;
}

/** `MsgType=8, 55=ABC` as an object. */
function readMatch(text) {
  const pairs = text.split(/[,|]/).filter((pair) => pair.trim() !== "");
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, value] = pair.trim().match(/^(\w+)\s*=\s*(.+)$/) ?? [];
      if (!name) throw new ApiError(`Write ${pair.trim()} as field=value`, 422);
      return [name, value];
    }),
  );
}

export function faultsPanel(chosen) {
  const address = () => path`/api/sessions/${chosen()}/faults`;
  const options = Object.fromEntries(Object.entries(KINDS).map(([kind, { name }]) => [kind, name]));
  const [pending, effect] = [h("div"), h("p.note")];
  const clear = button("Clear faults", () => send("DELETE", address()));

  async function inject({ match, ...terms }) {
    const session = await send("POST", address(), { ...terms, match: match && readMatch(match) });
    notify(`${KINDS[terms.kind].name}: injected into ${session.name}`);
  }

  const entry = form(
    inject,
    h(
      "div.inline",
      {},
      field({ name: "kind", label: "Fault", options, wide: true }),
      h("button.primary", {}, "Inject"),
    ),
    effect,
    fields(TERMS),
  );

  function describe() {
    const fault = KINDS[entry.elements.kind.value];
    for (const { name } of TERMS) {
      const control = entry.elements.namedItem(name);
      control.disabled = control.closest("label").hidden = !fault.takes.includes(name);
    }
    entry.elements.seconds.placeholder = fault.seconds ?? "";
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
