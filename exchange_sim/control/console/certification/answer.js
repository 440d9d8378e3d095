// A person's answer to an instruction that asks how the router sees an order.

import { send } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { fields, form } from "../lib/forms.js";

const STATUSES = {
  "": "Choose…",
  open: "Open",
  filled: "Filled",
  cancelled: "Cancelled",
  rejected: "Rejected",
};

export function answerForm() {
  let number = null;
  const holder = h("div");

  // Each question gets an empty form, which later refreshes must leave alone.
  function refresh({ awaits_answer: awaited }) {
    if (awaited === number) return;
    number = awaited;
    holder.replaceChildren(...(number ? [emptyForm(number)] : []));
  }

  return { element: holder, refresh };
}

const emptyForm = (number) =>
  form(
    (values) => send("POST", "/api/certification/answers", { number, ...values }),
    fields([
      { name: "status", label: "Status", options: STATUSES, required: true },
      { name: "filled", label: "Quantity filled", inputmode: "numeric", required: true },
      { name: "open", label: "Quantity open", inputmode: "numeric", required: true },
    ]),
    h("div.toolbar", {}, h("button.primary", {}, "Answer")),
  );
