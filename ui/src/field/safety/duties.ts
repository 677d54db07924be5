// What waits for a press from the member: checks, warnings and a mate's alarm. Nothing else answers them.
import type { Alert, Check, Message } from "../../api/generated/api";
import { isOwed } from "../../checks/board";
import { isUnread } from "../../messages/conversations";
import type { Field } from "../field.svelte";
import type { Errands } from "../link/errands.svelte";

type Parts = Pick<
  Field,
  "hub" | "picture" | "mailbox" | "handset" | "distress" | "openings"
>;

export class Duties {
  readonly #errands: Errands;
  readonly #parts: Parts;

  constructor(errands: Errands, parts: Parts) {
    this.#errands = errands;
    this.#parts = parts;
  }

  get checks(): Check[] {
    const { checks, meId } = this.#parts.picture;
    return [...checks.values()].filter(
      ({ closed, answers }) => !closed && isOwed(answers[meId ?? ""]?.standing),
    );
  }

  /** The latest first. */
  get warnings(): Message[] {
    const { mailbox, picture } = this.#parts;
    return mailbox.warnings.filter((warning) =>
      isUnread(warning, picture.meId),
    );
  }

  get matesInDistress(): Alert[] {
    const { alerts, meId } = this.#parts.picture;
    return [...alerts.values()].filter(({ member }) => member !== meId);
  }

  /** Whether anything still awaits its press. */
  get isPressing(): boolean {
    const ringing = this.matesInDistress.filter(({ ringing }) => ringing);
    return [...this.checks, ...this.warnings, ...ringing].some(
      (duty) => !this.standingOf(duty),
    );
  }

  /** Of the press that has been given, while the hub does not have it. */
  standingOf({ id }: Check | Message | Alert) {
    return this.#errands.standingOf(id);
  }

  answer({ id }: Check, ok: boolean): void {
    const { hub, distress } = this.#parts;
    // A call for help must outlast a reload, a disabled phone and a check that has closed.
    const failed = ok ? undefined : () => distress.raise();
    void this.#errands.run(
      id,
      () => hub.safety.answerCheck(id, { ok }),
      failed,
    );
  }

  acknowledge(warning: Message): void {
    void this.#errands.run(warning.id, () =>
      this.#parts.mailbox.acknowledge(warning),
    );
  }

  /** The sound stops at once, for a siren that needs the hub to stop would drown the rescue. */
  silence(alert: Alert): void {
    const { hub, handset } = this.#parts;
    handset.radio.follow({
      type: "alerts",
      alerts: [{ ...alert, ringing: false }],
    });
    void this.#errands.run(alert.id, () =>
      hub.safety.actOnAlert(alert.id, "silence"),
    );
  }

  stopOpenings(): void {
    const { hub, picture, openings } = this.#parts;
    openings.stop();
    void this.#errands.run("openings", () =>
      hub.safety.closeRemote(picture.meId ?? ""),
    );
  }
}
