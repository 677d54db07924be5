// The camera, for a dispatcher who has asked to see what a member in trouble sees.
import { shrunk } from "../../cards/photo";

const PICTURE_EVERY_MS = 4000;
/** A camera that has just opened has not found its exposure. */
const FIRST_PICTURE_MS = 700;
const LONGEST_SIDE_PX = 960;

export interface CameraListener {
  /** The next is not taken until this has settled, so a slow link gets no backlog. */
  picture(file: File): Promise<unknown>;
  failed(): void;
}

function open(): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment" },
  });
}

function close(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** Has the browser ask now, since its owner may be unable to answer when it matters. */
export async function allowCamera(): Promise<void> {
  close(await open());
}

/** Shows the camera in the element, and takes pictures of that. Returns a way to stop. */
export function film(
  video: HTMLVideoElement,
  listener: CameraListener,
): () => void {
  let stopped = false;
  const pause = (ms: number) => new Promise((over) => setTimeout(over, ms));
  const opening = Promise.resolve().then(open);

  async function run(): Promise<void> {
    const stream = await opening;
    if (stopped) return;
    video.srcObject = stream;
    await video.play();
    await pause(FIRST_PICTURE_MS);
    while (!stopped) {
      const jpeg = await shrunk(video, LONGEST_SIDE_PX);
      if (stopped) return;
      const sent = listener.picture(new File([jpeg], "camera.jpg"));
      await Promise.allSettled([sent, pause(PICTURE_EVERY_MS)]);
    }
  }

  run().catch(() => {
    if (!stopped) listener.failed();
  });
  return () => {
    stopped = true;
    opening.then(close, () => {});
  };
}
