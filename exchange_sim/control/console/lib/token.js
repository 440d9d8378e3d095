// The control API's token. It lives in this tab's session storage, and is never shown.

const KEY = "exchange-sim-token";
const SENDABLE = /^[ -~]+$/; // anything else would make fetch() throw

export const storedToken = () => sessionStorage.getItem(KEY);

export function keepToken(token) {
  if (SENDABLE.test(token)) sessionStorage.setItem(KEY, token);
}

export function takeTokenFromAddress() {
  const given = location.hash.match(/^#token=(.*)/)?.[1];
  if (given === undefined) return;
  history.replaceState(null, "", location.pathname);
  try {
    keepToken(decodeURIComponent(given));
  } catch {
    keepToken(given); // a bare % is part of the token
  }
}
