// A tone to transmit, and an ear on the page's speaker to find it with.
import type { Page } from "@playwright/test";

const RATE = 48_000;

export function toneWav(pitchHz: number, seconds: number): Buffer {
  const samples = Int16Array.from(
    { length: RATE * seconds },
    (_, n) => 12_000 * Math.sin((2 * Math.PI * pitchHz * n) / RATE),
  );
  const words = (...values: number[]) =>
    Buffer.from(Uint32Array.from(values).buffer);
  const pcmMono = 1 | (1 << 16);
  const twoBytesOf16Bits = 2 | (16 << 16);
  return Buffer.concat([
    Buffer.from("RIFF"),
    words(36 + samples.byteLength),
    Buffer.from("WAVEfmt "),
    words(16, pcmMono, RATE, 2 * RATE, twoBytesOf16Bits),
    Buffer.from("data"),
    words(samples.byteLength),
    Buffer.from(samples.buffer),
  ]);
}

/**
 * Call before the page opens. Gives the pitches, to 100 Hz, that have come out loudly: of the
 * speaker, or with 1 of the monitor speaker.
 */
export async function listenToSpeaker(
  page: Page,
): Promise<(output?: number) => Promise<number[]>> {
  await page.addInitScript((rate) => {
    const ears: Set<number>[] = [];
    Object.assign(window, { ears });
    window.AudioContext = class extends AudioContext {
      constructor(options?: AudioContextOptions) {
        super(options);
        const heard = new Set<number>();
        ears.push(heard);
        const ear = new AnalyserNode(this, { smoothingTimeConstant: 0 });
        ear.connect(this.destination);
        Object.defineProperty(this, "destination", { value: ear });
        const bins = new Float32Array(ear.frequencyBinCount);
        setInterval(() => {
          ear.getFloatFrequencyData(bins);
          const peakDb = Math.max(...bins);
          const pitchHz = (bins.indexOf(peakDb) * rate) / ear.fftSize;
          if (peakDb > -40) heard.add(Math.round(pitchHz / 100) * 100);
        }, 20);
      }
    };
  }, RATE);
  return (output = 0) =>
    page.evaluate(
      (output) => [
        ...((window as unknown as { ears: Set<number>[] }).ears[output] ?? []),
      ],
      output,
    );
}
