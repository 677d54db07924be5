// The incidents as this console handles them: the one that leads, and the one whose panel is open.
import type {
  Incident,
  IncidentChange,
  IncidentId,
  Update,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import type { Picture } from "../live/picture.svelte";
import type { Toasts } from "../shell/toasts.svelte";

export class Incidents {
  /** The check-ins that whoever sits here has answered with "Not now". */
  putOff = $state.raw<IncidentId[]>([]);
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #toasts: Toasts;
  /** As it last was. The stream carries only the open ones. */
  #kept = $state.raw<Incident | null>(null);

  constructor(hub: Hub, picture: Picture, toasts: Toasts) {
    this.#hub = hub;
    this.#picture = picture;
    this.#toasts = toasts;
  }

  /** The gravest first, and of equals the latest. */
  get open(): Incident[] {
    return [...this.#picture.agenda.incidents].sort(
      (a, b) => b.severity - a.severity || b.opened.localeCompare(a.opened),
    );
  }

  get shown(): Incident | null {
    return this.open.find(({ id }) => id === this.#kept?.id) ?? this.#kept;
  }

  show(incident: Incident): void {
    this.#kept = incident;
  }

  hide(): void {
    this.#kept = null;
  }

  async change({ id, name }: Incident, change: IncidentChange): Promise<void> {
    await this.#hub.incidents
      .change(id, change)
      .catch((error) => this.#toasts.failed(`${name} was not changed`, error));
  }

  follow(update: Update): void {
    if (update.type !== "agenda" && update.type !== "snapshot") return;
    const { incidents, check_ins } = this.#picture.agenda;
    this.putOff = this.putOff.filter((id) => check_ins.includes(id));
    const kept = this.#kept;
    if (!kept) return;
    const open = incidents.find(({ id }) => id === kept.id);
    if (open) this.#kept = open;
    else if (!kept.closed) void this.#learnOfClosing(kept);
  }

  async #learnOfClosing(kept: Incident): Promise<void> {
    const now = await this.#hub.incidents.one(kept.id).catch(() => null);
    if (this.#kept === kept) this.#kept = now;
  }
}
