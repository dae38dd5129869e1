"""A setting comes from its flag, or else its variable, or else its default."""

import pytest
import typer
from typer.testing import CliRunner

from palabre_workers.cli.options import with_settings
from palabre_workers.runtime.settings import Settings


def run(*arguments, **variables):
    """The settings that a command receives, or the error that stops it."""
    app, received = typer.Typer(), []

    @app.command()
    @with_settings("lateness", "kafka", "kafka_tls", "kafka_sasl")
    def command(settings: Settings):
        received.append(settings)

    result = CliRunner().invoke(app, arguments, env=variables)
    return received[0] if received else result.output + str(result.exception)


@pytest.mark.parametrize(
    ("arguments", "variables", "expected"),
    [
        ([], {}, {}),
        ([], {"PALABRE_LATENESS": "5", "PALABRE_KAFKA_TLS": "true"}, {"lateness": 5, "kafka_tls": True}),
        (["--lateness", "7"], {"PALABRE_LATENESS": "5"}, {"lateness": 7}),
        (["--lateness", "30"], {"PALABRE_LATENESS": "-1"}, {}),
        ([], {"PALABRE_LATENESS": "", "PALABRE_KAFKA": "", "PALABRE_KAFKA_SASL": ""}, {}),
        (["--kafka", ""], {"PALABRE_KAFKA": "host:9092"}, {"kafka": ""}),
        # The command takes neither, so that `demo` cannot reach the user's data, and `search` ignores a wrong webhook.
        ([], {"PALABRE_DATA_DIR": "data", "PALABRE_WEBHOOK": "wrong"}, {}),
    ],
)
def test_precedence(arguments, variables, expected):
    assert run(*arguments, **variables) == Settings(**expected)


def test_a_wrong_choice_is_not_quoted():
    error = "--kafka-sasl (PALABRE_KAFKA_SASL) takes PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512."
    assert run("--kafka-sasl", "hunter2") == run(PALABRE_KAFKA_SASL="hunter2") == error
