// Tells the hub that this device is the phone page, and how its battery stands.
import type { DeviceReport } from "../../api/generated/api";

/** TypeScript's library does not know the Battery Status API, and Safari and Firefox do not either. */
interface Gauge extends EventTarget {
  level: number;
  charging: boolean;
}
type Gauged = Navigator & { getBattery?(): Promise<Gauge> };

export class Battery {
  readonly #send: (report: DeviceReport) => Promise<unknown>;
  readonly #gauge: Promise<Gauge | undefined>;

  constructor(send: (report: DeviceReport) => Promise<unknown>) {
    this.#send = send;
    this.#gauge = Promise.resolve((navigator as Gauged).getBattery?.()).catch(
      () => undefined,
    );
    void this.#gauge.then((gauge) => {
      for (const change of ["levelchange", "chargingchange"])
        gauge?.addEventListener(change, () => void this.report());
    });
  }

  /** One that fails is made good by the report of the next connection. */
  async report(): Promise<void> {
    const gauge = await this.#gauge;
    const level = gauge && {
      battery_percent: Math.round(gauge.level * 100),
      charging: gauge.charging,
    };
    await Promise.allSettled([this.#send({ app: "page", ...level })]);
  }
}
