// The hub's routes for incidents, and for checking in and out of them.
import type * as Api from "./generated/api";
import { at, Routes } from "./routes";

export class IncidentRoutes extends Routes {
  all() {
    return this.everyPage<Api.Incident>("/incidents");
  }

  one(id: Api.IncidentId) {
    return this.json<Api.Incident>("GET", at`/incidents/${id}`);
  }

  open(terms: Api.IncidentTerms) {
    return this.json<Api.Incident>("POST", "/incidents", terms);
  }

  change(id: Api.IncidentId, change: Api.IncidentChange) {
    return this.send("PATCH", at`/incidents/${id}`, change);
  }

  checkIn(id: Api.IncidentId, checking: Api.Checking) {
    return this.send("POST", at`/incidents/${id}/check-ins`, checking);
  }

  checkOut(id: Api.IncidentId, checking: Api.Checking) {
    return this.send("POST", at`/incidents/${id}/check-outs`, checking);
  }

  visits(id: Api.IncidentId) {
    return this.everyPage<Api.Visit>(at`/incidents/${id}/visits`);
  }
}
