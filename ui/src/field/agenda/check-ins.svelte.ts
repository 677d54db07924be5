// Checking in to an incident, and out of it. Like any answer, each is tried until the hub has it.
import type { IncidentId } from "../../api/generated/api";
import type { Hub } from "../../api/hub";
import { Problem } from "../../api/problem";
import { passwordRefusal } from "../../incidents/refused-password";
import type { Picture } from "../../live/picture.svelte";
import type { Errands } from "../link/errands.svelte";

const REMIND_MS = 30_000;

export class CheckIns {
  /** Why the password was not taken. */
  problem = $state<string | null>(null);
  #putOff = $state.raw<IncidentId[]>([]);
  #calledAtMs: number | null = null;
  readonly #errands: Errands;
  readonly #hub: Hub;
  readonly #picture: Picture;

  constructor(errands: Errands, hub: Hub, picture: Picture) {
    this.#errands = errands;
    this.#hub = hub;
    this.#picture = picture;
  }

  get asked(): IncidentId[] {
    const { check_ins } = this.#picture.agenda;
    return check_ins.filter((id) => !this.#putOff.includes(id));
  }

  standingOf(id: IncidentId) {
    return this.#errands.standingOf(id);
  }

  putOff(id: IncidentId): void {
    this.problem = null;
    this.#putOff = [...this.#putOff, id];
  }

  /** Says when the member is to be called: as they are asked, and then now and again until they answer. */
  due(nowMs: number): "first" | "again" | null {
    const { check_ins } = this.#picture.agenda;
    if (this.#putOff.some((id) => !check_ins.includes(id)))
      this.#putOff = this.#putOff.filter((id) => check_ins.includes(id));
    const last = this.#calledAtMs;
    if (this.asked.length === 0) this.#calledAtMs = null;
    if (this.asked.every((id) => this.standingOf(id))) return null;
    if (last !== null && nowMs - last < REMIND_MS) return null;
    this.#calledAtMs = nowMs;
    return last === null ? "first" : "again";
  }

  checkIn(id: IncidentId, password?: string): Promise<void> {
    this.problem = null;
    return this.#errands.run(id, () =>
      this.#hub.incidents.checkIn(id, { password }).catch((error) => {
        // Trying a throttled password again by itself would only lengthen the wait.
        this.problem = passwordRefusal(Problem.of(error));
        if (this.problem === null) throw error;
      }),
    );
  }

  checkOut(id: IncidentId): Promise<void> {
    return this.#errands.run(id, () => this.#hub.incidents.checkOut(id, {}));
  }
}
