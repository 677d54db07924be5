"""Says, by shapely, which areas of a GeoJSON or KML file hold each of some seeded points.

It reads the file itself, so that it shares nothing with Cordon. It prints a JSON list of
[longitude, latitude, [numbers of the areas, from 0]].
"""

import json
import random
import sys
from pathlib import Path
from xml.etree import ElementTree

import shapely
from shapely.geometry import Point, Polygon, shape

# A third of the points lie about a metre from a corner, where a mistake is likeliest.
NEAR_DEGREES = 1e-5


def geojson_areas(path):
    document = json.loads(path.read_text(encoding="utf-8-sig"))
    for feature in document.get("features", [document]):
        geometry = feature.get("geometry", feature)
        if geometry and geometry["type"] in ("Polygon", "MultiPolygon"):
            yield list(shapely.get_parts(shape(geometry)))


def kml_areas(path):
    def rings(polygon, side):
        for ring in polygon.iterfind(f"{{*}}{side}//{{*}}coordinates"):
            yield [tuple(map(float, p.split(",")[:2])) for p in ring.text.split()]

    for placemark in ElementTree.parse(path).iterfind(".//{*}Placemark"):
        if parts := [
            Polygon(next(rings(p, "outerBoundaryIs")), list(rings(p, "innerBoundaryIs")))
            for p in placemark.iterfind(".//{*}Polygon")
        ]:
            yield parts


def unwrapped(part):
    """Shapely knows no antimeridian, so a part that jumps across it is moved east."""
    west, _, east, _ = part.bounds
    if east - west < 180:
        return part
    return shapely.transform(part, lambda xy: xy + [360, 0] * (xy[:, :1] < 0))


def main(path, count):
    read = kml_areas if path.suffix == ".kml" else geojson_areas
    areas = [[shapely.make_valid(unwrapped(p)) for p in parts] for parts in read(path)]
    luck, answers = random.Random(4), []
    for n in range(count):
        parts = luck.choice(areas)
        part = luck.choices(parts, [p.area for p in parts])[0]
        west, south, east, north = part.bounds
        x, y = luck.uniform(west, east), luck.uniform(south, north)
        if n % 3 == 0:
            corner = luck.choice(shapely.get_coordinates(luck.choice(parts)).tolist())
            x, y = (c + luck.uniform(-1, 1) * NEAR_DEGREES for c in corner)
        turns = [Point(x + turn, y) for turn in (-360, 0, 360)]
        holding = [
            number
            for number, parts in enumerate(areas)
            if any(shapely.contains(parts, point).any() for point in turns)
        ]
        answers.append([x, y, holding])
    print(json.dumps(answers))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
