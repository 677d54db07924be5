// Plays what others say: one Opus decoder for each transmission, at its talkgroup's volume.
import type { TalkgroupId, Transmission } from "../api/generated/api";
import { SAMPLE_RATE, transmissionNumber, type VoiceFrame } from "./frames";
import { Playout } from "./playout";

interface Reception {
  decoder: AudioDecoder;
  /** Offsets of the packets in the decoder, which renumbers its output and so would hide gaps. */
  offsets: number[];
}

export class Speaker {
  readonly #context: AudioContext;
  readonly #volumes = new Map<TalkgroupId, GainNode>();
  readonly #outlets = new Map<number, AudioNode>();
  readonly #receptions = new Map<number, Reception>();

  constructor(context: AudioContext) {
    this.#context = context;
  }

  setVolume(talkgroup: TalkgroupId, gain: number): void {
    this.#volumeOf(talkgroup).gain.value = gain;
  }

  begin({ id, to }: Transmission): void {
    if ("talkgroup" in to)
      this.#outlets.set(transmissionNumber(id), this.#volumeOf(to.talkgroup));
  }

  play({ transmission, offset, packet }: VoiceFrame): void {
    // A suspended context would save everything up, and play it all at once when it wakes.
    if (this.#context.state !== "running") return;
    const { decoder, offsets } =
      this.#receptions.get(transmission) ?? this.#receive(transmission);
    offsets.push(offset);
    const timestamp = Math.round((offset / SAMPLE_RATE) * 1e6);
    decoder.decode(
      new EncodedAudioChunk({ type: "key", timestamp, data: packet }),
    );
  }

  end(transmission: number): void {
    const decoder = this.#receptions.get(transmission)?.decoder;
    this.#receptions.delete(transmission);
    this.#outlets.delete(transmission);
    // A decoder that fails to flush has closed itself.
    decoder?.flush().then(
      () => decoder.close(),
      () => {},
    );
  }

  endAll(): void {
    for (const transmission of [...this.#receptions.keys()])
      this.end(transmission);
    this.#outlets.clear();
  }

  #volumeOf(talkgroup: TalkgroupId): GainNode {
    let volume = this.#volumes.get(talkgroup);
    if (!volume) {
      volume = new GainNode(this.#context);
      volume.connect(this.#context.destination);
      this.#volumes.set(talkgroup, volume);
    }
    return volume;
  }

  #receive(transmission: number): Reception {
    const context = this.#context;
    const playout = new Playout();
    const offsets: number[] = [];
    let outlet: AudioNode = context.destination;
    const decoder = new AudioDecoder({
      output: (audio) => {
        outlet = this.#outlets.get(transmission) ?? outlet;
        const buffer = context.createBuffer(
          1,
          audio.numberOfFrames,
          audio.sampleRate,
        );
        audio.copyTo(buffer.getChannelData(0), {
          planeIndex: 0,
          format: "f32-planar",
        });
        audio.close();
        const source = new AudioBufferSourceNode(context, { buffer });
        source.connect(outlet);
        source.start(
          playout.startOf(offsets.shift() ?? 0, context.currentTime),
        );
      },
      // One bad packet closes a decoder; the next packet gets a new one.
      error: () => this.#receptions.delete(transmission),
    });
    decoder.configure({
      codec: "opus",
      sampleRate: SAMPLE_RATE,
      numberOfChannels: 1,
    });
    const reception = { decoder, offsets };
    this.#receptions.set(transmission, reception);
    return reception;
  }
}
