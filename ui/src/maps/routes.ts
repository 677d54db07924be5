// The hub's routes for maps, typed.
import type * as Api from "../api/generated/api";
import { at, Routes } from "../api/routes";

export class MapRoutes extends Routes {
  all() {
    return this.list<Api.MapEntry>("/maps");
  }

  addOnline(map: Api.OnlineMap) {
    return this.json<Api.MapEntry>("POST", "/maps/online", map);
  }

  wmsLayers(url: string) {
    return this.#ask<Api.WmsLayer>("/maps/wms-layers", { url });
  }

  change(id: string, change: Api.MapChange) {
    return this.send("PATCH", at`/maps/${id}`, change);
  }

  remove(id: string) {
    return this.send("DELETE", at`/maps/${id}`);
  }

  async tile(id: string, z: number, x: number, y: number) {
    const bytes = await this.send("GET", at`/maps/${id}/tiles/${z}/${x}/${y}`);
    return bytes.byteLength > 0 ? bytes : null;
  }

  estimate(id: string, area: Api.MapArea) {
    return this.#ask<Api.AreaSize>(at`/maps/${id}/estimates`, area);
  }

  download(id: string, area: Api.MapArea) {
    return this.send("POST", at`/maps/${id}/downloads`, area);
  }

  downloads() {
    return this.list<Api.MapDownload>("/map-downloads");
  }

  dismissDownload(id: string) {
    return this.send("DELETE", at`/map-downloads/${id}`);
  }

  switchAddressSearch(enabled: boolean) {
    return this.json<Api.AddressSearch>("PUT", "/addresses/settings", {
      enabled,
    });
  }

  async #ask<Item>(path: string, question: object): Promise<Item[]> {
    return (await this.json<Api.Page<Item>>("POST", path, question)).items;
  }
}
