// Where a browser gets its token from: a link, or what it kept from last time.
import type { Identity } from "../api/generated/api";
import { recall, store } from "../shell/storage";

const KEY = "token";

function splitLink(link: string): [string, URLSearchParams] {
  const [address = "", fragment] = link.trim().split("#");
  return [address, new URLSearchParams(fragment)];
}

/** The token in a console link, or the text itself when it is no link. */
export function tokenIn(text: string): string {
  return splitLink(text)[1].get("token") ?? text.trim();
}

/** Whether it can travel in a header and a WebSocket subprotocol at all. */
export function isWellFormed(token: string): boolean {
  return /^[\w.~+-]+$/.test(token);
}

/** A link that signs in, and pins the hub's certificate. What the address already pins is kept. */
export function joinLink(
  hubUrl: string,
  token: string,
  identity?: Identity,
): string {
  const [address, fragment] = splitLink(hubUrl);
  for (const pin of ["fingerprint", "authority"] as const)
    if (identity?.[pin]) fragment.set(pin, identity[pin]);
  fragment.delete("token");
  fragment.set("token", token);
  return `${address.replace(/\/$/, "")}/#${fragment}`;
}

/** Takes the token out of the address, so that it is not bookmarked or read over a shoulder. */
export function takeTokenFromAddress(): string | null {
  const token = splitLink(location.hash)[1].get("token");
  if (token)
    history.replaceState(null, "", location.pathname + location.search);
  return token;
}

export function keptToken(): string | null {
  const token = recall(KEY);
  return typeof token === "string" ? token : null;
}

export function keepToken(token: string | null): void {
  store(KEY, token);
}
