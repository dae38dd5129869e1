"""An entry of the catalogue is all that a format or a webhook needs to reach the command line."""

import pytest
from typer.main import get_command

from palabre_workers.cli.app import build_app
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.sources import catalogue
from palabre_workers.sources.importing import registry
from palabre_workers.sources.platforms.webhooks import subscriptions_of

SECRET = "a-secret-of-some-length-0123"


@pytest.mark.parametrize("name", catalogue.WEBHOOKS)
def test_the_variables_of_serve_enable_each_webhook(name):
    flags = get_command(build_app("serve")).commands["serve"].params
    own = [flag.name for flag in flags if str(flag.envvar).startswith(f"PALABRE_{name.upper()}_")]
    (subscription,) = subscriptions_of(dict.fromkeys(own, f"{SECRET}\n"))
    assert (subscription.webhook.name, subscription.secret) == (name, SECRET)
    assert subscription.verify_token == (SECRET if catalogue.WEBHOOKS[name].has_handshake else None)


@pytest.mark.parametrize(
    ("secrets", "error"),
    [
        ({"whatsapp_secret": SECRET}, "Set both PALABRE_WHATSAPP_SECRET and PALABRE_WHATSAPP_VERIFY_TOKEN"),
        ({"messenger_verify_token": SECRET}, "Set both PALABRE_MESSENGER_SECRET and"),
        ({"telegram_secret": "short"}, "PALABRE_TELEGRAM_SECRET takes 20 to 256 letters"),
    ],
)
def test_secrets_that_the_platform_would_refuse(secrets, error):
    with pytest.raises(PalabreError, match=error):
        subscriptions_of(secrets)


def test_markup_is_offered_only_to_a_format_that_asks_for_it(read, monkeypatch):
    content = "<html>\nCLIENT: Bonjour\nAGENT: Bonjour, je vous écoute"
    with pytest.raises(PalabreError, match="HTML or XML"):
        read(content)
    monkeypatch.setitem(registry.FORMATS, "transcript", catalogue.FORMATS["transcript"]._replace(reads_non_text=True))
    assert read(content).of("role") == ["customer", "agent"]
