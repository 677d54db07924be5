// Why a request failed, in words for the user.
import type { HubAnswer } from "../backend/backend";

export class Problem extends Error {
  /** The part of the request that was wrong, such as "card.phone". */
  readonly field: string | null;

  constructor(detail: string, field: string | null = null) {
    super(detail);
    this.field = field;
  }

  static of(error: unknown): Problem {
    if (error instanceof Problem) return error;
    return new Problem(error instanceof Error ? error.message : String(error));
  }

  static answered({ status, body }: HubAnswer): Problem {
    const fallback = `The hub refused the request (HTTP ${status}).`;
    try {
      const { detail, field } = JSON.parse(new TextDecoder().decode(body));
      return new Problem(detail || fallback, field);
    } catch {
      return new Problem(fallback);
    }
  }
}
