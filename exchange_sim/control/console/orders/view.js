// Today's orders, the requests that were refused, and the history of the order that is picked.

import { downloadButton } from "../lib/actions.js";
import { find, path } from "../lib/api.js";
import { h, reveal, show } from "../lib/dom.js";
import { brokerNumber, count, words } from "../lib/format.js";
import { filters, MARKETPLACE, offerMarketplaces, valuesOf } from "../lib/forms.js";
import { pagedList } from "../lib/paged_list.js";
import { badge, empty, muted, panel, side } from "../lib/parts.js";
import { go } from "../lib/route.js";
import { orderHistory } from "./history.js";
import { rejectionsPanel } from "./rejections.js";
import { ownerName, terms } from "./terms.js";

const STATUSES = [
  "open", "new", "partly_filled", "filled", "cancelled", "rejected",
  "pending_cancel", "pending_amend",
];

const FILTERS = [
  { name: "symbol", label: "Symbol" },
  { name: "session", label: "Session" },
  { name: "broker", label: "Broker", type: "number", min: 1, max: 999 },
  { name: "client_id", label: "ClOrdID" },
  {
    name: "status",
    label: "Status",
    options: { "": "Any", ...Object.fromEntries(STATUSES.map((each) => [each, words(each)])) },
  },
  MARKETPLACE,
  { name: "clients_only", label: "Hide background orders", type: "checkbox", checked: true },
];

const COLUMNS = [
  ["Time", (order) => order.time && muted(order.time.slice(0, 8))],
  ["ClOrdID", (order) => order.client_id, "code clip"],
  ["Session", (order) => ownerName(order.session), "clip"],
  ["Broker", (order) => brokerNumber(order.broker), "num"],
  ["Symbol", (order) => order.symbol, "clip"],
  ["Side", (order) => side(order.side)],
  ["Quantity", (order) => count(order.quantity), "num"],
  ["Limit", (order) => order.price, "num"],
  ["Filled", (order) => count(order.filled), "num"],
  ["Average", (order) => order.average_price, "num"],
  ["Status", (order) => badge(order.status)],
  ["Instructions", (order) => muted(terms(order)), "grow"],
];

export function ordersView() {
  let chosen = null;
  const search = filters(FILTERS, () => list.restart());
  const query = () => valuesOf(search);
  const list = pagedList({
    name: "orders",
    columns: COLUMNS,
    query,
    key: (order) => order.order_id,
    pick: (order) => go("orders", { order: order.order_id }),
    picked: (order) => order.order_id === chosen,
    none: () => empty("No orders match", "Loosen the filters, or look among the refusals below."),
  });
  const detail = h("div.scroll");
  const exportButton = downloadButton("Export CSV", "/api/orders.csv", query);
  const rejections = rejectionsPanel(query);

  async function refreshDetail() {
    const asked = chosen;
    const order = asked && (await find(path`/api/orders/${asked}`));
    if (asked !== chosen) return;
    if (order) list.revise([order]);
    const none = asked
      ? empty(`The venue has no order ${asked}`, "Finished orders are kept until the day ends.")
      : empty("Pick an order", "Its history gives the rule behind each fill and rejection.");
    show(detail, order ? orderHistory(order) : none);
  }

  return {
    title: "Orders",
    element: h(
      "div.split",
      {},
      h(
        "div.column.footed",
        {},
        panel("Orders", exportButton, search, list.elements),
        rejections.element,
      ),
      panel("Why did this happen?", null, detail),
    ),
    open({ order }) {
      chosen = order ?? chosen;
      if (order) reveal(detail);
    },
    async refresh(status) {
      offerMarketplaces(search, status);
      await refreshDetail();
      await list.refresh();
      await rejections.refresh();
    },
  };
}
