// Takes the browser's own Opus where it has one, and fetches libopus where it has not.
import type { Codec } from "./codec";
import { webCodecs } from "./webcodecs";

const NO_CODEC =
  "This browser has no Opus codec, and could not load the hub's. Reload the page once it is connected.";

/** Rejects with words for the user. */
export async function chooseCodec(): Promise<Codec> {
  try {
    return (await webCodecs()) ?? (await (await import("./libopus")).libopus());
  } catch (error) {
    throw new Error(NO_CODEC, { cause: error });
  }
}
