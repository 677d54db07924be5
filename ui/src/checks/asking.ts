// A question that a dispatcher asks, once or again and again.
import type { CheckKind, Question, RuleTerms } from "../api/generated/api";
import { CHECK_NAMES } from "./board";

export type Asking = Exclude<CheckKind, "evacuation">;

export const ASKINGS: Record<
  Asking,
  { text: string; silence: string; usualEveryS: number }
> = {
  welfare: {
    text: "Are you all right?",
    silence: "Whoever does not answer is called, and then is in distress.",
    usualEveryS: 600,
  },
  roll_call: {
    text: "Roll call",
    silence: "Whoever does not answer is shown as missing.",
    usualEveryS: 1200,
  },
};

export function timerRule(
  asking: Asking,
  question: Question,
  every_s: number,
): RuleTerms {
  return {
    name: CHECK_NAMES[asking],
    when: { every_s },
    who: null,
    then: [
      asking === "welfare" ? { check: question } : { roll_call: question },
    ],
    paused: false,
  };
}
