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

  function confirmStart(choice) {
    const plan = { ...valuesOf(entry), ...choice };
    ask({
      title: `Certify ${plan.session}?`,
      text: "The run takes the venue over: each case empties every book and sets the clock.",
      confirm: "Start",
      run: () => send("POST", "/api/certification", plan).then(leave),
    });
  }

  const alone = ({ name }) =>
    button("Run alone", () => confirmStart({ cases: [name] }), { class: "plain" });
  const columns = [
    ["Group", (each) => muted(each.group)],
    ["Case", (each) => words(each.name)],
    ["What the router must do", (each) => each.description, "wrap"],
    ["", alone, "actions"],
  ];

  function preview() {
    const chosen = chosenFeatures();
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
        preset(words(plan.name), (name) => plan.features.includes(name), plan.description),
      ),
      preset("Fewest", () => false),
    );
    show(features, catalogue.features.map(featureBox));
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

function featureBox({ name, description, always, unavailable }) {
  const box = field({
    type: "checkbox",
    label: h("span", {}, description, unavailable && muted(`. ${unavailable}`)),
    value: name,
    checked: !unavailable,
    disabled: always || Boolean(unavailable),
  });
  box.dataset.key = `${name} ${unavailable}`; // a tick must not outlast the feature
  return box;
}
