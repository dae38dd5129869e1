"""Say why Kafka cannot be used. Its client reports a wrong port, certificate or password as the same time-out."""

import socket
import ssl

from kafka.errors import (
    AuthorizationError,
    KafkaError,
    KafkaTimeoutError,
    SaslAuthenticationFailedError,
    UnsupportedSaslMechanismError,
)

from palabre_workers.runtime.settings import Settings, named
from palabre_workers.runtime.tls import kafka_context

_PROBE_SECONDS = 3
# Headers of the two requests that a broker answers before authentication: API key, version, correlation id, and no
# client id.
_API_VERSIONS = bytes.fromhex("0012 0000 00000001 ffff")
_SASL_HANDSHAKE = bytes.fromhex("0011 0001 00000001 ffff")
_TLS_ALERT = b"\x15\x03"


def diagnose(settings: Settings, error: KafkaError) -> str:
    """The cause of an error and its fix, worded to follow the broker's address."""
    if isinstance(error, SaslAuthenticationFailedError):
        return _about_login(settings, 0)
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
    context, secured, mechanism = kafka_context(settings), False, settings.kafka_sasl.encode()
    greeting = _SASL_HANDSHAKE + len(mechanism).to_bytes(2) + mechanism if settings.kafka_username else _API_VERSIONS
    try:
        if context:
            connection, secured = context.wrap_socket(connection, server_hostname=host), True
        connection.sendall(len(greeting).to_bytes(4) + greeting)
        answer = connection.recv(10)
    except ssl.SSLCertVerificationError as error:
        return f"has a certificate that is not trusted ({error.verify_message}). Check {named('kafka_ca')}."
    except OSError:
        answer = b""
    finally:
        connection.close()
    if answer[4:8] == greeting[4:8]:
        if settings.kafka_username:
            return _about_login(settings, int.from_bytes(answer[8:]))
        return f"answers, but lets no client in. If it asks for SASL, give {named('kafka_username')}."
    if answer.startswith(_TLS_ALERT):
        return f"speaks TLS. Set {named('kafka_tls')}."
    if secured:
        return f"ends the TLS connection. If it asks for a client certificate, check {named('kafka_certificate')}."
    return f"does not answer {'in TLS' if context else 'as a broker'}. Check the port in {named('kafka')}."


def _about_login(settings: Settings, handshake_error: int) -> str:
    if handshake_error == UnsupportedSaslMechanismError.errno:
        return f"does not offer {settings.kafka_sasl}. Choose another with {named('kafka_sasl')}."
    if handshake_error:
        return f"takes no SASL on this port. Check the port, or leave out {named('kafka_username')}."
    return f"refused the user name or the password, with {settings.kafka_sasl}. Check {named('kafka_password')}."
