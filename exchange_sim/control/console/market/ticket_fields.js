// The order form's fields, named as POST /api/orders takes them.

const shares = (name, label, more) => ({ name, label, inputmode: "numeric", ...more });
const dollars = (name, label, more) => ({ name, label, inputmode: "decimal", ...more });
const flag = (name, label) => ({ name, label, type: "checkbox" });
const choice = (name, label, options, unset = "None") => ({
  name,
  label,
  options: { "": unset, ...options },
});

export const USUAL = [
  {
    name: "side",
    label: "Side",
    options: { buy: "Buy", sell: "Sell", sell_short: "Sell short", cross: "Cross" },
  },
  shares("quantity", "Quantity", { value: 1000, required: true }),
  dollars("price", "Limit price", { placeholder: "Market" }),
  choice(
    "duration",
    "Duration",
    { ioc: "IOC", fok: "FOK", gtc: "GTC", gtd: "GTD", open: "On open", close: "MOC or LOC" },
    "Day",
  ),
  { name: "broker", label: "Broker", value: 99, inputmode: "numeric", required: true },
];

export const INSTRUCTIONS = [
  shares("display", "Iceberg display"),
  dollars("stop_price", "Stop price"),
  shares("min_quantity", "MinQty"),
  shares("min_interaction", "Interaction size"),
  choice("peg", "Peg", {
    midpoint: "Midpoint",
    primary: "Primary",
    market: "Market",
    improvement: "Min. improvement",
  }),
  dollars("peg_offset", "Peg offset"),
  choice("protection", "Order protection", { reprice: "Reprice", cancel: "Cancel" }, "Directed"),
  choice("seek_dark", "Seek dark", { better: "Inside the NBBO", up_to: "Up to the NBBO" }),
  choice("conditional", "Conditional", {
    conditional: "Conditional",
    firm_up: "Firm-up",
    firm_up_sweep: "Firm-up, sweep",
    opt_in: "Dark opt-in",
  }),
  { name: "invitation", label: "Invitation id" },
  choice("self_trade", "Self-trade", {
    newest: "Cancel newest",
    oldest: "Cancel oldest",
    decrement: "Decrement",
    manage: "Manage",
  }),
  { name: "self_trade_key", label: "Self-trade key" },
  choice("cross", "Cross type", {
    regular: "Regular",
    internal: "Internal",
    basis: "Basis",
    vwap: "VWAP",
    contingent: "Contingent",
    extended: "Extended session",
  }),
  { name: "expires", label: "GTD expiry", type: "date" },
  { name: "client_id", label: "ClOrdID" },
  { name: "trader", label: "Trader" },
  flag("dark", "Dark"),
  flag("post_only", "Post only"),
  flag("anonymous", "Anonymous"),
  flag("jitney", "Jitney"),
  flag("bypass", "Bypass"),
  flag("long_life", "Long Life"),
  flag("closing_offset", "Closing Offset"),
  flag("short_exempt", "Short-marking exempt"),
];
