// The market: the list of symbols, everything about one of them, and the order form.

import { find, get, path } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { empty, panel } from "../lib/parts.js";
import { widthOf } from "../lib/plot.js";
import { callPanel } from "./calls.js";
import { CLIENT_MARK, depth } from "./depth.js";
import { hiddenBooks } from "./hidden.js";
import { imbalance } from "./imbalance.js";
import { summary } from "./summary.js";
import { orderTicket } from "./ticket.js";
import { tradesPanel } from "./trades.js";
import { watchlist } from "./watchlist.js";

const DEPTH = 30;
const SLOW_EVERY = 3; // rounds between refreshes of what costs the venue most

export function marketView() {
  let symbol = null;
  let round = 0;
  const symbols = watchlist(() => symbol);
  const ticket = orderTicket(() => symbol);
  const trades = tradesPanel(() => symbol);
  const calls = callPanel();
  const head = h("section.panel.summary", { "aria-label": "Symbol" });
  const [ladder, hidden, imbalances] = [h("div.scroll"), h("div.scroll"), h("div.scroll")];
  const operatorOnly = h("span.badge.operator", {}, "Operator's view only");
  const legend = h("span.muted");
  const boards = h(
    "div.boards",
    { hidden: true },
    panel("Depth", legend, ladder),
    trades.element,
    panel("MOC imbalance", null, imbalances),
    calls.element,
  );
  const element = h(
    "div.market",
    {},
    symbols.element,
    h("div.column", {}, head, boards),
    h("div.column", {}, ticket.element, panel("Hidden books", operatorOnly, hidden)),
  );

  function choose(wanted) {
    if (!wanted || wanted === symbol) return;
    symbol = wanted;
    trades.restart();
    ticket.relabel();
  }

  async function refresh(status, urgent) {
    const consolidated = status.marketplaces.length > 1;
    element.classList.toggle("consolidated", consolidated);
    ticket.offer(status);
    trades.offer(status);
    const listed = await symbols.load();
    choose(symbol ?? listed.symbols[0]?.symbol);
    symbols.draw(listed);
    const asked = symbol;
    const address = path`/api/symbols/${asked}`;
    const book = asked && (await find(address, { depth: 1 }));
    const levels = book && (await get(`${address}/depth`, { depth: DEPTH }));
    if (asked !== symbol) return;
    boards.hidden = !book;
    if (!book) {
      const title = asked ? `${asked} is not listed` : "No symbols are listed";
      show(head, empty(title, "Choose or add one on the left."));
      show(hidden);
      return;
    }
    show(head, summary(book));
    show(ladder, depth(levels, { consolidated, take: ticket.fillIn }));
    const unprotected = consolidated && " · * unprotected";
    show(legend, h("span.warn", {}, CLIENT_MARK), " FIX client", unprotected);
    await trades.refresh();
    if (!urgent && ++round % SLOW_EVERY) return;
    const [books, held, published] = await Promise.all(
      ["hidden", "calls", "imbalances"].map((part) => get(`${address}/${part}`)),
    );
    if (asked !== symbol) return;
    show(hidden, hiddenBooks(books));
    show(imbalances, imbalance(published.imbalances, book, status, widthOf(imbalances)));
    calls.draw(held, book);
  }

  return { title: "Market", element, open: (params) => choose(params.symbol), refresh };
}
