"""A pytak client that a scenario drives: `tak_peer.py PACKAGE.zip` or `tak_peer.py tcp://HOST:PORT`.

It reads one JSON order a line. It prints each event that it gets as one JSON line, after a strict
XML parser has read it, as ATAK's would.
"""

import asyncio
import json
import sys
import tempfile
from configparser import ConfigParser
from pathlib import Path
from xml.etree import ElementTree

import pytak


def report(**news):
    print(json.dumps(news), flush=True)


def describe(xml):
    event = ElementTree.fromstring(xml)
    assert all(event.get(name) for name in ["uid", "type", "how", "time", "start", "stale"])
    point = {
        name: float(event.find("point").get(name)) for name in ["lat", "lon", "hae", "ce", "le"]
    }
    contact = event.find("detail/contact")
    report(
        uid=event.get("uid"),
        type=event.get("type"),
        callsign=None if contact is None else contact.get("callsign"),
        text=event.findtext("detail/remarks"),
        links=[link.get("uid") or link.get("point") for link in event.iterfind("detail/link")],
        xml=xml.decode(),
        **point,
    )


async def obey(writer):
    while line := await asyncio.to_thread(sys.stdin.readline):
        order = json.loads(line)
        if "at" in order:
            lat, lon = order["at"]
            writer.write(pytak.gen_cot(lat=lat, lon=lon, uid="PYTAK-1", cot_type="a-f-G-U-C"))
        else:
            writer.write(order["xml"].encode())
        await writer.drain()


async def main(where):
    config = ConfigParser()
    config["tak"] = {"COT_URL": where}
    if where.endswith(".zip"):
        tempfile.tempdir = str(Path(where).parent)
        config["tak"] = {k: v for k, v in pytak.read_pref_package(where).items() if v}
    reader, writer = await pytak.protocol_factory(config["tak"])
    report(connected=True)
    obeying = asyncio.create_task(obey(writer))
    try:
        while not obeying.done():
            describe(await reader.readuntil(b"</event>"))
    except (asyncio.IncompleteReadError, OSError):
        report(connected=False)


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1]))
