// Forms from lists of fields. Values go to the venue as typed: it knows the rules, and says why.

import { attempt } from "./actions.js";
import { h, show } from "./dom.js";

/** `options` maps values to labels, and makes a select. Other keys are the input's attributes. */
export function field({ label, options, wide, ...attributes }) {
  const pairs = options instanceof Map ? [...options] : Object.entries(options ?? {});
  const control = options
    ? h("select", { "aria-label": label, ...attributes }, optionsOf(pairs))
    : h("input", { autocomplete: "off", spellcheck: "false", ...attributes });
  if (attributes.type === "checkbox") return h("label.check", {}, control, label);
  return h("label.field", { class: wide && "wide" }, h("span", {}, label), control);
}

export const optionsOf = (pairs) =>
  pairs.map(([value, text]) => h("option", { value, "data-key": value }, text));

export const fields = (list) => h("div.fields", {}, list.map(field));

/** By name. Empty and disabled fields are left out. */
export function valuesOf(form) {
  const named = [...form.elements].filter((control) => control.name && !control.disabled);
  const values = named.map((control) => [
    control.name,
    control.type === "checkbox" ? control.checked : control.value.trim(),
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== ""));
}

/** A field that lists the venue's marketplaces, and stays out of the way if there is one. */
export const MARKETPLACE = { name: "marketplace", label: "Marketplace", options: {} };

export function offerMarketplaces(form, { marketplaces }) {
  const select = form.elements.namedItem(MARKETPLACE.name);
  show(select, optionsOf(marketplaces.map((name) => [name, name])));
  select.disabled = select.closest("label").hidden = marketplaces.length === 1;
}

export function setValues(form, values) {
  for (const [name, value] of Object.entries(values)) {
    const control = form.elements.namedItem(name);
    if (control) control.value = value;
  }
}

/** A form that gives its values to `submit`, and shows a refusal beside what was typed. */
export function form(submit, ...children) {
  const refusal = h("p.refusal", { role: "alert" });
  const onsubmit = (event) => {
    event.preventDefault();
    refusal.textContent = "";
    const complain = (text) => (refusal.textContent = text);
    attempt(element, () => submit(valuesOf(element)), complain);
  };
  const element = h("form", { onsubmit }, children, refusal);
  return element;
}

const TYPING_PAUSE_MS = 250;

/** A row of filters that apply as they are typed. */
export function filters(list, changed) {
  let timer;
  const oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(changed, TYPING_PAUSE_MS);
  };
  const onsubmit = (event) => event.preventDefault();
  return h("form.filters", { role: "search", oninput, onsubmit }, list.map(field));
}
