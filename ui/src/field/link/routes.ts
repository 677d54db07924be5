// The routes that only a device in the field uses.
import type * as Api from "../../api/generated/api";
import { Hub } from "../../api/hub";
import { at } from "../../api/routes";

export class FieldHub extends Hub {
  join(request: Api.JoinRequest) {
    return this.json<Api.AddedMember>("POST", "/join", request);
  }

  reportDevice(report: Api.DeviceReport) {
    return this.send("POST", "/me/device", report);
  }

  reportFixes(fixes: Api.Fix[]) {
    return this.send("POST", "/positions", fixes);
  }

  me() {
    return this.json<Api.MemberView>("GET", "/me");
  }

  member(id: Api.MemberId) {
    return this.json<Api.MemberView>("GET", at`/members/${id}`);
  }

  alert(id: Api.AlertId) {
    return this.json<Api.Alert>("GET", at`/alerts/${id}`);
  }

  latestHeardBy(id: Api.MemberId) {
    return this.list<Api.Recording>(
      at`/transmissions?order=newest&limit=10&heard_by=${id}`,
    );
  }
}
