// A symbol's state and prices, with its halt, its delayed opening and its away quote.

import { button } from "../lib/actions.js";
import { path, send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { h } from "../lib/dom.js";
import { count, quote, words } from "../lib/format.js";
import { badge, facts } from "../lib/parts.js";

export function summary(book) {
  const address = path`/api/symbols/${book.symbol}`;
  return [
    h("div.name", {}, h("h2", {}, book.symbol), badge(book.state)),
    facts({
      "Last sale": book.last_sale,
      NBBO: quote(book.nbbo),
      "Away quote": quote(book.away_quote),
      "Prior close": book.prior_close,
      Open: book.opening_price,
      Close: book.closing_price,
      "Board lot": count(book.board_lot),
    }),
    h(
      "div.tools",
      {},
      button("Away quote…", () => askForAwayQuote(book, address)),
      book.state === "opening_delayed" &&
        button("Open now", () => send("POST", `${address}/open`), { class: "primary" }),
      book.state === "halted"
        ? button("Resume", () => send("POST", `${address}/resume`), { class: "primary" })
        : button("Halt…", () => confirmHalt(book, address)),
    ),
    pause(book),
  ];
}

/** Why the symbol is not trading, and until when. */
function pause({ state, halt_cause: cause, resumes_at: resumes, opens_at: opens }) {
  if (state === "halted") {
    const by = cause && cause !== "operator" ? words(cause) : "Halted by the operator";
    return h("p.note.warn", {}, resumes ? `${by}, until ${resumes}.` : `${by}.`);
  }
  if (state !== "opening_delayed") return null;
  const why = opens
    ? `The opening price is too far from the prior close. It opens at ${opens}.`
    : "The opening waits until every guaranteed order can fill.";
  return h("p.note.warn", {}, why);
}

function askForAwayQuote({ symbol, away_quote: away }, address) {
  ask({
    title: `Away quote for ${symbol}`,
    text:
      "The best prices on other marketplaces. Leave a side empty for none. " +
      "Background orders, where they are on, move it again.",
    inputs: [
      { name: "bid", label: "Bid", value: away.bid, inputmode: "decimal" },
      { name: "ask", label: "Ask", value: away.ask, inputmode: "decimal" },
    ],
    confirm: "Set",
    run: (values) => send("PUT", `${address}/away-quote`, values),
  });
}

function confirmHalt({ symbol }, address) {
  ask({
    title: `Halt ${symbol}?`,
    text: "Orders are taken as in pre-open, and the symbol reopens with a call.",
    inputs: [{ name: "full", label: "Full halt: cancels only", type: "checkbox" }],
    confirm: "Halt",
    danger: true,
    run: (values) => send("POST", `${address}/halt`, values),
  });
}
