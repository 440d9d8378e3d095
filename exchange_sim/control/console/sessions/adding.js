// The dialog that adds a session, or a template for many.

import { send } from "../lib/api.js";
import { ask } from "../lib/dialog.js";
import { fileName } from "../lib/format.js";
import { go } from "../lib/route.js";

const same = (names) => Object.fromEntries(names.map((name) => [name, name]));

const inputs = ({ marketplaces, dialects }) => [
  { name: "comp_id", label: "SenderCompID", placeholder: "ROUTER1, or QA-*", required: true },
  { name: "broker", label: "Broker number", inputmode: "numeric", required: true },
  { name: "name", label: "Name", placeholder: "Its SenderCompID" },
  { name: "target", label: "TargetCompID", placeholder: "Its marketplace's" },
  { name: "marketplace", label: "Marketplace", options: same(marketplaces) },
  { name: "fix_version", label: "Version", options: same(["FIX.4.2", "FIX.4.4"]) },
  {
    name: "dialect",
    label: "Dialect",
    options: Object.fromEntries(dialects.map((dialect) => [dialect, fileName(dialect)])),
  },
  {
    name: "unknown_tags",
    label: "Unknown tags",
    options: { "": "As its dialect says", reject: "Reject", ignore: "Ignore", echo: "Echo" },
  },
  {
    name: "role",
    label: "Role",
    options: { orders: "Orders", drop_copy: "Drop copy", market_data: "Market data" },
  },
  { name: "drop_copy", label: "A drop copy gets", options: { fills: "Fills", all: "All reports" } },
  { name: "password", label: "Password", type: "password", autocomplete: "new-password" },
  { name: "rate_limit", label: "Messages a second", inputmode: "numeric", placeholder: "No limit" },
  { name: "reset_at", label: "Numbers reset at", placeholder: "Never, or 17:30" },
  { name: "broadcasts", label: "Broadcasts", type: "checkbox", checked: true },
  { name: "reset_on_logon", label: "Reset on logon", type: "checkbox" },
  { name: "cancel_on_disconnect", label: "Cancel on disconnect", type: "checkbox" },
];

/** `choices` has the venue's `marketplaces` and `dialects`. */
export function askForSession(choices) {
  ask({
    title: "Add a session",
    text: "A SenderCompID with a * is a template: each client that matches gets its own session.",
    inputs: inputs(choices),
    confirm: "Add",
    run: async (settings) => {
      const added = await send("POST", "/api/sessions", settings);
      go("sessions", { session: added.name });
    },
  });
}
