// A Hub for unit tests, whose routes are answered by a function. Throwing in it is a dead link.
import { Hub } from "./hub";

class Refusal {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly detail: string,
    readonly field?: string,
  ) {}
}

/** For the function to return. */
export function refusal(
  status: number,
  code: string,
  detail = code,
  field?: string,
) {
  return new Refusal(status, code, detail, field);
}

export function pretendHub(answer: (route: string, body: unknown) => unknown) {
  return new Hub({
    async request({ method, path, body }) {
      const isJson = body?.type === "application/json";
      const sent = isJson ? JSON.parse(await body.text()) : body;
      const answered = (await answer(`${method} ${path}`, sent)) ?? null;
      const status = answered instanceof Refusal ? answered.status : 200;
      return {
        status,
        body: new TextEncoder().encode(JSON.stringify(answered)).buffer,
      };
    },
  });
}
