// Why a request failed, in words for the user.
import type { HubAnswer } from "../backend/backend";
import type * as Api from "./generated/api";

export class Problem extends Error {
  /** The part of the request that was wrong, such as "card.phone". */
  readonly field: string | null;
  /** Of the hub's answer; null if none came. */
  readonly status: number | null;
  /** What the hub calls it, such as "needs_projection". */
  readonly code: string | null;

  constructor(
    detail: string,
    field: string | null = null,
    status: number | null = null,
    code: string | null = null,
  ) {
    super(detail);
    this.status = status;
    this.field = field;
    this.code = code;
  }

  /** Without the path that the hub puts in front, for showing beside the field itself. */
  get reason(): string {
    const name = this.field
      ?.split(".")
      .at(-1)
      ?.replace(/_[sm]$|\[\d+]$/, "");
    return this.field && name
      ? this.message.replace(this.field, name)
      : this.message;
  }

  /** Whether it is about this part of the request, or something within it. */
  concerns(part: string): boolean {
    const rest = this.field?.startsWith(part)
      ? this.field.slice(part.length)
      : null;
    return rest !== null && /^($|[.[])/.test(rest);
  }

  static of(error: unknown): Problem {
    if (error instanceof Problem) return error;
    return new Problem(error instanceof Error ? error.message : String(error));
  }

  /** One that came inside an answer. */
  static told({ detail, field, status, code }: Api.Problem): Problem {
    return new Problem(detail, field, status, code);
  }

  static answered({ status, body }: HubAnswer): Problem {
    const fallback = `The hub refused the request (HTTP ${status}).`;
    try {
      const { detail, field, code } = JSON.parse(
        new TextDecoder().decode(body),
      );
      return new Problem(detail || fallback, field, status, code);
    } catch {
      return new Problem(fallback, null, status);
    }
  }
}
