// Joins the phone page's parts to the hub's stream, and hands them to the components.
import { createContext } from "svelte";
import { questionsOf } from "../agenda/questions";
import type { Message, Place, Policy, Update } from "../api/generated/api";
import { Problem } from "../api/problem";
import type { HubAnswer, HubRequest } from "../backend/backend";
import { Stream } from "../backend/stream";
import type { Badge } from "../badges/link";
import { OpenCards } from "../cards/open-cards.svelte";
import { Picture } from "../live/picture.svelte";
import { Mailbox } from "../messages/mailbox.svelte";
import { CheckIns } from "./agenda/check-ins.svelte";
import { Battery } from "./device/battery";
import { buzz } from "./device/buzz";
import { keepThePage } from "./device/offline";
import { Pauses } from "./device/pauses.svelte";
import { WakeLock } from "./device/wake-lock.svelte";
import { Errands } from "./link/errands.svelte";
import { isTrue, Keepsake, keptToken } from "./link/keepsake";
import { isMemorable, remember, restore } from "./link/memory";
import { request } from "./link/requests";
import { FieldHub } from "./link/routes";
import type { Link } from "./link/status";
import { Strangers } from "./link/strangers";
import { Outbox } from "./messages/outbox.svelte";
import { threadsOf, type Thread } from "./messages/threads";
import { Backlog } from "./position/backlog.svelte";
import { Tracker } from "./position/tracker.svelte";
import { Distress } from "./safety/distress.svelte";
import { Duties } from "./safety/duties";
import { Openings } from "./safety/openings.svelte";
import { DISPATCH } from "./talk/channels";
import { Dial } from "./talk/dial.svelte";
import type { Handset } from "./talk/handset.svelte";
import { LastCall } from "./talk/last-call.svelte";
import { changesVoice } from "./zone/situation";

export type Tab = "talk" | "map" | "messages" | "people" | "card";

type Snapshot = Extract<Update, { type: "snapshot" }>;

const TICK_MS = 1000;

const disabled = new Keepsake<true>("disabled", isTrue);

export class Field {
  link = $state<Link>(disabled.read() ? "disabled" : "connecting");
  policy = $state.raw<Policy | null>(null);
  tab = $state<Tab>("talk");
  /** The key of the conversation that the Messages tab shows. */
  thread = $state(DISPATCH);
  /** Where the map is to go when it next can. */
  sought = $state.raw<Place | null>(null);
  /** Whose card the People tab shows. */
  colleague = $state.raw<Badge | null>(null);
  visible = $state(!document.hidden);
  /** Whether the page will open with no hub. Null until that has been tried. */
  opensOffline = $state<boolean | null>(null);
  /** Why the hub refused something that has no place of its own to say so. */
  refusal = $state<string | null>(null);

  readonly picture = new Picture();
  readonly wakeLock = new WakeLock();
  readonly pauses = new Pauses(() => this.#stream.reconnect());
  readonly dial = new Dial(this.picture, () => this.policy);
  readonly cards = new OpenCards((cards) =>
    this.#stream.send({ type: "open_cards", cards }),
  );
  readonly errands = new Errands(
    (error) => (this.refusal = Problem.of(error).message),
  );
  readonly hub: FieldHub;
  readonly checkIns: CheckIns;
  readonly strangers: Strangers;
  readonly handset: Handset;
  readonly lastCall: LastCall;
  readonly mailbox: Mailbox;
  readonly outbox: Outbox;
  readonly backlog: Backlog;
  readonly tracker: Tracker;
  readonly distress: Distress;
  readonly openings: Openings;
  readonly duties: Duties;
  readonly messages: Message[];
  readonly threads: Thread[];

  readonly #stream: Stream;
  readonly #battery: Battery;
  readonly #ticker = setInterval(() => this.#tick(), TICK_MS);
  #token: string;
  #snapshot: Snapshot | null;
  #afresh = true;
  #unremembered = false;

  /** `refused` is told when the token is good no more. */
  constructor(
    token: string,
    handset: Handset,
    refused: (wiped: boolean) => void,
  ) {
    const { picture } = this;
    const kept = restore(picture);
    this.#token = token;
    const hub = new FieldHub(this);
    this.policy = kept?.policy ?? null;
    this.#snapshot = kept?.snapshot ?? null;
    this.hub = hub;
    this.handset = handset;
    this.lastCall = new LastCall(hub, picture, handset);
    this.mailbox = new Mailbox(hub, picture, () => true);
    this.outbox = new Outbox(hub, picture);
    this.backlog = new Backlog((fixes) => hub.reportFixes(fixes));
    this.tracker = new Tracker(
      (fix) => this.backlog.add(fix),
      () => {
        picture.tick();
        return picture.nowMs;
      },
    );
    this.distress = new Distress(hub, picture, (stage) => {
      handset.radio.sound(stage === "acknowledged" ? "chime" : "permit");
      buzz("heed");
      this.dial.hangUp();
    });
    this.openings = new Openings(picture, handset, () => this.policy);
    this.duties = new Duties(this.errands, this);
    this.checkIns = new CheckIns(this.errands, hub, picture);
    this.messages = $derived([
      ...this.mailbox.conversations.flatMap(({ messages }) => messages),
      ...this.mailbox.warnings,
    ]);
    this.threads = $derived(threadsOf(this.messages, picture));
    this.#battery = new Battery((report) => hub.reportDevice(report));
    this.strangers = new Strangers(hub, picture);
    this.#stream = new Stream(token, {
      opened: () => (this.#afresh = true),
      update: (update) => this.#follow(update),
      voice: (frame) => handset.radio.hear(frame),
      lost: (shutOut) => this.#lose(shutOut !== null),
      refused,
    });
    handset.send = (message) => this.#stream.send(message);
    this.#start();
  }

  get online(): boolean {
    return this.link === "online";
  }

  request(asked: HubRequest): Promise<HubAnswer> {
    return request(this.#token, asked);
  }

  /** Another of the same member's, with which all goes on as it was. */
  useToken(token: string): void {
    this.#token = token;
    keptToken.write(token);
    this.#stream.useToken(token);
  }

  pressKey(): void {
    const { handset } = this;
    // The press itself brings the sound, but too late for the microphone to hear anything.
    if (handset.muted) return;
    if (this.online) handset.press(this.dial.pickUp());
    else handset.refuse("There is no connection, so nobody can hear you.");
  }

  releaseKey(): void {
    this.handset.release();
    this.dial.putDown();
  }

  showCard(badge: Badge): void {
    this.colleague = badge;
    this.tab = "people";
  }

  sendWaiting(): void {
    if (!this.online) return;
    void this.backlog.flush();
    void this.outbox.flush();
  }

  stop(): void {
    clearInterval(this.#ticker);
    this.#stream.close();
    this.handset.radio.leave();
    this.tracker.stop();
    this.distress.stopTrying();
    this.link = "offline";
  }

  get #questions(): string[] {
    return questionsOf(this.picture, this.hub).map(({ id }) => id);
  }

  #start(): void {
    document.addEventListener("visibilitychange", () => {
      this.visible = !document.hidden;
      this.#tick();
      if (this.visible) this.tracker.reportNow();
    });
    window.addEventListener("offline", () => this.#stream.reconnect());
    if (this.policy) this.tracker.setInterval(this.policy.report_interval_s);
    this.tracker.start();
    void this.handset.prepare();
    this.#tick();
  }

  #tick(): void {
    const { picture, policy } = this;
    picture.tick();
    this.pauses.tick(document.hidden);
    this.dial.tick();
    this.openings.settle(this.online && this.visible);
    this.sendWaiting();
    if (this.link !== "disabled" && this.duties.isPressing) buzz("alarm");
    const call = this.link !== "disabled" && this.checkIns.due(picture.nowMs);
    if (call) buzz("heed");
    // The radio has sounded the first by itself.
    if (call === "again") this.handset.radio.sound("heed");
    for (const { from } of this.online ? this.messages : [])
      void this.strangers.meet(from);
    if (this.#unremembered && this.#snapshot && policy)
      remember(this.#snapshot, picture, policy);
    this.#unremembered = false;
  }

  #follow(update: Update): void {
    const afresh = this.#afresh && update.type === "snapshot";
    const known = update.type === "agenda" ? this.#questions : null;
    this.picture.apply(update);
    if (known && this.#questions.some((id) => !known.includes(id))) {
      this.handset.radio.sound("message");
      buzz("heed");
    }
    if (update.type === "snapshot") this.#snapshot = update;
    if (afresh) this.#connected();
    if (update.type === "policy") this.#obey(update);
    if (update.type === "locate") this.tracker.reportNow();
    if (update.type === "transmission") this.dial.heard(update);
    this.handset.radio.follow(update);
    this.mailbox.follow(update);
    this.cards.follow(update);
    this.lastCall.follow(update, afresh);
    this.distress.follow(update);
    this.openings.follow(update);
    this.strangers.follow(update);
    this.#unremembered ||= isMemorable(update);
  }

  #connected(): void {
    this.#afresh = false;
    this.link = "online";
    disabled.write(null);
    this.sendWaiting();
    void this.#battery.report();
    if (!this.opensOffline)
      void keepThePage().then((kept) => (this.opensOffline = kept));
  }

  #obey(policy: Policy): void {
    const before = this.policy;
    this.policy = policy;
    this.tracker.setInterval(policy.report_interval_s);
    this.openings.settle(this.online && this.visible);
    this.#stream.send({ type: "acknowledge", revision: policy.revision });
    // They may not be looking at the screen as they walk into a zone.
    if (before && changesVoice(before, policy)) {
      this.handset.radio.sound("changed");
      buzz("heed");
    }
  }

  #lose(shutOut: boolean): void {
    // Only a new connection shows that the phone has been enabled again.
    if (shutOut) disabled.write(true);
    this.link = shutOut || this.link === "disabled" ? "disabled" : "offline";
    if (shutOut) this.handset.radio.leave();
    else this.handset.radio.linkLost();
    this.picture.silence();
    this.cards.drop();
    this.openings.settle(false);
  }
}

export const [useField, provideField] = createContext<Field>();
