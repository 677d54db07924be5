// The browser's radio as the phone page sees it: one key, which its owner or a dispatcher can hold.
import type { TalkState, Target } from "../../api/generated/api";
import type { Notice } from "../../backend/backend";
import { capitalised } from "../../shell/wording";
import { Radio } from "../../voice/radio";
import type { Wiring } from "../../voice/transmitter";
import { buzz } from "../device/buzz";

/** Long enough to take the phone from the mouth and read it. */
const REFUSAL_SHOWN_MS = 6000;

export class Handset {
  /** Where signals and voice go. There is nowhere until the phone has joined. */
  send: Wiring["send"] = () => {};
  readonly radio = new Radio(
    (message) => this.send(message),
    (notice) => this.#hear(notice),
  );
  /** Whose press `talk` is about. */
  holder = $state<"owner" | "dispatcher">("owner");
  talk = $state.raw<TalkState>({ state: "idle" });
  /** Why the owner's last press came to nothing. It outlasts the press. */
  refusal = $state<string | null>(null);
  /** Why there is no voice from this phone. */
  trouble = $state<string | null>(null);
  /** The browser withholds sound until a tap. */
  muted = $state(false);
  level = $state(0);
  replaying = $state(false);
  /** Whether the owner's finger is on the key. */
  held = $state(false);
  #refusalTimer: ReturnType<typeof setTimeout> | undefined;

  /** Asks for the microphone now, so that the first word of the first call is not lost. */
  async prepare(): Promise<void> {
    this.trouble = await this.radio.prepare().then(
      () => null,
      (error: Error) => error.message,
    );
  }

  press(to: Target): void {
    if (this.held) return;
    // The owner's own words come before a microphone that was opened for them.
    this.closeForDispatcher();
    this.held = true;
    this.holder = "owner";
    this.refusal = null;
    this.radio.replay.stop();
    void this.radio.transmitter.press(to);
  }

  release(): void {
    if (!this.held) return;
    this.held = false;
    this.radio.transmitter.release();
  }

  refuse(why: string): void {
    this.radio.sound("deny");
    this.#explain(why);
  }

  openForDispatcher(): void {
    this.holder = "dispatcher";
    void this.radio.transmitter.press({ open_microphone: {} });
  }

  closeForDispatcher(): void {
    const { transmitter } = this.radio;
    if (this.holder === "dispatcher" && transmitter.keyed)
      transmitter.release();
  }

  #explain(why: string): void {
    buzz("heed");
    this.refusal = capitalised(why).replace(/[^.…]$/, "$&.");
    clearTimeout(this.#refusalTimer);
    this.#refusalTimer = setTimeout(
      () => (this.refusal = null),
      REFUSAL_SHOWN_MS,
    );
  }

  #hear(notice: Notice): void {
    if (notice.kind === "talk") this.#became(notice.talk);
    else if (notice.kind === "level") this.level = notice.level;
    else if (notice.kind === "autoplay") this.muted = notice.blocked;
    else if (notice.kind === "replay") this.replaying = notice.playing !== null;
    else if (notice.kind === "sound") {
      const { microphone } = notice;
      this.trouble = microphone.state === "missing" ? microphone.detail : null;
    }
  }

  #became(talk: TalkState): void {
    this.talk = talk;
    if (talk.state === "talking") buzz("tick");
    if ("detail" in talk && this.holder === "owner") this.#explain(talk.detail);
  }
}
