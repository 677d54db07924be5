// The radio's tones: a rising chirp for "go ahead", a low buzz for "no", a warble for "time is nearly up".

const TONES = {
  permit: { pitchesHz: [880, 1320], stepS: 0.05 },
  deny: { pitchesHz: [330, 247], stepS: 0.16 },
  warning: { pitchesHz: [1000, 750, 1000, 750], stepS: 0.08 },
};
const LOUDNESS = 0.12;
const FADE_S = 0.008;

export type Tone = keyof typeof TONES;

export function playTone(context: AudioContext, tone: Tone): void {
  const { pitchesHz, stepS } = TONES[tone];
  const start = context.currentTime;
  const end = start + pitchesHz.length * stepS;
  const oscillator = new OscillatorNode(context);
  pitchesHz.forEach((pitch, step) =>
    oscillator.frequency.setValueAtTime(pitch, start + step * stepS),
  );
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(LOUDNESS, start + FADE_S)
    .setValueAtTime(LOUDNESS, end - FADE_S)
    .linearRampToValueAtTime(0, end);
  oscillator.connect(envelope).connect(context.destination);
  oscillator.start(start);
  oscillator.stop(end);
}
