// The hub's routes for finding people, and for who sees what of their cards.
import type * as Api from "./generated/api";
import { at, query, Routes } from "./routes";

export interface DirectoryQuery {
  q: string;
  near?: Api.Place | null;
  as?: Api.MemberId | null;
  after?: string | null;
}

export class CardRoutes extends Routes {
  directory({ near, ...rest }: DirectoryQuery) {
    return this.json<Api.Page<Api.Listing>>(
      "GET",
      `/directory?${query({ ...rest, near: near && `${near.lat},${near.lon}` })}`,
    );
  }

  reads(member: Api.MemberId) {
    return this.list<Api.CardRead>(at`/members/${member}/reads`);
  }

  setAvailability(availability: string) {
    return this.send("PUT", "/me/availability", { availability });
  }

  rules() {
    return this.list<Api.DisclosureRule>("/disclosure-rules");
  }

  addRule(terms: Api.DisclosureTerms) {
    return this.send("POST", "/disclosure-rules", terms);
  }

  changeRule(id: string, change: Api.DisclosureChange) {
    return this.send("PATCH", at`/disclosure-rules/${id}`, change);
  }

  removeRule(id: string) {
    return this.send("DELETE", at`/disclosure-rules/${id}`);
  }

  switchRule(id: string, on: boolean) {
    return this.send("PUT", at`/disclosure-rules/${id}/switch`, { on });
  }

  askToSee(member: Api.MemberId) {
    return this.send("POST", "/disclosure-requests", { member });
  }

  answerRequest(id: string, allow: boolean) {
    return this.send("POST", at`/disclosure-requests/${id}/answer`, { allow });
  }
}
