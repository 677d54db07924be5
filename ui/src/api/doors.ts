// The hub's routes for the ways into a talkgroup: invitations, delegates and guests.
import type * as Api from "./generated/api";
import { at, Routes } from "./routes";

export class DoorRoutes extends Routes {
  invite(id: Api.TalkgroupId, member: Api.MemberId) {
    return this.send("POST", at`/talkgroups/${id}/invitations`, { member });
  }

  uninvite(id: Api.TalkgroupId, member: Api.MemberId) {
    return this.send("DELETE", at`/talkgroups/${id}/invitations/${member}`);
  }

  answerInvitation(id: Api.TalkgroupId, accept: boolean) {
    return this.send("POST", at`/talkgroups/${id}/answer`, { accept });
  }

  delegate(id: Api.TalkgroupId, member: Api.MemberId) {
    return this.send("PUT", at`/talkgroups/${id}/delegates/${member}`);
  }

  undelegate(id: Api.TalkgroupId, member: Api.MemberId) {
    return this.send("DELETE", at`/talkgroups/${id}/delegates/${member}`);
  }

  couriers() {
    return this.json<Api.Couriers>("GET", "/couriers");
  }

  links() {
    return this.list<Api.GuestLink>("/guest-links");
  }

  makeLink(request: Api.GuestLinkRequest) {
    return this.json<Api.NewGuestLink>("POST", "/guest-links", request);
  }

  withdrawLink(id: string) {
    return this.send("DELETE", at`/guest-links/${id}`);
  }

  apply(card: Api.GuestCard) {
    return this.json<Api.GuestTicket>("POST", "/guests", card);
  }

  answerGuest(id: string, admit: boolean) {
    return this.send("POST", at`/guests/${id}/answer`, { admit });
  }
}
