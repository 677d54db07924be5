import { GeomType, type Feature } from "protomaps-leaflet";
import { expect, test } from "vitest";
import { fromProtomaps } from "./protomaps-schema";

function translated(
  layer: string,
  geomType: GeomType,
  props: Feature["props"],
) {
  const bbox = { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  const feature = { props, geomType, bbox, geom: [], numVertices: 0 };
  const layers = fromProtomaps(new Map([[layer, [feature]]]));
  return Object.fromEntries(
    [...layers].map(([name, [first]]) => [name, first?.props]),
  );
}

test("a road of either version is drawn and named, unless it is in a tunnel", () => {
  const road = { class: "tertiary", name: "Quay", brunnel: "tunnel" };
  for (const props of [
    { kind: "major_road", kind_detail: "tertiary_link", is_tunnel: true },
    {
      "pmap:kind": "medium_road",
      "pmap:kind_detail": "tertiary",
      "pmap:level": -1,
    },
  ] as Feature["props"][])
    expect(
      translated("roads", GeomType.Line, { ...props, name: "Quay" }),
    ).toMatchObject({
      transportation: road,
      transportation_name: road,
    });
});

test("a river is a line and a lake an area, and a fountain is neither", () => {
  const homes = [GeomType.Line, GeomType.Polygon, GeomType.Point].map((shape) =>
    Object.keys(translated("water", shape, { kind: "water" })),
  );
  expect(homes).toEqual([["waterway"], ["water"], []]);
});
