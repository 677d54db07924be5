#!/usr/bin/env python3
"""Draw an ID portrait for each demo responder, and what a camera sees in the smoke.

Needs rsvg-convert and ImageMagick.
Complexion and hair are cast by hand. The rest of a face is drawn by lot, seeded by the callsign.
"""

import json
import subprocess
from pathlib import Path
from random import Random

DEMO = Path(__file__).resolve().parent.parent / "assets/demo"
SIZE = 192
INK = "#26201e"

SKINS = {
    "fair": "#f3d2bb",
    "light": "#e8bc9a",
    "tan": "#cf9a6e",
    "brown": "#a9714b",
    "dark": "#7d5036",
}
HAIRS = {
    "black": "#221d1c",
    "brown": "#553a28",
    "red": "#a5532c",
    "blond": "#cfa95f",
    "grey": "#a3a5a8",
}

# Skin, hair colour, hairstyle, and any extras.
CAST = {
    "Command": "fair grey bob glasses",
    "Safety": "dark black crop beard",
    "Engine 4": "light brown parted stubble",
    "Engine 1": "fair blond bun",
    "Engine 3": "fair brown crop",
    "Engine 7": "dark black bun",
    "Engine 9": "light grey bald beard",
    "Ladder 2": "light red long",
    "Ladder 6": "light black parted beard",
    "Tanker 5": "fair blond crop stubble",
    "Tanker 8": "fair blond long",
    "Hazmat 1": "tan black curly glasses",
    "Hazmat 2": "fair red parted beard",
    "Hazmat 3": "light black bob",
    "Rescue 1": "light grey crop stubble",
    "Rescue 2": "brown black long",
    "Rescue 3": "fair blond parted",
    "Medic 1": "fair brown bun",
    "Medic 2": "dark black crop glasses",
    "Medic 3": "fair red bob glasses",
    "Medic 4": "light brown curly stubble",
    "Medic 6": "tan brown long",
    "Medic 8": "tan black parted stubble",
    "Patrol 2": "light brown bob",
    "Patrol 3": "tan black crop beard",
    "Patrol 5": "fair red bun",
    "Patrol 7": "light black parted glasses",
    "Patrol 9": "fair blond bob",
    "Patrol 11": "brown black bald stubble",
    "Patrol 12": "light brown long",
}

# Backdrop, jacket and trim.
UNIFORMS = {
    "command": ("#c5ccd6", "#f4f6f8", "#27344d"),
    "fire": ("#e2c7b8", "#2b303a", "#f2c230"),
    "hazmat": ("#d5d3bd", "#e6bb2a", "#33363d"),
    "medical": ("#bfd9cd", "#1f7a56", "#dcef6a"),
    "police": ("#bccde3", "#1e3358", "#9cc3f0"),
    "rescue": ("#cfc9db", "#d2542a", "#e9edf1"),
}

CENTRE_PART = "M60 92Q52 34 96 34T132 92Q128 66 98 53Q68 64 60 92Z"
# The outlines of the hair behind the head, and in front of it.
HAIRSTYLES = {
    "bald": ("M62 88Q56 66 68 56H124Q136 66 130 88Z", ""),
    "bob": (
        "M54 120Q44 34 96 33T138 120Q96 134 54 120Z",
        "M56 104Q49 35 96 35T136 104H131Q128 72 112 56Q96 70 67 71L61 104Z",
    ),
    "bun": ("M79 32a17 15 0 1 1 34 0a17 15 0 1 1-34 0Z", CENTRE_PART),
    "crop": ("", "M62 84Q54 38 96 38T130 84L123 62Q96 52 69 62Z"),
    "curly": (
        (
            "M62 92a14 14 0 0 1-7-25a15 15 0 0 1 12-24a17 17 0 0 1 29-10"
            "a17 17 0 0 1 29 10a15 15 0 0 1 12 24a14 14 0 0 1-7 25Z"
        ),
        "M62 80Q56 38 96 38T130 80q-9-5-9-17q-10 4-16-4q-9 7-18 0q-6 8-16 4q0 12-9 17Z",
    ),
    "long": ("M50 156Q56 110 55 76Q57 33 96 33T137 76Q136 110 142 156Z", CENTRE_PART),
    "parted": ("", "M62 86Q50 46 74 42Q88 27 114 37Q140 44 130 86L122 60Q98 68 76 57Q66 66 62 86Z"),
}


def fill(outline: str, colour: str, opacity: float = 1) -> str:
    return f'<path d="{outline}" fill="{colour}" opacity="{opacity}"/>'


def stroke(outline: str, colour: str, width: float, opacity: float = 1) -> str:
    pen = f'stroke="{colour}" stroke-width="{width}" stroke-linecap="round"'
    return f'<path d="{outline}" fill="none" {pen} opacity="{opacity}"/>'


def oval(x: float, y: float, rx: float, ry: float) -> str:
    return f"M{x - rx} {y}a{rx} {ry} 0 1 0 {2 * rx} 0a{rx} {ry} 0 1 0 {-2 * rx} 0Z"


def mirrored(left: str) -> str:
    return f'{left}<g transform="matrix(-1 0 0 1 {SIZE} 0)">{left}</g>'


def body(discipline: str, skin: str) -> list[str]:
    _, jacket, trim = UNIFORMS[discipline]
    neck = "M82 110h28v34l-14 18l-14-18Z"
    collar = "M81 134L96 160L80 168L68 143Z"
    if discipline in ("command", "police"):
        insignia = stroke("M42 159L62 150", trim, 7) + fill("M96 160l-5 6l3 5l-3 21h5Z", trim)
    else:
        insignia = fill("M48 153l13-5v44h-13Z", trim) + stroke("M96 162V192", INK, 1.5, 0.3)
    return [
        fill("M16 192Q18 162 48 153L80 140H112L144 153Q174 162 176 192Z", jacket),
        fill(neck, skin),
        fill(neck, INK, 0.16),
        mirrored(insignia + fill(collar, jacket) + fill(collar, INK, 0.18)),
    ]


def face(skin: str, hair: str, extras: list[str], lot: Random) -> list[str]:
    jaw, eye = lot.uniform(14, 24), lot.uniform(81, 84)
    brow, nose = lot.uniform(73, 76), lot.uniform(4, 6)
    mouth, smile = lot.uniform(7, 10), lot.uniform(3, 7)
    chin = f"C128 114 {96 + jaw} 129 96 129S64 114 64 90"
    parts = [
        mirrored(fill(oval(63, 90, 6, 9), skin)),
        fill(f"M64 76C64 32 128 32 128 76V90{chin}Z", skin),
    ]
    for extra, opacity in (("beard", 1), ("stubble", 0.25)):
        if extra in extras:
            parts.append(fill(f"M128 90{chin}Q70 108 82 105Q96 100 110 105T128 90Z", hair, opacity))
    if "beard" in extras:
        parts.append(fill(oval(96, 113, mouth + 3, 5), skin))
    parts += [
        mirrored(fill(oval(eye, 86, 2.8, 3.3), INK)),
        mirrored(stroke(f"M{eye - 7} {brow + 3}q6-4 13-1", hair, lot.uniform(2.2, 3.4))),
        stroke(f"M{96 - nose} 99q{nose} 4 {2 * nose} 0", INK, 2, 0.3),
        stroke(f"M{96 - mouth} 111q{mouth} {smile} {2 * mouth} 0", "#6b2a26", 2.4, 0.85),
    ]
    if "glasses" in extras:
        parts.append(mirrored(stroke(f"{oval(81.5, 86, 11, 9)}M93 84h3M70 84l-6-2", INK, 1.8)))
    return parts


def portrait(callsign: str, discipline: str) -> str:
    complexion, colour, style, *extras = CAST[callsign].split()
    skin, hair = SKINS[complexion], HAIRS[colour]
    behind, in_front = HAIRSTYLES[style]
    backdrop, *_ = UNIFORMS[discipline]
    layers = [
        fill(f"M0 0H{SIZE}V{SIZE}H0Z", backdrop),
        fill(behind, hair),
        *body(discipline, skin),
        *face(skin, hair, extras, Random(callsign)),
        fill(in_front, hair),
    ]
    size = f'width="{SIZE}" height="{SIZE}" viewBox="12 12 168 168"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(layers)}</svg>'


def smoke() -> str:
    """A corridor with a fallen beam, by the light of one torch."""
    layers = [
        '<filter id="haze"><feGaussianBlur stdDeviation="2"/></filter>',
        '<filter id="glow"><feGaussianBlur stdDeviation="36"/></filter>',
        fill("M0 0H480V360H0Z", "#24211f"),
        '<g filter="url(#haze)">',
        fill("M0 360L190 220H300L480 360Z", "#3b3632"),
        fill("M190 90H300V220H190Z", "#4c443c"),
        stroke("M0 0L190 90M480 0L300 90M322 238h30v-18h30v-22h34v-26h40", "#5d554d", 4, 1),
        fill("M70 20L110 10L330 300L290 320Z", "#151312"),
        '</g><g filter="url(#glow)" opacity="0.6">',
        fill(oval(250, 170, 80, 60), "#e9c98f"),
        fill(oval(240, 20, 280, 60), "#8a8580"),
        "</g>",
    ]
    size = 'width="480" height="360"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(layers)}</svg>'


def pipe(command: str, data: bytes) -> bytes:
    return subprocess.run(command.split(), input=data, stdout=subprocess.PIPE, check=True).stdout


def main() -> None:
    scenario = json.loads((DEMO / "scenario.json").read_text(encoding="utf-8"))
    safety = json.loads((DEMO / "safety.json").read_text(encoding="utf-8"))
    drawings = {
        responder["photo"]: portrait(responder["callsign"], responder["discipline"])
        for responder in scenario["responders"]
    }
    for path, svg in {**drawings, safety["picture"]: smoke()}.items():
        png = pipe("rsvg-convert", svg.encode())
        photo = DEMO / path
        photo.parent.mkdir(exist_ok=True)
        photo.write_bytes(pipe("convert png:- -strip -quality 88 jpg:-", png))


if __name__ == "__main__":
    main()
