// The form for a contra order, entered as any broker under the same rules as over FIX.

import { button } from "../lib/actions.js";
import { send } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { count, words } from "../lib/format.js";
import { fields, form, offerMarketplaces, setValues, valuesOf } from "../lib/forms.js";
import { badge, muted, panel } from "../lib/parts.js";
import { link } from "../lib/route.js";
import { INSTRUCTIONS, USUAL } from "./ticket_fields.js";

export function orderTicket(chosen) {
  const [submit, outcome] = [h("button.send"), h("p.outcome", { role: "status" })];
  const inUse = h("span.warn");
  const entry = form(
    enter,
    fields(USUAL),
    submit,
    outcome,
    h("details", {}, h("summary", {}, "More instructions", inUse), fields(INSTRUCTIONS)),
  );

  async function enter(values) {
    show(outcome);
    const order = await send("POST", "/api/orders", { ...values, symbol: chosen() });
    const filled = order.filled > 0 && ` ${count(order.filled)} at ${order.average_price}`;
    const ending = order.status === "cancelled" && muted(` ${order.history.at(-1).why}`);
    const why = link("Why?", "orders", { order: order.order_id });
    show(outcome, badge(order.status), filled, ending, " ", why);
  }

  /** The button says what it will do, and no instruction hides behind the closed fold. */
  function relabel() {
    const values = valuesOf(entry);
    const given = INSTRUCTIONS.filter(({ name }) => values[name]).length;
    inUse.textContent = given ? `${given} set` : "";
    submit.textContent = `${words(values.side)} ${chosen() ?? ""}`;
    submit.dataset.side = values.side;
    submit.disabled = chosen() === null;
  }

  function fillIn(values) {
    setValues(entry, values);
    relabel();
  }

  function clear() {
    entry.reset();
    relabel();
  }

  entry.oninput = relabel;
  relabel();
  return {
    element: panel("Contra order", button("Clear", clear), h("div.scroll.ticket", {}, entry)),
    fillIn,
    relabel,
    offer: (status) => offerMarketplaces(entry, status),
  };
}
