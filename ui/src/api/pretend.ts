// A Hub for unit tests, whose routes are answered by a function. Throwing in it is a dead link.
import { Hub } from "./hub";

export function pretendHub(answer: (route: string, body: unknown) => unknown) {
  return new Hub({
    async request({ method, path, body }) {
      const isJson = body?.type === "application/json";
      const sent = isJson ? JSON.parse(await body.text()) : body;
      const json = JSON.stringify(
        (await answer(`${method} ${path}`, sent)) ?? null,
      );
      return { status: 200, body: new TextEncoder().encode(json).buffer };
    },
  });
}
