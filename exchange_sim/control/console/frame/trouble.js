// The banner for a venue that is unreachable, wants its token, or refuses a refresh.

import { ApiError } from "../lib/api.js";
import { h, show } from "../lib/dom.js";
import { field, form } from "../lib/forms.js";
import { keepToken, storedToken } from "../lib/token.js";

const banner = document.getElementById("trouble");
let lastAnswer = null;

export function showTrouble(error) {
  document.body.classList.toggle("stale", error?.status === 0 || error?.status === 401);
  if (error === null) {
    lastAnswer = new Date();
    show(banner);
  } else if (error.status === 401) {
    askForToken();
  } else if (error.status === 0) {
    const since = lastAnswer && ` What you see is from ${lastAnswer.toTimeString().slice(0, 8)}.`;
    show(banner, h("p", {}, h("strong", {}, "The venue is unreachable."), since, " Trying again."));
  } else {
    show(banner, h("p", {}, h("strong", {}, "This view cannot be refreshed. "), error.message));
    if (!(error instanceof ApiError)) reportError(error);
  }
}

function askForToken() {
  if (!banner.querySelector("form")) {
    const keep = ({ token = "" }) => {
      keepToken(token);
      entry.reset();
    };
    const entry = form(
      keep,
      field({ name: "token", label: "Token", type: "password", required: true }),
      h("button.primary", {}, "Unlock"),
    );
    banner.replaceChildren(h("p"), entry);
    entry.elements.token.focus();
  }
  show(
    banner.firstChild,
    h("strong", {}, storedToken() ? "The venue refused that token." : "This venue needs its token."),
    " It is the api_token setting, or what the venue printed when it started.",
  );
}
