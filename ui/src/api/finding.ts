// The hub's routes that turn words into places.
import type * as Api from "./generated/api";
import { query, Routes } from "./routes";

const asText = ({ lat, lon }: Api.Place) => `${lat},${lon}`;

export class FindingRoutes extends Routes {
  locate(text: string, near: Api.Place) {
    return this.json<Api.Location>(
      "GET",
      `/locate?${query({ text, near: asText(near) })}`,
    );
  }

  places(q: string, near: Api.Place) {
    return this.list<Api.NamedPlace>(
      `/places?${query({ q, near: asText(near) })}`,
    );
  }

  addresses(q: string, near: Api.Place) {
    return this.list<Api.NamedPlace>(
      `/addresses?${query({ q, near: asText(near) })}`,
    );
  }

  addressSettings() {
    return this.json<Api.AddressSearch>("GET", "/addresses/settings");
  }
}
