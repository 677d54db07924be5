// Runs on the audio thread, and regroups the microphone's samples into the 20 ms frames that Opus takes.

const FRAME_SAMPLES = 960;

class Capture extends AudioWorkletProcessor {
  frame = new Float32Array(FRAME_SAMPLES);
  filled = 0;

  process([input]) {
    for (const sample of input[0] ?? []) {
      this.frame[this.filled++] = sample;
      if (this.filled === FRAME_SAMPLES) {
        this.port.postMessage(this.frame);
        this.filled = 0;
      }
    }
    return true;
  }
}

registerProcessor("capture", Capture);
