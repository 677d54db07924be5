// Which news calls for the distress alarm, and which for the warning tone.
import type {
  Agenda,
  Alert,
  AlertId,
  Check,
  MemberId,
  Update,
} from "../api/generated/api";

export class Alarms {
  #me: MemberId = "";
  readonly #ringing = new Set<AlertId>();
  /** Warnings and checks come again with each mark and answer, and after each reconnection. */
  readonly #sounded = new Set<string>();
  #listener = "";
  #checkIns: string[] = [];

  /** Only the hub ends it: a lost link changes nothing. */
  get ringing(): boolean {
    return this.#ringing.size > 0;
  }

  /** Returns whether the update brings this member a new warning, or a check or check-in that awaits them. */
  follow(update: Update): boolean {
    const before = this.#sounded.size;
    if (update.type === "snapshot") return this.#restart(update);
    if (update.type === "agenda") return this.#noteAgenda(update);
    if (update.type === "alerts") this.#noteAlerts(update.alerts);
    if (update.type === "checks") this.#noteChecks(update.checks);
    if (update.type === "messages") {
      for (const { id, warning, marks } of update.messages)
        if (warning && marks[this.#me] === "sent")
          this.#sounded.add(`warning ${id}`);
    }
    return this.#sounded.size > before;
  }

  forget(): void {
    this.#ringing.clear();
  }

  #restart({
    hub,
    me,
    alerts,
    checks,
    agenda,
  }: Extract<Update, { type: "snapshot" }>): boolean {
    const listener = `${hub} ${me}`;
    if (listener !== this.#listener) this.#sounded.clear();
    if (listener !== this.#listener) this.#checkIns = [];
    const before = this.#sounded.size;
    this.#listener = listener;
    this.#me = me;
    this.forget();
    this.#noteAlerts(alerts);
    this.#noteChecks(checks);
    return this.#noteAgenda(agenda) || this.#sounded.size > before;
  }

  /** Somebody who leaves and comes back is asked again, and must hear it again. */
  #noteAgenda({ check_ins }: Agenda): boolean {
    const isNew = check_ins.some((id) => !this.#checkIns.includes(id));
    this.#checkIns = check_ins;
    return isNew;
  }

  #noteAlerts(alerts: Alert[]): void {
    for (const { id, ringing } of alerts) {
      if (ringing) this.#ringing.add(id);
      else this.#ringing.delete(id);
    }
  }

  #noteChecks(checks: Check[]): void {
    for (const { id, closed, answers } of checks) {
      const standing = answers[this.#me]?.standing;
      if (!closed && (standing === "waiting" || standing === "called"))
        this.#sounded.add(`${standing} ${id}`);
    }
  }
}
