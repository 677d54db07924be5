// The hub's routes for letting phones and apps join.
import type * as Api from "./generated/api";
import { at, Routes } from "./routes";

export class JoiningRoutes extends Routes {
  standing() {
    return this.json<Api.Joining>("GET", "/joining");
  }

  change(change: Api.JoiningChange) {
    return this.json<Api.Joining>("PATCH", "/joining", change);
  }

  makeCode(request: Api.JoinCodeRequest) {
    return this.json<Api.JoinCode>("POST", "/join-codes", request);
  }

  codeState(id: string) {
    return this.json<Api.JoinCodeState>("GET", at`/join-codes/${id}`);
  }

  withdrawCode(id: string) {
    return this.send("DELETE", at`/join-codes/${id}`);
  }

  apps() {
    return this.list<Api.AppAbilities>("/apps");
  }
}
