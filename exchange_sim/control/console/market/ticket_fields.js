// The order form's fields, named as POST /api/orders takes them.

import { MARKETPLACE } from "../lib/forms.js";

const CONTRA_BROKER = 88; // as in the pytest plugin; 99 is the odd lot dealer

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
  { name: "broker", label: "Broker", value: CONTRA_BROKER, inputmode: "numeric", required: true },
  MARKETPLACE,
];

export const INSTRUCTIONS = [
  shares("display", "Iceberg display"),
  shares("display_range", "Random display range"),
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
  choice("contra_midpoint", "Contra midpoint only", { only: "CMO+", sweep: "CMO+ sweep" }),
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
    no_match: "No match",
  }),
  { name: "self_trade_key", label: "Self-trade key" },
  choice("cross", "Cross type", {
    regular: "Regular",
    internal: "Internal",
    basis: "Basis",
    vwap: "VWAP",
    contingent: "Contingent",
    extended: "Extended session",
    nav: "Net asset value",
  }),
  { name: "expires", label: "GTD expiry", type: "date" },
  { name: "expire_time", label: "Expiry time", placeholder: "15:30" },
  { name: "special_terms", label: "Special terms", placeholder: "Cash" },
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
  flag("threshold_reprice", "Reprice at a threshold"),
  flag("provide_dark", "Provide dark liquidity"),
  flag("cancel_below_minimum", "Cancel below minimum"),
  flag("jitney_buy", "Cross: jitney buy side"),
  flag("jitney_sell", "Cross: jitney sell side"),
];
