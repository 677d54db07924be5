// A receiver's state in words.
import type { ReceiverStatus } from "../api/generated/api";
import { formatCoordinate } from "../notation/coordinates";
import { formatDistance } from "../notation/quantities";
import { capitalised } from "../shell/wording";

export function statusInWords(status: ReceiverStatus): string {
  if (status.state === "searching") return "Waiting for a fix.";
  if (status.state === "failed") return capitalised(status.cause);
  const { accuracy_m } = status;
  const within = accuracy_m === null ? "" : ` ± ${formatDistance(accuracy_m)}`;
  return `This console is at ${formatCoordinate(status)}${within}`;
}
