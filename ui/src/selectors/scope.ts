// What the conditions of one editor may refer to.
import { createContext } from "svelte";
import type { MemberId } from "../api/generated/api";

/** Given where a member sets a rule off. It names the one with whom the rule is being tried. */
export interface Trial {
  subject: MemberId | undefined;
}

export const [useScope, provideScope] = createContext<{
  readonly hasSubject: boolean;
}>();
