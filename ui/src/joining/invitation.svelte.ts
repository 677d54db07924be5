// The one code that is on the screen, from asking for it until it is used or withdrawn.
import type {
  App,
  JoinCode,
  JoinCodeRequest,
  JoinCodeState,
  MemberId,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import { isNameless } from "./request";

export interface Arrival {
  code: string;
  app: App;
  member: MemberId;
}

export type Stage =
  | { is: "none" | "asking" | "expired" }
  | { is: "shown"; code: JoinCode }
  | { is: "used"; arrival: Arrival }
  | { is: "refused"; problem: Problem };

const WATCH_MS = 500;
/** A code for each letter of a callsign would flicker, and could be scanned half typed. */
const TYPING_MS = 400;

export class Invitation {
  stage = $state.raw<Stage>({ is: "none" });
  /** Newest first. */
  arrivals = $state.raw<Arrival[]>([]);
  readonly #routes: Hub["joining"];
  #request: JoinCodeRequest | null = null;
  #passedOn = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(hub: Hub) {
    this.#routes = hub.joining;
  }

  /** Takes the present code away, and asks for another unless there is no request. */
  offer(request: JoinCodeRequest | null): void {
    const retyped =
      request?.newcomer?.callsign !== undefined &&
      request.newcomer.callsign !== this.#request?.newcomer?.callsign;
    if (this.stage.is === "shown") this.#withdraw(this.stage.code);
    this.#request = request;
    this.#passedOn = false;
    clearTimeout(this.#timer);
    const stage: Stage = { is: request ? "asking" : "none" };
    this.stage = stage;
    if (request)
      this.#timer = setTimeout(
        () => this.#ask(request, stage),
        retyped ? TYPING_MS : 0,
      );
  }

  renew(): void {
    this.offer(this.#request);
  }

  /** It was copied or downloaded, and so is still wanted when the dialog has closed. */
  passOn(): void {
    this.#passedOn = true;
  }

  close(): void {
    if (this.#passedOn) this.stage = { is: "none" };
    this.offer(null);
  }

  async #ask(request: JoinCodeRequest, asking: Stage): Promise<void> {
    try {
      const code = await this.#routes.makeCode(request);
      if (this.stage !== asking) return this.#withdraw(code);
      this.stage = { is: "shown", code };
      this.#watch(code, this.stage);
    } catch (error) {
      if (this.stage === asking)
        this.stage = { is: "refused", problem: Problem.of(error) };
    }
  }

  #watch(code: JoinCode, shown: Stage): void {
    this.#timer = setTimeout(async () => {
      const { state, member } = await this.#stateOf(code);
      const arrival = member && { code: code.id, app: code.app, member };
      if (arrival) this.arrivals = [arrival, ...this.arrivals];
      if (this.stage !== shown) return;
      if (state === "waiting") return this.#watch(code, shown);
      this.stage = arrival ? { is: "used", arrival } : { is: "expired" };
      if (this.#request && isNameless(this.#request)) this.renew();
    }, WATCH_MS);
  }

  /** A hub that has restarted knows no code. One that cannot be reached may still honour it. */
  #stateOf({ id }: JoinCode): Promise<JoinCodeState> {
    return this.#routes.codeState(id).catch((error: unknown) => ({
      state: Problem.of(error).status === 404 ? "expired" : "waiting",
      member: null,
    }));
  }

  /** If the hub cannot be told, the code still runs out by itself. */
  #withdraw({ id }: JoinCode): void {
    this.#routes.withdrawCode(id).catch(console.warn);
  }
}
