import { expect, test } from "vitest";
import { keysOf } from "../shell/tables";
import { formatCoordinate } from "./coordinates";
import { COORDINATE_FORMATS } from "./formats";
import { Remembered } from "./notation.svelte";

const FORMATS = keysOf(COORDINATE_FORMATS);
const spellings = (lat: number, lon: number) =>
  FORMATS.map((format) => formatCoordinate({ lat, lon }, format));

test("the Washington Monument, whose easting of 323479.93 is cut and not rounded", () => {
  expect(spellings(38.889484, -77.035278)).toEqual([
    "38.88948, -77.03528",
    "38°53.369'N 77°02.117'W",
    `38°53'22.1"N 77°02'07.0"W`,
    "18S 323479 4306481",
    "18SUJ2347906481",
    "18S UJ 23479 06481",
    "87C4VXQ7+QVX",
  ]);
});

test.each([
  [
    -33.856784,
    151.215297,
    "56H 334900 6252290",
    "56HLH3490052290",
    "4RRH46V8+74",
  ],
  [60.39299, 5.32415, "32V 297477 6700830", "32VKN9747700830", "9FG798VF+5M"],
  [21.3069, -157.8583, "4Q 618417 2356542", "04QFJ1841756542", "73H4844R+QM"],
])("the grids at %d, %d", (lat, lon, utm, mgrs, plusCode) => {
  const [, , , ...grids] = spellings(lat, lon);
  expect(grids.slice(0, 2)).toEqual([utm, mgrs]);
  expect(grids[3]?.slice(0, -1)).toBe(plusCode);
});

test("a northing grows evenly from pole to pole, also at the edge of a widened zone", () => {
  const northing = (lat: number) =>
    Number(formatCoordinate({ lat, lon: 3.01 }, "utm").split(" ")[2]) -
    (lat < 0 ? 10_000_000 : 0);
  for (let lat = -80; lat < 83.7; lat += 0.25) {
    const stepM = northing(lat + 0.25) - northing(lat);
    expect(Math.abs(stepM - 27_800)).toBeLessThan(20_000);
  }
});

test("minutes and seconds carry into the degree", () => {
  expect(spellings(59.9999999, -0.0000001).slice(0, 3)).toEqual([
    "60.00000, 0.00000",
    "60°00.000'N 0°00.000'E",
    `60°00'00.0"N 0°00'00.0"E`,
  ]);
});

test("a longitude from a panned map is wrapped", () => {
  expect(spellings(60.170524, 384.9441)).toEqual(spellings(60.170524, 24.9441));
});

test("where the grids end, degrees take over", () => {
  expect(spellings(90, 0).slice(3)).toEqual([
    "90.00000, 0.00000",
    "90.00000, 0.00000",
    "90.00000, 0.00000",
    "CFX2X2X2+X2R",
  ]);
  expect(formatCoordinate({ lat: -80.5, lon: 10 }, "mgrs")).toBe(
    "-80.50000, 10.00000",
  );
});

test("a choice is remembered, and a scribbled one is not believed", () => {
  const open = () => new Remembered("format", COORDINATE_FORMATS, "degrees");
  open().value = "usng";
  expect(open().value).toBe("usng");
  localStorage.setItem("cordon.format", '"toString"');
  expect(open().value).toBe("degrees");
});
