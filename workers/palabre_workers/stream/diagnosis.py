"""Say why Kafka cannot be used. Its client reports a wrong port, certificate or protocol as the same time-out."""

import socket
import ssl

from kafka.errors import (
    AuthorizationError,
    KafkaError,
    KafkaTimeoutError,
    SaslAuthenticationFailedError,
    UnsupportedSaslMechanismError,
)

from palabre_workers.settings import Settings, named
from palabre_workers.tls import kafka_context

_PROBE_SECONDS = 3
# ApiVersions 0, which a broker answers before any authentication: size, key, version, number 1, no client id.
_GREETING = bytes.fromhex("0000000a 0012 0000 00000001 ffff")
_TLS_ALERT = b"\x15\x03"


def diagnose(settings: Settings, error: KafkaError) -> str:
    """What follows the broker's address in an error: the cause and the cure."""
    if isinstance(error, SaslAuthenticationFailedError):
        return f"refused the user name or the password, with {settings.kafka_sasl}. Check {named('kafka_password')}."
    if isinstance(error, UnsupportedSaslMechanismError):
        return f"does not offer {settings.kafka_sasl}. Choose another with {named('kafka_sasl')}."
    if isinstance(error, AuthorizationError):
        return f"refused access ({type(error).__name__}). Allow the topics and groups {settings.namespace}-*."
    if isinstance(error, KafkaTimeoutError) and "bootstrap" in str(error):
        return _probe(settings)
    return f"cannot be used ({type(error).__name__})."


def _probe(settings: Settings) -> str:
    host, _, port = settings.brokers[0].rpartition(":")
    host = host.strip("[]")
    try:
        connection = socket.create_connection((host, int(port)), _PROBE_SECONDS)
    except (OSError, ValueError, OverflowError) as error:
        cause = getattr(error, "strerror", None) or type(error).__name__
        return f"cannot be used: it does not answer ({cause}). Check {named('kafka')}."
    context, secured = kafka_context(settings), False
    try:
        if context:
            connection, secured = context.wrap_socket(connection, server_hostname=host), True
        connection.sendall(_GREETING)
        answer = connection.recv(8)
    except ssl.SSLCertVerificationError as error:
        return f"has a certificate that is not trusted ({error.verify_message}). Check {named('kafka_ca')}."
    except OSError:
        answer = b""
    finally:
        connection.close()
    if answer[4:] == _GREETING[8:12]:
        if settings.kafka_username:
            return f"answers, but not to {settings.kafka_sasl}. Check {named('kafka_sasl')}, or leave out the user."
        return f"answers, but lets no client in. If it asks for SASL, give {named('kafka_username')}."
    if answer.startswith(_TLS_ALERT):
        return f"speaks TLS. Set {named('kafka_tls')}."
    if secured:
        return f"ends the TLS connection. If it asks for a client certificate, check {named('kafka_certificate')}."
    return f"does not answer {'in TLS' if context else 'as a broker'}. Check the port in {named('kafka')}."
