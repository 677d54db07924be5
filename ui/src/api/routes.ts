// What all of the hub's routes share. Every failure is a Problem.
import type {
  Backend,
  DroppedFile,
  HubAnswer,
  HubRequest,
} from "../backend/backend";
import type * as Api from "./generated/api";
import { Problem } from "./problem";

type Method = HubRequest["method"];

const UNREACHABLE =
  "The hub cannot be reached. Try again when the connection is back.";

/** Builds a path, percent-encoding whatever is put into it. */
export function at(
  parts: TemplateStringsArray,
  ...values: (string | number)[]
): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** A query string without the nulls. A list is joined by commas. */
export function query(
  values: Record<string, string | string[] | number | null | undefined>,
): string {
  return Object.entries(values)
    .filter(([, value]) => value != null)
    .map(([name, value]) => at`${name}=${String(value)}`)
    .join("&");
}

async function bodyOf(asked: Promise<HubAnswer>): Promise<ArrayBuffer> {
  const answer = await asked.catch(() => {
    throw new Problem(UNREACHABLE);
  });
  if (answer.status >= 300) throw Problem.answered(answer);
  return answer.body;
}

function parsed<Answer>(body: ArrayBuffer): Answer {
  return JSON.parse(new TextDecoder().decode(body));
}

export class Routes {
  readonly #backend: Pick<Backend, "request">;

  constructor(backend: Pick<Backend, "request">) {
    this.#backend = backend;
  }

  protected async list<Item>(path: string): Promise<Item[]> {
    return (await this.json<Api.Page<Item>>("GET", path)).items;
  }

  protected async everyPage<Item>(path: string): Promise<Item[]> {
    const items: Item[] = [];
    let after: string | null = null;
    do {
      const page: Api.Page<Item> = await this.json(
        "GET",
        after ? `${path}?${query({ after })}` : path,
      );
      items.push(...page.items);
      after = page.next;
    } while (after);
    return items;
  }

  protected async json<Answer>(
    method: Method,
    path: string,
    content?: object,
  ): Promise<Answer> {
    return parsed(await this.send(method, path, content));
  }

  protected async upload<Answer>(
    path: string,
    file: DroppedFile,
  ): Promise<Answer> {
    return parsed(await bodyOf(file.send(path)));
  }

  protected async send(
    method: Method,
    path: string,
    content?: object,
  ): Promise<ArrayBuffer> {
    const body =
      content === undefined || content instanceof Blob
        ? content
        : new Blob([JSON.stringify(content)], { type: "application/json" });
    return bodyOf(this.#backend.request({ method, path, body }));
  }
}
