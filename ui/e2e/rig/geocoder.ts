// A stand-in for Nominatim on loopback, which knows one address and notes what it is asked.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { STATION } from "./places";

const FOUND = {
  lat: String(STATION.lat),
  lon: String(STATION.lon),
  display_name: "1, Quay Road, Helsinki",
  addresstype: "house",
};

/** It ends with the process. */
export async function startGeocoder() {
  const asked: (string | null)[] = [];
  const server = createServer(({ url = "" }, response) => {
    asked.push(new URLSearchParams(url.split("?")[1]).get("q"));
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify([FOUND]));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, asked };
}
