// Where the member is, and what that has changed for them, in words.
import type { Capability, Cause, Policy } from "../../api/generated/api";
import { lookUp } from "../../live/by-id";
import type { Picture } from "../../live/picture.svelte";
import { listed } from "../../shell/wording";
import { byImportance } from "../../zones/appearance";
import { hasShape } from "../../zones/shape";
import { dispatchChannel, whyNoCall } from "../talk/channels";
import { PHRASES } from "./phrases";

export interface Situation {
  title: string;
  sentences: string[];
  /** Whether anything has been taken away. */
  restricted: boolean;
}

interface Change {
  phrase: string;
  cause: Cause;
  loss: boolean;
}

const CALLS: Capability[] = ["take_floor", "call_group", "call_dispatcher"];

/** Null where no zone or dispatcher has anything to say. */
export function situationOf(
  policy: Policy,
  picture: Picture,
): Situation | null {
  const changes = changesIn(policy);
  const [title, titled] = titleOf(changes, picture) ?? [];
  if (!title) return null;
  const where = (cause: Cause) => {
    if (cause.kind === "zone") return " here";
    if (cause.kind === titled) return "";
    return cause.kind === "outside"
      ? ` outside ${picture.zones.get(cause.zone)?.name ?? "your zone"}`
      : ", by a dispatcher's order";
  };
  const sentences = changes.map(
    ({ phrase, cause }) => `${phrase}${where(cause)}.`,
  );
  if (
    CALLS.some((name) => !policy.capabilities[name] && policy.exceptions[name])
  )
    sentences.push(
      whyNoCall(dispatchChannel(picture), policy, picture)
        ? "Distress always works."
        : "You can call the dispatcher.",
    );
  return { title, sentences, restricted: changes.some(({ loss }) => loss) };
}

/** Whether the member can now talk to, or hear, others than before. Distress has its own tones. */
export function changesVoice(before: Policy, now: Policy): boolean {
  const differs = (name: Capability) =>
    before.capabilities[name] !== now.capabilities[name];
  return !now.distress && (CALLS.some(differs) || differs("listen"));
}

function changesIn({ capabilities, exceptions, grounds }: Policy): Change[] {
  const changes: Change[] = [];
  for (const name of Object.keys(PHRASES) as Capability[]) {
    const [cause, { on, off }] = [exceptions[name], PHRASES[name]];
    const loss = !capabilities[name];
    const phrase = loss ? !on && off : on;
    if (cause && phrase) changes.push({ phrase, cause, loss });
  }
  // A page can switch off no app, so it asks the person to.
  for (const [feature, cause] of Object.entries(grounds.disabled_features)) {
    const isCamera = feature.toLowerCase() === "camera";
    const phrase = isCamera ? "The camera is off" : `Do not use ${feature}`;
    changes.push({ phrase, cause, loss: true });
  }
  return changes.filter(({ cause }) =>
    ["zone", "outside", "override"].includes(cause.kind),
  );
}

/** With the kind of cause that it names, which the sentences then need not repeat. */
function titleOf(
  changes: Change[],
  picture: Picture,
): [string, Cause["kind"]] | null {
  const zones = lookUp(picture.zones, picture.me?.zones ?? []).sort(
    byImportance,
  );
  if (zones.length > 0) {
    const names = listed(zones.map(({ name }) => name));
    return [
      `${zones.some(hasShape) ? "You are in" : "You are one of"} ${names}`,
      "zone",
    ];
  }
  // The hub does not show the field a zone that moves with somebody else.
  if (changes.some(({ cause }) => cause.kind === "zone"))
    return ["You are in a zone", "zone"];
  const cause = changes[0]?.cause;
  if (cause?.kind === "outside") {
    const name = picture.zones.get(cause.zone)?.name ?? "your zone";
    return [`You are outside ${name}`, "outside"];
  }
  return cause ? ["Set by a dispatcher", "override"] : null;
}
