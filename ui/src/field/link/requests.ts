// Requests over a link that may die quietly, and which of their failures are worth another try.
import { Problem } from "../../api/problem";
import type { HubAnswer, HubRequest } from "../../backend/backend";

const PATIENCE_MS = 10_000;
/** At the edge of coverage. */
const SLOWEST_BYTES_PER_MS = 8;

export async function request(
  token: string | null,
  { method, path, body }: HubRequest,
): Promise<HubAnswer> {
  const impatience = new AbortController();
  const timer = setTimeout(
    () => impatience.abort(),
    PATIENCE_MS + (body?.size ?? 0) / SLOWEST_BYTES_PER_MS,
  );
  const response = await fetch(`/api/v1${path}`, {
    method,
    body,
    headers: token ? { authorization: `Bearer ${token}` } : {},
    // A wipe cannot reach into the browser's HTTP cache.
    cache: "no-store",
    signal: impatience.signal,
  }).finally(() => clearTimeout(timer));
  const answer = {
    status: response.status,
    body: await response.arrayBuffer(),
  };
  // It says nothing of this request, which may go through once the phone is enabled.
  if (isShutOut(answer)) throw new Error("This device is disabled.");
  return answer;
}

function isShutOut({ status, body }: HubAnswer): boolean {
  if (status !== 403) return false;
  try {
    return (
      JSON.parse(new TextDecoder().decode(body)).code === "device_disabled"
    );
  } catch {
    return false;
  }
}

/** Whether the hub has looked at the request and said no, so that sending it again is hopeless. */
export function isRefusal(error: unknown): boolean {
  const { status } = Problem.of(error);
  return status !== null && status < 500 && ![401, 408, 429].includes(status);
}
