// What the hub says that each app cannot do.
import type {
  AppAbilities,
  Device,
  Duty,
  MemberView,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { usedDevices } from "./contact";

export class Abilities {
  #apps = $state.raw<AppAbilities[]>([]);
  readonly #hub: Hub;

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  /** If this fails the link has gone, and the snapshot that follows its return asks again. */
  async learn(): Promise<void> {
    this.#apps = await this.#hub.joining.apps().catch(() => this.#apps);
  }

  /** Nothing is known against a console or a program. */
  lackedBy(device: Device): Duty[] {
    return this.#apps.find(({ app }) => app === device.app)?.cannot ?? [];
  }

  /** Whether they have devices in use, of which none can do it. */
  isBeyond(member: MemberView, duty: Duty): boolean {
    const devices = usedDevices(member);
    return (
      devices.length > 0 &&
      devices.every((device) => this.lackedBy(device).includes(duty))
    );
  }
}
