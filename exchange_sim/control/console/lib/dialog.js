// A question that must be answered before something is done.

import { h } from "./dom.js";
import { fields, form } from "./forms.js";

/** `run` gets the fields' values. If the venue refuses, the dialog stays open and says why. */
export function ask({ title, text, inputs = [], confirm, danger = false, run }) {
  const submit = async (values) => {
    await run(values);
    dialog.close();
  };
  const back = { type: "button", onclick: () => dialog.close(), autofocus: !inputs.length };
  const dialog = h(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    h("h2", {}, title),
    form(
      submit,
      text && h("p", {}, text),
      inputs.length > 0 && fields(inputs),
      h(
        "div.buttons",
        {},
        h("button", back, "Go back"),
        h(danger ? "button.danger" : "button.primary", {}, confirm),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
