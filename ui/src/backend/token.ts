// Where a browser gets its token from: a link, or what it kept from last time.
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

/** The hub's address may already carry its certificate's fingerprint, which the link keeps. */
export function consoleLink(hubUrl: string, token: string): string {
  const [address, fragment] = splitLink(hubUrl);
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
