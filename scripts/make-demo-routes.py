#!/usr/bin/env python3
# /// script
# dependencies = ["mapbox-vector-tile", "networkx", "shapely"]
# ///
# mypy: disable-error-code="import-not-found, import-untyped"
"""Lay each demo responder's route along the map's streets, and write it into scenario.json."""

import gzip
import json
import math
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from itertools import pairwise
from pathlib import Path
from typing import Any

import mapbox_vector_tile
import networkx
import shapely

ASSETS = Path(__file__).resolve().parent.parent / "assets"
SCENARIO = ASSETS / "demo/scenario.json"
ZOOM = 14

CENTRE_LON, CENTRE_LAT = 24.9441, 60.1706
M_PER_DEGREE_LAT = 111_415
M_PER_DEGREE_LON = 55_513

ROADS = {"primary", "secondary", "tertiary", "minor"}
FOOTWAYS = ROADS | {"service", "track", "path"}
MIN_VEHICLE_MPS = 4

# Metres east and north of the centre.
Point = tuple[float, float]

# Each responder starts at the first stop, visits the rest in turn, and comes back.
STOPS: dict[str, list[Point]] = {
    "Command": [(250, -80), (282, -110)],
    "Safety": [(-245, -45), (-275, -65), (-280, -20)],
    "Engine 4": [(-85, 60), (-85, 130)],
    "Engine 1": [(-70, -85), (-75, -25), (-62, -130)],
    "Engine 3": [(-40, 160), (-45, 250)],
    "Engine 7": [(-10, -95), (55, -90), (75, -150)],
    "Engine 9": [(272, 130), (280, 15), (365, 20), (355, 200), (365, 20), (280, 15)],
    "Ladder 2": [(-170, 0), (-120, 2), (-195, 0)],
    "Ladder 6": [(-235, 185), (-225, 90), (-280, 190)],
    "Tanker 5": [(382, -130), (385, -215), (383, -178), (425, -175)],
    "Tanker 8": [(170, 78), (265, 280), (140, 55)],
    "Hazmat 1": [(-10, 140), (20, 135), (20, 105)],
    "Hazmat 2": [(20, 45), (10, 10), (-30, 15)],
    "Hazmat 3": [(56, 135), (42, 70), (110, 163)],
    "Rescue 1": [(-100, -30), (-190, -38)],
    "Rescue 2": [(-285, 100), (-245, 72), (-290, 150)],
    "Rescue 3": [(50, 300), (10, 270), (110, 285)],
    "Medic 1": [(70, 12), (-5, -22), (100, 32)],
    "Medic 2": [(-350, 50), (-295, 55), (-372, 110)],
    "Medic 3": [(245, -182), (290, -210)],
    "Medic 4": [(-215, -200), (-110, -325), (-400, 30)],
    "Medic 6": [(190, 265), (180, 200), (230, 275)],
    "Medic 8": [(410, 100), (445, 103), (375, 100)],
    "Patrol 2": [(-20, -195), (-120, -200), (50, -192)],
    "Patrol 3": [(195, 0), (195, -80), (130, -85)],
    "Patrol 5": [(100, -318), (-40, -325), (370, -303)],
    "Patrol 7": [(130, -188), (180, -185), (190, -280)],
    "Patrol 9": [(-400, -140), (-445, -175), (-365, -290), (-445, -175), (-345, -100)],
    "Patrol 11": [(-385, 165), (-400, 240), (-320, 255)],
    "Patrol 12": [(-110, 262), (-85, 310)],
}


def read_ways(tiles: Path, classes: set[str]) -> Iterator[list[Point]]:
    """Yield the map's ways of the given classes that lie in the open air."""
    query = "SELECT tile_column, tile_row, tile_data FROM tiles WHERE zoom_level = ?"
    with closing(sqlite3.connect(f"{tiles.as_uri()}?mode=ro", uri=True)) as database:
        rows = database.execute(query, [ZOOM]).fetchall()
    for column, row, data in rows:
        layer = mapbox_vector_tile.decode(gzip.decompress(data)).get("transportation", {})
        for feature in layer.get("features", []):
            tags = feature["properties"]
            if tags["class"] not in classes or tags.get("brunnel") == "tunnel":
                continue
            for line in shapely.get_parts(shapely.geometry.shape(feature["geometry"])):
                extent = layer["extent"]
                yield [from_tile(column + x / extent, row + y / extent) for x, y in line.coords]


def from_tile(column: float, row: float) -> Point:
    """MBTiles counts rows from the south."""
    lon = column / 2**ZOOM * 360 - 180
    lat = math.degrees(math.atan(math.sinh(math.tau * (row / 2**ZOOM - 0.5))))
    return (lon - CENTRE_LON) * M_PER_DEGREE_LON, (lat - CENTRE_LAT) * M_PER_DEGREE_LAT


def to_lon_lat(point: Point) -> list[float]:
    east, north = point
    lon, lat = CENTRE_LON + east / M_PER_DEGREE_LON, CENTRE_LAT + north / M_PER_DEGREE_LAT
    return [round(lon, 6), round(lat, 6)]


class Network:
    """The largest connected web of ways."""

    def __init__(self, ways: Iterator[list[Point]]) -> None:
        # Tiles keep no junctions, so the lines are split wherever they meet, to within a metre.
        lines = shapely.union_all([shapely.LineString(way) for way in ways], grid_size=1)
        graph: Any = networkx.Graph()
        for line in shapely.get_parts(shapely.segmentize(lines, 10)):
            for start, end in pairwise(line.coords):
                graph.add_edge(start, end, weight=math.dist(start, end))
        self.graph = graph.subgraph(max(networkx.connected_components(graph), key=len))

    def nearest(self, point: Point) -> Point:
        nodes: list[Point] = list(self.graph)
        return min(nodes, key=lambda node: math.dist(node, point))

    def loop(self, stops: list[Point]) -> list[Point]:
        """The shortest way round the stops. The last point leads back to the first."""
        nodes = [self.nearest(stop) for stop in stops]
        points = nodes[:1]
        for start, end in pairwise(nodes + nodes[:1]):
            leg = shapely.LineString(networkx.shortest_path(self.graph, start, end, "weight"))
            points += [(x, y) for x, y, *_ in leg.simplify(1.5).coords][1:]
        return points[:-1]


def render(value: object, indent: str = "") -> str:
    """JSON with one line for each card, route, shape and radio message."""
    inner = indent + "  "
    if isinstance(value, dict) and (not indent or "route" in value or "color" in value):
        lines = [f"{inner}{json.dumps(key)}: {render(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + render(item, inner) for item in value) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False)


def main() -> None:
    scenario = json.loads(SCENARIO.read_text(encoding="utf-8"))
    tiles = ASSETS / f"maps/{scenario['map']}.mbtiles"
    roads, footways = Network(read_ways(tiles, ROADS)), Network(read_ways(tiles, FOOTWAYS))
    for responder in scenario["responders"]:
        network = roads if responder["speed_mps"] >= MIN_VEHICLE_MPS else footways
        route = network.loop(STOPS[responder["callsign"]])
        responder["route"] = [to_lon_lat(point) for point in route]
    SCENARIO.write_text(render(scenario) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
