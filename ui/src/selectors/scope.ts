// What the conditions of one editor may refer to.
import { createContext } from "svelte";
import type { MemberId } from "../api/generated/api";

/** Given where a rule is about one member, who sets it off or whose card is read. It names the one with whom it is being tried. */
export interface Trial {
  subject: MemberId | undefined;
  /** How sentences speak of them, unless they set the rule off. */
  called?: string;
}

export const [useScope, provideScope] = createContext<{
  readonly hasSubject: boolean;
  readonly called: string;
}>();
