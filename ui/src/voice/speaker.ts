// Plays what others say: each transmission at its own volume, on the speaker or the monitor speaker.
import type { MemberId, TalkgroupId, Transmission } from "../api/generated/api";
import type { Codec } from "./codec";
import { transmissionNumber, type VoiceFrame } from "./frames";
import { Mix, prevails } from "./mix";
import type { Output } from "./output";
import { Reception } from "./reception";

interface Call {
  transmission: Transmission;
  reception: Reception | null;
}

export class Speaker {
  readonly #main: Output;
  readonly #onLive: (live: boolean) => void;
  readonly #mix = new Mix();
  readonly #calls = new Map<number, Call>();
  /** Jitter belongs to a talker's link, so what one call learned serves their next. */
  readonly #cushionsS = new Map<MemberId, number>();
  #monitor: Output | null = null;

  /** `onLive` is told whether anybody can be heard. */
  constructor(main: Output, onLive: (live: boolean) => void) {
    this.#main = main;
    this.#onLive = onLive;
  }

  setMonitor(monitor: Output | null): void {
    this.#monitor = monitor;
  }

  select(talkgroups: TalkgroupId[]): void {
    this.#mix.selected = talkgroups;
  }

  setVolume(talkgroup: TalkgroupId, gain: number): void {
    this.#mix.volumes.set(talkgroup, gain);
    this.#remix();
  }

  /** Also takes a change to one that is running. */
  begin(transmission: Transmission): void {
    const number = transmissionNumber(transmission.id);
    const reception = this.#calls.get(number)?.reception ?? null;
    this.#calls.set(number, { transmission, reception });
    this.#remix();
  }

  play(frame: VoiceFrame, codec: Codec): void {
    const call = this.#calls.get(frame.transmission);
    if (!call) return;
    const { transmission } = call;
    const aside = this.#mix.isMonitored(transmission) && this.#monitor?.running;
    const output = (aside && this.#monitor) || this.#main;
    // A suspended context would save everything up, and play it all at once when it wakes.
    if (!output.running) return;
    if (call.reception?.output !== output) {
      this.#finish(call);
      call.reception = new Reception(
        codec,
        output,
        this.#mix.gainOf(transmission),
        this.#cushionsS.get(transmission.member),
      );
      this.#remix();
    }
    call.reception.add(frame);
  }

  end(transmission: number): void {
    const call = this.#calls.get(transmission);
    if (call) this.#finish(call);
    this.#calls.delete(transmission);
    this.#remix();
  }

  endAll(): void {
    for (const transmission of [...this.#calls.keys()]) this.end(transmission);
  }

  #finish({ transmission, reception }: Call): void {
    if (!reception) return;
    reception.finish();
    this.#cushionsS.set(transmission.member, reception.playout.cushionS);
  }

  #remix(): void {
    let live = false;
    const calls = [...this.#calls.values()];
    const ducking = calls.some(
      ({ transmission, reception }) => reception && prevails(transmission),
    );
    for (const { transmission, reception } of calls) {
      const gain = this.#mix.gainOf(transmission, ducking);
      reception?.setGain(gain);
      if (reception && gain > 0 && transmission.tone !== "marker") live = true;
    }
    this.#onLive(live);
  }
}
