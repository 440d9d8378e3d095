// Choose a session and the features that its router uses. The features pick the cases.

import { button } from "../lib/actions.js";
import { get, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h, show } from "../lib/dom.js";
import { plural, words } from "../lib/format.js";
import { field, fields, form, optionsOf, valuesOf } from "../lib/forms.js";
import { muted, panel } from "../lib/parts.js";
import { refreshNow } from "../lib/poll.js";
import { table } from "../lib/table.js";

const TERMS = [
  { name: "session", label: "The router's session", options: {}, onchange: refreshNow },
  { name: "symbol", label: "Symbol", placeholder: "CERT" },
  { name: "time_limit_s", label: "Seconds for each step", inputmode: "decimal", placeholder: 120 },
  { name: "retries", label: "Automatic retries", inputmode: "numeric", placeholder: 0 },
  { name: "firm", label: "Firm" },
  { name: "system", label: "System" },
  { name: "build", label: "Build" },
  { name: "tester", label: "Tester" },
  { name: "required_tags", label: "Required tags", placeholder: "6750 6751", onchange: refreshNow },
];

/** `leave` goes to the run. */
export function setupPage(leave) {
  let catalogue = null;
  const [presets, features] = [h("div.toolbar"), h("div.scroll.features", { onchange: preview })];
  const [cases, notice, back] = [h("div.scroll"), h("p.note"), h("div.tools")];
  const begin = h("button.primary");
  const entry = form(
    () => confirmStart({ features: chosenFeatures() }),
    fields(TERMS),
    presets,
    features,
    h("div.start", {}, begin),
  );
  const boxes = () => [...features.querySelectorAll("input")];
  const chosenFeatures = () => boxes().flatMap((box) => (box.checked ? [box.value] : []));
  const requiredTags = () => valuesOf(entry).required_tags?.split(/[\s,]+/).filter(Boolean) ?? [];

  function confirmStart(choice) {
    const plan = { ...valuesOf(entry), required_tags: requiredTags(), ...choice };
    ask({
      title: `Certify ${plan.session}?`,
      text: "The run takes the venue over: each case empties every book and sets the clock.",
      confirm: "Start",
      run: () => send("POST", "/api/certification", plan).then(leave),
    });
  }

  const alone = ({ name }) =>
    button("Run alone", () => confirmStart({ cases: [name], features: chosenFeatures() }), {
      class: "plain",
    });
  const columns = [
    ["Group", (each) => muted(each.group)],
    ["Case", (each) => each.title],
    ["What the router must do", (each) => each.description, "wrap"],
    ["", alone, "actions"],
  ];

  function preview() {
    const chosen = [...chosenFeatures(), requiredTags().length && "required_tags"];
    const picked = catalogue.cases.filter(
      (each) => !each.unavailable && each.features.every((name) => chosen.includes(name)),
    );
    begin.textContent = `Start ${plural(picked.length, "case")}…`;
    show(cases, table(columns, picked, { key: (each) => each.name }));
  }

  function preset(text, wanted, title) {
    const choose = () => {
      for (const box of boxes()) if (!box.disabled) box.checked = wanted(box.value);
      preview();
    };
    return button(text, choose, { title });
  }

  const isInPlan = (plan, name) =>
    plan.features.includes(name) ||
    (plan.features.includes("all") &&
      !catalogue.features.find((each) => each.name === name).by_name_only);

  async function refresh(run, urgent) {
    show(back, run.state !== "idle" && button("Back to the last run", leave));
    if (catalogue && !urgent) return;
    const { session } = entry.elements;
    catalogue = await get("/api/certification/catalogue", { session: session.value });
    show(session, optionsOf(catalogue.sessions.map((name) => [name, name])));
    show(
      presets,
      muted("Features"),
      preset("All", () => true),
      catalogue.plans.map((plan) =>
        preset(words(plan.name), (name) => isInPlan(plan, name), plan.description),
      ),
      preset("Fewest", () => false),
    );
    show(features, catalogue.features.filter(({ name }) => name !== "required_tags").map(featureBox));
    show(notice, catalogue.notice);
    preview();
  }

  const element = h(
    "div.split.setup",
    { hidden: true },
    panel("New run", back, entry),
    panel("Cases to run", null, cases, notice),
  );
  return { element, refresh };
}

function featureBox({ name, description, always, on_request, unavailable }) {
  const box = field({
    type: "checkbox",
    label: h("span", {}, description, unavailable && muted(`. ${unavailable}`)),
    value: name,
    checked: !unavailable && !on_request,
    disabled: always || Boolean(unavailable),
  });
  box.dataset.key = `${name} ${unavailable}`; // a tick must not outlast the feature
  return box;
}
