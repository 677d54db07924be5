// The hub's routes for signing in, and for passwords.
import type * as Api from "../api/generated/api";
import { at, Routes } from "../api/routes";

export class AccountRoutes extends Routes {
  signIn(request: Api.SignInRequest) {
    return this.json<Api.SignedIn | Api.PinChallenge>(
      "POST",
      "/sign-ins",
      request,
    );
  }

  answerPin(answer: Api.PinAnswer) {
    return this.json<Api.SignedIn>("POST", "/sign-ins/pin", answer);
  }

  /** Null for a token that never expires. */
  term() {
    return this.json<Api.SignInTerm | null>("GET", "/me/sign-in");
  }

  signOut() {
    return this.send("DELETE", "/me/sign-in");
  }

  end(id: Api.DeviceId) {
    return this.send("DELETE", at`/sign-ins/${id}`);
  }

  setPassword(
    id: Api.MemberId,
    purpose: Api.PasswordPurpose,
    password: Api.NewPassword,
  ) {
    return this.send("PUT", at`/members/${id}/passwords/${purpose}`, password);
  }

  removePassword(
    id: Api.MemberId,
    purpose: Api.PasswordPurpose,
    removal: Api.PasswordRemoval,
  ) {
    return this.send(
      "DELETE",
      at`/members/${id}/passwords/${purpose}`,
      removal,
    );
  }
}
