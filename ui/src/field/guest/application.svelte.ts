// A guest's way in: their short card, and then the wait for somebody to admit them.
import type { GuestCard, GuestTicket } from "../../api/generated/api";
import { Problem } from "../../api/problem";
import type { HubAnswer, HubRequest } from "../../backend/backend";
import { FieldHub } from "../link/routes";
import { keptTicket } from "./ticket";

export type Stage =
  | { is: "writing" | "spent" | "refused" }
  | { is: "waiting" | "admitted"; ticket: GuestTicket };

type Ask = (token: string | null, request: HubRequest) => Promise<HubAnswer>;

export class Application {
  stage = $state.raw<Stage>({ is: "writing" });
  unreachable = $state(false);
  readonly #ask: Ask;

  constructor(ask: Ask, ticket: GuestTicket | null) {
    this.#ask = ask;
    if (ticket) this.stage = { is: "waiting", ticket };
  }

  async send(card: GuestCard): Promise<void> {
    try {
      const ticket = await this.#hub(null).doors.apply(card);
      keptTicket.write(ticket);
      this.stage = { is: "waiting", ticket };
    } catch (error) {
      if (Problem.of(error).status !== 404) throw error;
      this.stage = { is: "spent" };
    }
  }

  /** Asks once whether there is an answer. */
  async knock(): Promise<void> {
    if (this.stage.is !== "waiting") return;
    const { ticket } = this.stage;
    try {
      await this.#hub(ticket.token).me();
      this.stage = { is: "admitted", ticket };
    } catch (error) {
      const { status } = Problem.of(error);
      this.unreachable = status === null;
      if (status !== 401) return;
      keptTicket.write(null);
      this.stage = { is: "refused" };
    }
  }

  #hub(token: string | null): FieldHub {
    return new FieldHub({ request: (asked) => this.#ask(token, asked) });
  }
}
