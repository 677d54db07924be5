// A real hub, on a port that the system picks, with a data folder of its own.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import type {
  AddedMember,
  AddMember,
  Incident,
  IncidentTerms,
  JoinCode,
  JoinCodeRequest,
  Joining,
  Figure,
  Marker,
  MarkerTerms,
  Page,
  Talkgroup,
  Zone,
  ZoneChange,
} from "../../src/api/generated/api";
import { Device } from "./device";
import type { Place } from "./places";

export const CORDON = resolve(
  process.env.CORDON_BIN ??
    join(import.meta.dirname, "../../../target/debug/cordon"),
);

/** With this, letting phones join opens ports on loopback only. */
const LOOPBACK = '[join]\nlisten = "127.0.0.1:0"\n';

export class Hub {
  url = "";
  token = "";
  readonly folder = mkdtempSync(join(tmpdir(), "cordon-e2e-"));
  readonly #devices: Device[] = [];
  readonly #flags: string[];
  #process: ChildProcess | null = null;

  /** `config` is more TOML. Keys before its first section belong to `[join]`. */
  constructor(demo: boolean, config = "") {
    const file = join(this.folder, "cordon.toml");
    writeFileSync(file, LOOPBACK + config);
    this.#flags = ["--config", file, ...(demo ? ["--demo"] : [])];
  }

  /** A restart takes the same port again, so that open consoles can find it. */
  async start(): Promise<void> {
    const data = join(this.folder, "data");
    const listen = this.url ? new URL(this.url).host : "127.0.0.1:0";
    const hub = spawn(CORDON, [
      "serve",
      "--data",
      data,
      "--listen",
      listen,
      ...this.#flags,
    ]);
    this.#process = hub;
    let log = "";
    hub.stderr.on("data", (text) => (log += text));
    const line = await new Promise<string>((ready, failed) => {
      createInterface(hub.stdout).once("line", ready);
      hub.once("error", failed);
      hub.once("close", () => failed(new Error(`The hub exited: ${log}`)));
    });
    this.url = line.replace("listening on ", "").replace(/\/$/, "");
    this.token = readFileSync(join(data, "admin.token"), "utf8").trim();
  }

  async kill(): Promise<void> {
    const hub = this.#process;
    this.#process = null;
    if (hub?.kill("SIGKILL")) await once(hub, "exit");
  }

  async dispose(): Promise<void> {
    for (const device of this.#devices) device.disconnect();
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async call<Answer>(
    method: string,
    path: string,
    body?: unknown,
    token = this.token,
  ): Promise<Answer> {
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${token}`,
        "content-type": "application/json",
      },
      body:
        body instanceof Buffer ? new Uint8Array(body) : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${text}`);
    return JSON.parse(text || "null");
  }

  /** Does the first steps, so that the guide is out of the way. */
  async setUp(): Promise<void> {
    await this.call("PATCH", "/settings", {
      agency: "Harbour Rescue",
      map: "helsinki",
    });
  }

  letPhonesJoin(plain = false): Promise<Joining> {
    return this.call("PATCH", "/joining", { open: true, plain });
  }

  joinCode(request: JoinCodeRequest): Promise<JoinCode> {
    return this.call("POST", "/join-codes", request);
  }

  async adminId(): Promise<string> {
    return (await this.call<{ id: string }>("GET", "/me")).id;
  }

  member(
    callsign: string,
    rest: Partial<AddMember> = {},
  ): Promise<AddedMember> {
    return this.call("POST", "/members", {
      callsign,
      role: "responder",
      discipline: "fire",
      ...rest,
    });
  }

  /** A new member whose device is on the stream and has reported from the place. */
  async device(
    callsign: string,
    place: Place,
    rest?: Partial<AddMember>,
  ): Promise<Device> {
    const device = new Device(this, await this.member(callsign, rest));
    this.#devices.push(device);
    await device.connect();
    await device.walkTo(place);
    return device;
  }

  zone(name: string, place: Place, rest: ZoneChange = {}): Promise<Zone> {
    return this.call("POST", "/zones", {
      name,
      circle: { ...place, radius_m: 80 },
      ...rest,
    });
  }

  async zones(): Promise<Zone[]> {
    return (await this.call<Page<Zone>>("GET", "/zones")).items;
  }

  async markers(): Promise<Marker[]> {
    return (await this.call<Page<Marker>>("GET", "/markers")).items;
  }

  marker(
    name: string,
    figure: Figure,
    rest: Partial<MarkerTerms> = {},
    token = this.token,
  ): Promise<Marker> {
    return this.call("POST", "/markers", { name, figure, ...rest }, token);
  }

  incident(name: string, rest: Partial<IncidentTerms> = {}): Promise<Incident> {
    return this.call("POST", "/incidents", { name, severity: 2, ...rest });
  }

  async setCheckInPassword(member: string, password: string): Promise<void> {
    await this.call("PUT", `/members/${member}/passwords/check_in`, {
      password,
    });
  }

  talkgroup(name: string, devices: Device[]): Promise<Talkgroup> {
    return this.call("POST", "/talkgroups", {
      name,
      members: devices.map(({ id }) => id),
    });
  }
}
