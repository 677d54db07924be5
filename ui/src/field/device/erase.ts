// Takes off this phone what the page has put on it.
import { eraseAll } from "../../shell/storage";
import { forgetKeepsakes } from "../link/keepsake";
import { dropAllFiles } from "../messages/files";
import { forgetThePage } from "./offline";

/** The token, the queues and the last picture. */
export async function forgetMember(): Promise<void> {
  forgetKeepsakes();
  await dropAllFiles();
}

export async function eraseEverything(): Promise<void> {
  eraseAll();
  await Promise.allSettled([dropAllFiles(), forgetThePage()]);
}
