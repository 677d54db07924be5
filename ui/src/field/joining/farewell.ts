// Ends the page's work by loading it afresh, which leaves no microphone open and nothing in memory.

export const FAREWELLS = {
  wiped: {
    title: "This phone has been wiped",
    text: "A dispatcher has shut it out, and all that Cordon kept here is erased. It cannot send distress. Ask for a new code.",
  },
  unknown: {
    title: "This phone is signed out",
    text: "It cannot talk or send distress, and nothing that was waiting has been sent. Sign in again, or ask the dispatcher for a new code.",
  },
  elsewhere: {
    title: "Cordon is open in another tab",
    text: "Only one tab can be your radio, so this one has stopped.",
  },
};

export type Farewell = keyof typeof FAREWELLS;

export function bidFarewell(farewell: Farewell): void {
  history.replaceState({ farewell }, "");
  location.reload();
}

/** Why the page was loaded afresh, if it was. */
export function lastFarewell(): Farewell | null {
  const farewell: unknown = history.state?.farewell;
  const known = typeof farewell === "string" && farewell in FAREWELLS;
  return known ? (farewell as Farewell) : null;
}
