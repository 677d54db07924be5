// Everything the browser side does with sound, joined to the stream. On the desktop, Rust does this.
import type { RadioSettings, SoundTest, Update } from "../api/generated/api";
import type { Notice } from "../backend/backend";
import { Alarms } from "./alarms";
import { chooseCodec } from "./choose-codec";
import type { Codec } from "./codec";
import { Devices } from "./devices";
import { Doorbell } from "./doorbell";
import { decodeFrame, transmissionNumber } from "./frames";
import { Replay } from "./replay";
import { Amplifier, loudness, type Samples } from "./samples";
import { Siren } from "./siren";
import { Speaker } from "./speaker";
import { samplesOf, type Tone } from "./tones";
import { Transmitter, type Wiring } from "./transmitter";

const MICROPHONE_TEST_MS = 3000;

export class Radio {
  readonly transmitter: Transmitter;
  readonly speaker: Speaker;
  readonly replay: Replay;
  readonly #devices: Devices;
  readonly #doorbell = new Doorbell();
  readonly #alarms = new Alarms();
  readonly #siren: Siren;
  readonly #amplifier = new Amplifier();
  readonly #notify: (notice: Notice) => void;
  readonly #choosing = chooseCodec();
  #codec: Codec | null = null;
  #receiving = false;
  #metering = false;
  #tested: Samples[] | null = null;

  constructor(send: Wiring["send"], notify: (notice: Notice) => void) {
    this.#notify = notify;
    this.#choosing.then(
      (codec) => (this.#codec = codec),
      (error) => console.warn("There is no voice", error),
    );
    this.#devices = new Devices({
      notify,
      frame: (samples) => this.#capture(this.#amplifier.apply(samples)),
      deaf: (detail) => this.transmitter.stop(detail),
      monitor: (output) => this.speaker.setMonitor(output),
    });
    const { main } = this.#devices;
    this.#siren = new Siren(main);
    this.replay = new Replay(main, this.#choosing, notify);
    this.speaker = new Speaker(main, (live) => {
      this.#receiving = live;
      this.#duck();
    });
    this.transmitter = new Transmitter({
      send,
      prepare: () => this.prepare(),
      tone: (tone) => this.sound(tone),
      talk: (talk) => {
        this.#duck();
        notify({ kind: "talk", talk });
      },
    });
  }

  configure(settings: RadioSettings): void {
    this.#amplifier.gainDb = settings.microphone_gain_db;
    this.#devices.configure(settings);
  }

  /** Asks for the microphone, and gives the codec when both are ready. Rejects with words for the user. */
  async prepare(): Promise<Codec> {
    await this.#devices.openMicrophone();
    // A page that holds the microphone may play sound without a click.
    void this.#devices.main.context.resume();
    return this.#choosing;
  }

  sound(tone: Tone): void {
    this.#devices.main.play(samplesOf(tone));
  }

  meter(on: boolean): void {
    this.#metering = on;
    // A microphone that will not open is reported in the `sound` notice.
    if (on) void Promise.allSettled([this.#devices.openMicrophone()]);
  }

  async test(test: SoundTest): Promise<void> {
    const { main, monitor } = this.#devices;
    if (test === "speaker") return main.playThrough(samplesOf("chime"));
    if (test === "monitor_speaker")
      return monitor.playThrough(samplesOf("chime"));
    await this.#devices.openMicrophone();
    const frames: Samples[] = (this.#tested = []);
    await new Promise((over) => setTimeout(over, MICROPHONE_TEST_MS));
    this.#tested = null;
    if (frames.length === 0) throw new Error("The microphone gave no sound.");
    await main.playThrough(
      Float32Array.from(frames.flatMap((frame) => [...frame])),
    );
  }

  follow(update: Update): void {
    this.transmitter.follow(update);
    const message = this.#doorbell.rings(update);
    if (this.#alarms.follow(update)) this.sound("heed");
    else if (message) this.sound("message");
    this.#siren.ring(this.#alarms.ringing);
    if (update.type === "transmission") this.speaker.begin(update);
    if (update.type === "transmission_ended")
      this.speaker.end(transmissionNumber(update.id));
    if (update.type === "snapshot")
      update.transmissions.forEach((running) => this.speaker.begin(running));
  }

  hear(bytes: ArrayBuffer): void {
    const frame = decodeFrame(bytes);
    if (frame && this.#codec) this.speaker.play(frame, this.#codec);
  }

  linkLost(): void {
    this.transmitter.stop("The connection to the hub was lost.");
    this.speaker.endAll();
  }

  /** Unlike a lost link, signing out ends the alarm: nobody here could silence it. */
  leave(): void {
    this.linkLost();
    this.#alarms.forget();
    this.#siren.ring(false);
  }

  #duck(): void {
    const speech = this.#receiving || this.transmitter.keyed;
    this.replay.duck(speech);
    this.#siren.soften(speech);
  }

  #capture(samples: Samples): void {
    this.transmitter.capture(samples);
    this.#tested?.push(samples);
    if (this.#metering || this.transmitter.keyed)
      this.#notify({ kind: "level", level: loudness(samples) });
  }
}
