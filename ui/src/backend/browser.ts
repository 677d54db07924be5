// The browser side of the Backend: fetch, a WebSocket and Web Audio, giving the same notices as the desktop.
import { AccountRoutes } from "../accounts/routes";
import type {
  LinkState,
  MessageId,
  RadioSettings,
  SoundTest,
  TalkgroupId,
  Target,
  TransmissionId,
  Update,
} from "../api/generated/api";
import { Hub } from "../api/hub";
import { dispatches } from "../cards/disciplines";
import type { Wanted } from "../cards/open-cards.svelte";
import { eraseAll } from "../shell/storage";
import { Radio } from "../voice/radio";
import type { Backend, HubAnswer, HubRequest, Notice } from "./backend";
import { download } from "./download";
import { watchFileDrops } from "./file-drop";
import { MissedCalls } from "./missed";
import { Stream } from "./stream";
import {
  isWellFormed,
  keepToken,
  keptToken,
  takeTokenFromAddress,
  tokenIn,
} from "./token";

const REFUSED =
  "The hub does not know this token. Check it, or ask an administrator for a new one.";
const WIPED =
  "A dispatcher has wiped this device, so its token and all that Cordon kept here are erased. Ask for a new token.";

export class BrowserBackend implements Backend {
  #notify: (notice: Notice) => void = () => {};
  #token: string | null = null;
  #stream: Stream | null = null;
  #atConsole = true;
  readonly #radio = new Radio(
    (message) => this.#stream?.send(message),
    (notice) => this.#notify(notice),
  );
  readonly #hub = new Hub(this);
  readonly #missed = new MissedCalls(
    (member, since) => this.#hub.recordingsHeardBy(member, since),
    (transmissions) => this.#notify({ kind: "missed", transmissions }),
  );

  attach(listener: (notice: Notice) => void): void {
    this.#notify = listener;
    watchFileDrops(this, listener);
    window.addEventListener("hashchange", () => {
      const token = takeTokenFromAddress();
      if (token) this.signIn(token);
    });
    const token = takeTokenFromAddress() ?? keptToken();
    if (token) this.signIn(token);
    else this.#link("signed_out");
  }

  async request({ method, path, body }: HubRequest): Promise<HubAnswer> {
    const headers = { authorization: `Bearer ${this.#token}` };
    const response = await fetch(`/api/v1${path}`, { method, headers, body });
    return { status: response.status, body: await response.arrayBuffer() };
  }

  press(to: Target): void {
    void this.#radio.transmitter.press(to);
  }

  release(): void {
    this.#radio.transmitter.release();
  }

  openCards(cards: Wanted): void {
    this.#stream?.send({ type: "open_cards", cards });
  }

  setVolume(talkgroup: TalkgroupId, gain: number): void {
    this.#radio.speaker.setVolume(talkgroup, gain);
  }

  selectTalkgroups(talkgroups: TalkgroupId[]): void {
    this.#radio.speaker.select(talkgroups);
  }

  configure(settings: RadioSettings): void {
    this.#radio.configure(settings);
  }

  meter(on: boolean): void {
    this.#radio.meter(on);
  }

  testSound(test: SoundTest): Promise<void> {
    return this.#radio.test(test);
  }

  replay(transmission: TransmissionId, fromMs: number): Promise<void> {
    const ogg = this.#hub.audio(transmission);
    return this.#radio.replay.play(transmission, ogg, fromMs);
  }

  stopReplay(): void {
    this.#radio.replay.stop();
  }

  async saveAttachment(message: MessageId, name: string): Promise<null> {
    download(name, await this.#hub.attachment(message));
    return null;
  }

  async saveFile(path: string, name: string): Promise<null> {
    download(name, await this.#hub.file(path));
    return null;
  }

  signIn(text: string): void {
    const token = tokenIn(text);
    if (!isWellFormed(token)) return this.#leave(REFUSED);
    this.#use(token);
    this.#link("connecting");
    this.#stream = new Stream(token, {
      opened: () => this.#link("online"),
      update: (update) => this.#follow(update),
      voice: (frame) => this.#radio.hear(frame),
      refused: (wiped) => {
        // Another tab may have renewed the sign-in that this one shared.
        const kept = keptToken();
        if (!wiped && kept && kept !== token) return this.signIn(kept);
        this.#leave(wiped ? WIPED : REFUSED);
        if (wiped) eraseAll();
      },
      lost: (why) => {
        this.#radio.linkLost();
        this.#link("offline", why);
      },
    });
  }

  signOut(): void {
    // With no hub to tell, the sign-in lasts until it expires, but nothing here holds its token.
    new AccountRoutes(this).signOut().catch(() => {});
    this.#leave(null);
  }

  #leave(why: string | null): void {
    this.#use(null);
    this.#link("signed_out", why);
  }

  #use(token: string | null): void {
    this.#radio.leave();
    this.#stream?.close();
    this.#stream = null;
    this.#token = token;
    keepToken(token);
  }

  #follow(update: Update): void {
    if (update.type === "snapshot") {
      const me = update.members.find(({ id }) => id === update.me);
      this.#atConsole = !me || dispatches(me.role);
    }
    // A responder is turned away here, so this page must not vouch that their radio obeys a push.
    if (update.type === "policy" && this.#atConsole) {
      this.#stream?.send({ type: "acknowledge", revision: update.revision });
    }
    this.#notify({ kind: "update", update });
    this.#radio.follow(update);
    this.#missed.follow(update);
  }

  #link(state: LinkState, detail: string | null = null): void {
    this.#notify({ kind: "link", state, url: location.origin, detail });
  }
}
