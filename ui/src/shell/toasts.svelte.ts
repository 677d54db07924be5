// Short messages about things that have just happened. Bad news stays until it is dismissed.
import { Problem } from "../api/problem";
import { capitalised } from "./wording";

export interface Toast {
  id: number;
  tone: "busy" | "good" | "warn" | "bad";
  text: string;
  details: string[];
  action?: { label: string; act: () => unknown };
}

const GOOD_NEWS_MS = 6000;
const TIME_TO_ACT_MS = 30_000;
const MOST_SHOWN = 3;

export class Toasts {
  shown = $state.raw<Toast[]>([]);
  #issued = 0;

  /** Returns the toast's id. */
  say(
    tone: Toast["tone"],
    text: string,
    details: string[] = [],
    action?: Toast["action"],
  ): number {
    const id = ++this.#issued;
    const others = this.shown.filter((toast) => toast.text !== text);
    const all = [...others, { id, tone, text, details, action }];
    const recent = all.slice(-MOST_SHOWN);
    this.shown = all.filter(
      (toast) => toast.tone === "bad" || recent.includes(toast),
    );
    if (tone === "good")
      setTimeout(
        () => this.dismiss(id),
        action ? TIME_TO_ACT_MS : GOOD_NEWS_MS,
      );
    return id;
  }

  failed(text: string, error: unknown): void {
    this.say("bad", text, [capitalised(Problem.of(error).message)]);
  }

  dismiss(id: number): void {
    this.shown = this.shown.filter((toast) => toast.id !== id);
  }
}
