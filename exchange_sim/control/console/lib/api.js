// Calls to the control API.

import { h } from "./dom.js";
import { storedToken } from "./token.js";

const READ_TIMEOUT_MS = 10_000;

/** `status` is 0 when the venue gave no answer. */
export class ApiError extends Error {
  constructor(text, status) {
    super(text);
    this.status = status;
  }
}

/** A tag for paths: path`/api/orders/${id}` escapes each value. */
export const path = (parts, ...values) =>
  String.raw({ raw: parts }, ...values.map(encodeURIComponent));

export function withQuery(address, query = {}) {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  return given.length ? `${address}?${new URLSearchParams(given)}` : address;
}

async function request(address, options, read) {
  const token = storedToken();
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  let response;
  try {
    response = await fetch(address, { ...options, headers });
    if (response.ok) return await read(response);
  } catch {
    throw new ApiError("The venue does not answer", 0);
  }
  const answer = await response.json().catch(() => ({}));
  throw new ApiError(answer.detail ?? `The venue answered ${response.status}`, response.status);
}

const asJson = (response) => response.json();

export const get = (address, query) =>
  request(withQuery(address, query), { signal: AbortSignal.timeout(READ_TIMEOUT_MS) }, asJson);

/** Null for a thing that the venue does not have, such as an order from before a reset. */
export const find = (address, query) =>
  get(address, query).catch((error) => {
    if (error.status === 404) return null;
    throw error;
  });

/** No timeout: a long jump of the clock takes as long as it takes. */
export const send = (method, address, body) =>
  request(address, { method, body: body && JSON.stringify(body) }, asJson);

/** A plain link could not carry the token, so fetch the file and hand it to the browser. */
export function download(address, query) {
  return request(withQuery(address, query), {}, async (response) => {
    const named = response.headers.get("content-disposition")?.match(/filename="(.+)"/);
    const href = URL.createObjectURL(await response.blob());
    h("a", { href, download: named?.[1] ?? address.split("/").at(-1) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
