"""An aiosmtpd server on loopback: `smtp_peer.py plain|starttls|tls FOLDER`.

It writes its authority to FOLDER/mail-ca.pem, and prints its port and then each message as a JSON
line. It takes mail only from the user `dispatch` with the password `correct horse`.
"""

import asyncio
import json
import ssl
import sys
from datetime import UTC, datetime, timedelta
from email import message_from_bytes, policy
from ipaddress import ip_address
from pathlib import Path

from aiosmtpd.smtp import SMTP, AuthResult
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec


def report(**news):
    print(json.dumps(news), flush=True)


def certificate(name, key, signer, extension):
    now = datetime.now(UTC)
    builder = x509.CertificateBuilder(
        issuer_name=x509.Name.from_rfc4514_string("CN=Authority"),
        subject_name=x509.Name.from_rfc4514_string(f"CN={name}"),
        public_key=key.public_key(),
        serial_number=x509.random_serial_number(),
        not_valid_before=now - timedelta(days=1),
        not_valid_after=now + timedelta(days=1),
    )
    signed = builder.add_extension(extension, critical=False).sign(signer, hashes.SHA256())
    return signed.public_bytes(serialization.Encoding.PEM)


def credentials(folder):
    authority, key = (ec.generate_private_key(ec.SECP256R1()) for _ in range(2))
    signs = x509.BasicConstraints(ca=True, path_length=None)
    (folder / "mail-ca.pem").write_bytes(certificate("Authority", authority, authority, signs))
    names = x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))])
    private = key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    (folder / "mail.pem").write_bytes(certificate("Mail", key, authority, names) + private)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(folder / "mail.pem")
    return context


def authenticate(_server, _session, _envelope, _mechanism, given):
    is_known = (given.login, given.password) == (b"dispatch", b"correct horse")
    return AuthResult(success=is_known, handled=False)


class Inbox:
    async def handle_DATA(self, server, _session, envelope):
        message = message_from_bytes(envelope.content, policy=policy.default)
        report(
            delivered=True,
            encrypted=server.transport.get_extra_info("ssl_object") is not None,
            sender=envelope.mail_from,
            recipients=envelope.rcpt_tos,
            headers={name.lower(): str(value) for name, value in message.items()},
            text=message.get_content(),
        )
        return "250 OK"


async def main(security, folder):
    context = credentials(Path(folder))
    loop = asyncio.get_running_loop()

    def attend():
        return SMTP(
            Inbox(),
            hostname="localhost",
            tls_context=context if security == "starttls" else None,
            authenticator=authenticate,
            auth_required=True,
            auth_require_tls=security == "starttls",
        )

    server = await loop.create_server(
        attend, "127.0.0.1", 0, ssl=context if security == "tls" else None
    )
    report(listening=True, port=server.sockets[0].getsockname()[1])
    await asyncio.to_thread(sys.stdin.read)


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
