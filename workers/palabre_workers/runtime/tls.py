"""The TLS contexts of the two servers. Certificates and host names are always checked."""

import ssl
from functools import cache
from pathlib import Path

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings, named


def kafka_context(settings: Settings) -> ssl.SSLContext | None:
    """The context for Kafka, or None if it is reached without TLS."""
    if not (settings.kafka_tls or settings.kafka_ca or settings.kafka_certificate):
        return None
    return _kafka_context(settings.kafka_ca, settings.kafka_certificate, settings.kafka_key)


def elasticsearch_context(settings: Settings) -> ssl.SSLContext:
    """The context for an https Elasticsearch URL."""
    return _trusting(settings.elasticsearch_ca, "elasticsearch_ca")


@cache
def _kafka_context(authority: Path | None, certificate: Path | None, key: Path | None) -> ssl.SSLContext:
    context = _trusting(authority, "kafka_ca")
    if certificate:
        try:
            # With no password at all, OpenSSL would ask for one on the terminal.
            context.load_cert_chain(certificate, key, password="")
        except ssl.SSLError:
            raise PalabreError(
                f"{named('kafka_certificate')} and {named('kafka_key')} take a certificate and its own key, "
                "in PEM and unencrypted."
            ) from None
    return context


def _trusting(authority: Path | None, setting: str) -> ssl.SSLContext:
    try:
        return ssl.create_default_context(cafile=authority)
    except ssl.SSLError:
        raise PalabreError(f"{named(setting)} takes certificates in PEM, and {authority} holds none.") from None
