"""A pymumble client that a scenario drives: `mumble_peer.py PORT NAME TOKEN`.

It reads one JSON order a line, and prints one JSON line for each thing that happens to it.
"""

import array
import json
import math
import os
import ssl
import sys
import time


def wrap_socket(plain, **_):
    """Python 3.12 removed it, and pymumble calls it."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    return context.wrap_socket(plain)


def report(**news):
    os.write(1, json.dumps(news).encode() + b"\n")


def heard(user, chunk):
    samples = array.array("h", chunk.pcm)
    report(voice=user["name"], route=chunk.target, peak=max(map(abs, samples)) / 32768)


def seat(client):
    own = client.users.myself
    channel = client.channels[own["channel_id"]]["name"]
    report(channel=channel, suppressed=own.get("suppress", False))


def talk(client, seconds, whisper_to):
    if whisper_to:
        users = client.users.values()
        client.sound_output.set_whisper(
            next(u["session"] for u in users if u["name"] == whisper_to)
        )
    wave = (int(12000 * math.sin(math.tau * 440 * n / 48000)) for n in range(int(seconds * 48000)))
    client.sound_output.add_sound(array.array("h", wave).tobytes())
    while client.sound_output.get_buffer_size() > 0:
        time.sleep(0.02)
    if whisper_to:
        client.sound_output.remove_whisper()
    report(talked=seconds)


def main(port, name, token):
    ssl.wrap_socket = wrap_socket
    import pymumble_py3

    client = pymumble_py3.Mumble("127.0.0.1", name, port=int(port), password=token)
    client.daemon = True
    client.set_receive_sound(True)
    on = client.callbacks.set_callback
    on("sound_received", heard)
    on("text_received", lambda message: report(text=message.message))
    on("user_updated", lambda user, _: user is client.users.myself and seat(client))
    client.start()
    client.is_ready()
    client.set_bandwidth(64000)
    report(channels=[channel["name"] for channel in client.channels.values()])
    seat(client)
    for order in map(json.loads, sys.stdin):
        if "talk" in order:
            talk(client, order["talk"], order.get("whisper"))
        elif "move" in order:
            client.channels.find_by_name(order["move"]).move_in()
        else:
            client.my_channel().send_text_message(order["say"])


if __name__ == "__main__":
    main(*sys.argv[1:])
