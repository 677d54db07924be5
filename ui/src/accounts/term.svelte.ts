// When this device's sign-in ends, if it is one that does.
import type { SignInTerm } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import type { AccountRoutes } from "./routes";

const NOTICE_MS = 30 * 60_000;
/** Of a short sign-in, so that it does not begin with the notice. */
const NOTICE_SHARE = 0.25;

/** Null while it is too early to speak of it. */
export function timeLeft(
  expires: string,
  began: string,
  nowMs: number,
): number | null {
  const endMs = Date.parse(expires);
  const noticeMs = Math.min(
    NOTICE_MS,
    (endMs - Date.parse(began)) * NOTICE_SHARE,
  );
  return endMs - nowMs <= noticeMs ? Math.max(0, endMs - nowMs) : null;
}

export function endingInWords(leftMs: number): string {
  const minutes = Math.ceil(leftMs / 60_000);
  return `Your sign-in ends in ${minutes > 1 ? `${minutes} min` : "under a minute"}`;
}

export class Term {
  /** It stays after the sign-in has ended, so that the screen can say so. */
  held = $state.raw<SignInTerm | null>(null);
  readonly #routes: AccountRoutes;

  constructor(routes: AccountRoutes) {
    this.#routes = routes;
  }

  /** For each new connection. With no answer, the next one asks again. */
  async learn(): Promise<void> {
    this.held = await this.#routes.term().catch(() => this.held);
  }

  leftMs({ me, nowMs }: Pick<Picture, "me" | "nowMs">): number | null {
    const { held } = this;
    const device = me?.devices.find(({ id }) => id === held?.id);
    return held && device
      ? timeLeft(held.expires, device.enrolled, nowMs)
      : null;
  }
}
