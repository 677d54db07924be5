#!/usr/bin/env python3
"""Speak the demo's radio messages into Ogg Opus clips. Needs espeak-ng, sox and opusenc."""

import json
import subprocess
from pathlib import Path

DEMO = Path(__file__).resolve().parent.parent / "assets/demo"

# An espeak-ng accent and variant, and a pitch from 0 to 99, for everyone who speaks.
VOICES = {
    "Command": ("en-gb-x-rp+f2", 45),
    "Engine 4": ("en-us+m3", 42),
    "Hazmat 1": ("en-us+f4", 50),
    "Hazmat 2": ("en-gb+m2", 45),
    "Ladder 2": ("en-us+f3", 48),
    "Medic 1": ("en-gb+f5", 50),
    "Medic 4": ("en-us+m7", 52),
    "Patrol 2": ("en-gb+f1", 55),
    "Rescue 1": ("en-gb-x-rp+m1", 40),
    "Tanker 8": ("en-us+f2", 60),
    "the hub": ("en-us+f5", 40),
}
WORDS_PER_MINUTE = 155

# A radio's narrow band and flat dynamics, with a breath of silence at each end.
RADIO = (
    "gain -9 sinc 300-3400 compand 0.005,0.1 -70,-70,-40,-28,-15,-12,0,-8 "
    "rate 48000 gain -n -5 pad 0.1 0.1"
)
# A fixed serial number keeps the file the same from one run to the next.
OPUS = "--quiet --speech --bitrate 20 --framesize 20 --padding 0 --serial 1"


def pipe(command: list[str], data: bytes) -> bytes:
    return subprocess.run(command, input=data, stdout=subprocess.PIPE, check=True).stdout


def speak(callsign: str, text: str) -> bytes:
    voice, pitch = VOICES[callsign]
    espeak = f"espeak-ng --stdout -v {voice} -p {pitch} -s {WORDS_PER_MINUTE}"
    speech = pipe(espeak.split(), text.encode())
    radio = pipe(f"sox -R -V1 -t wav - -t wav - {RADIO}".split(), speech)
    return pipe(f"opusenc {OPUS} --ignorelength - -".split(), radio)


def main() -> None:
    scenario = json.loads((DEMO / "scenario.json").read_text(encoding="utf-8"))
    safety = json.loads((DEMO / "safety.json").read_text(encoding="utf-8"))
    mayday = safety["mayday"]
    cries = [mayday["call"], mayday["report"], safety["overheard"]]
    messages = [
        *scenario["radio"],
        *({**cry, "callsign": mayday["callsign"]} for cry in cries),
        *({**warning, "callsign": "the hub"} for warning in safety["warnings"]),
    ]
    for message in messages:
        clip = DEMO / message["clip"]
        clip.parent.mkdir(exist_ok=True)
        clip.write_bytes(speak(message["callsign"], message["text"]))


if __name__ == "__main__":
    main()
