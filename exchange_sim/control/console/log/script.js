// Save a session's messages as a script that plays them again.

import { download, get } from "../lib/api.js";
import { ask } from "../lib/dialog.js";

/** `chosen` is the session in the log's filter, if there is one. It is offered first. */
export async function askForScript(chosen) {
  const { sessions } = await get("/api/sessions");
  const likely = (session) => 2 * (session.name === chosen) + (session.messages_in > 0);
  const names = sessions.sort((a, b) => likely(b) - likely(a)).map((session) => session.name);
  ask({
    title: "Save as script",
    text:
      "The script has the session's orders since the last reset or midnight. " +
      "What it cannot recreate becomes a comment in it.",
    inputs: [
      {
        name: "session",
        label: "Session",
        options: new Map(names.map((name) => [name, name])),
        required: true,
        wide: true,
      },
      {
        name: "as",
        label: "The script plays",
        options: {
          venue: "The venue, to test your system",
          client: "The client, to send its messages again",
        },
        wide: true,
      },
      { name: "symbol", label: "Only this symbol" },
      { name: "order", label: "Only this ClOrdID's order" },
      { name: "anonymize", label: "Anonymize", type: "checkbox" },
    ],
    confirm: "Save",
    run: (query) => download("/api/messages/script", query),
  });
}
