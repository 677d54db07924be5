// Real files, from the folder that CORDON_SAMPLES names.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "./test";

/** Skips the test if there is no such folder. */
export function sample(path: string): Buffer {
  const folder = process.env.CORDON_SAMPLES;
  test.skip(!folder, "CORDON_SAMPLES is not set");
  return readFileSync(join(folder ?? "", path));
}
