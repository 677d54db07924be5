// Signing in by password, with the PIN that may be asked for after it.
import { Attempt } from "../api/attempt.svelte";
import type { PinChallenge, SignedIn } from "../api/generated/api";
import type { AccountRoutes } from "./routes";

export class Signing {
  callsign = $state("");
  password = $state("");
  pin = $state("");
  challenge = $state.raw<PinChallenge | null>(null);
  readonly attempt = new Attempt();
  readonly #routes: AccountRoutes;
  readonly #done: (signedIn: SignedIn) => unknown;

  constructor(
    routes: AccountRoutes,
    done: (signedIn: SignedIn) => unknown,
    callsign = "",
  ) {
    this.#routes = routes;
    this.#done = done;
    this.callsign = callsign;
  }

  async submit(): Promise<void> {
    const { callsign, password, pin, challenge, attempt } = this;
    await attempt.run(async () => {
      const answer = await (challenge
        ? this.#routes.answerPin({ challenge: challenge.challenge, pin })
        : this.#routes.signIn({ callsign, password }));
      this.password = "";
      if ("token" in answer) await this.#done(answer);
      else this.challenge = answer;
    });
    if (attempt.busy) return;
    this.pin = "";
    if (attempt.problem?.code === "pin_spent") this.challenge = null;
  }

  startAgain(): void {
    this.challenge = null;
    this.attempt.problem = null;
  }
}
