// A stand-in on loopback for the servers of online maps: tiles of one colour, a WMS, and a PMTiles archive.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { PNG } from "pngjs";

export type Color = [red: number, green: number, blue: number];

export const TILE_COLOR: Color = [0, 160, 0];
export const WMS_COLOR: Color = [255, 0, 255];
export const ARCHIVE_COLOR: Color = [0, 0, 200];

const CAPABILITIES = `<WMS_Capabilities><Capability><Layer>
  <Layer><Name>wind</Name><Title>Wind</Title></Layer>
  <Layer><Name>fire</Name><Title>Fire perimeters</Title></Layer>
</Layer></Capability></WMS_Capabilities>`;

function picture(color: Color): Buffer {
  const png = new PNG({ width: 256, height: 256 });
  png.data.fill(Buffer.from([...color, 255]));
  return PNG.sync.write(png);
}

/** The whole world down to zoom 15, in one run of the same tile. */
export function archive(): Buffer {
  const varint = (n: number): number[] =>
    n < 128 ? [n] : [128 + (n % 128), ...varint(Math.floor(n / 128))];
  const tile = picture(ARCHIVE_COLOR);
  const root = Buffer.from(
    [1, 0, (4 ** 16 - 1) / 3, tile.length, 1].flatMap(varint),
  );
  const header = Buffer.alloc(127);
  header.write("PMTiles\x03");
  const sections = [
    127,
    root.length,
    0,
    0,
    0,
    0,
    127 + root.length,
    tile.length,
  ];
  sections.forEach((value, at) =>
    header.writeBigUInt64LE(BigInt(value), 8 + 8 * at),
  );
  // Clustered, with no packing, of PNGs, from zoom 0 to 15.
  header.set([1, 1, 1, 2, 0, 15], 96);
  return Buffer.concat([header, root, tile]);
}

export async function serveMaps() {
  const [file, tile, layer] = [
    archive(),
    picture(TILE_COLOR),
    picture(WMS_COLOR),
  ];
  const server = createServer(({ url = "", headers }, answer) => {
    const [, start, last] =
      /(\d+)-(\d+)/.exec(headers.range ?? "")?.map(Number) ?? [];
    if (start !== undefined && last !== undefined) {
      const part = file.subarray(start, last + 1);
      const range = `bytes ${start}-${start + part.length - 1}/${file.length}`;
      answer.writeHead(206, { "content-range": range }).end(part);
    } else if (url.includes("GetCapabilities")) answer.end(CAPABILITIES);
    else answer.end(url.includes("LAYERS=fire") ? layer : tile);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** The network goes. */
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
}
