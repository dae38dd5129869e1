"""Each setting takes what it should, and a refusal names the cause and shows no secret."""

import pickle
from dataclasses import replace
from pathlib import Path

import pytest

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import DECLARATIONS, Settings, named

FILE = Path(__file__)
SECRET = "hunter2"
NO_FILE = (["absent.pem", FILE.parent, f"-----BEGIN {SECRET}" * 30], "names a file that does not exist.")
BAD_URLS = [SECRET, "http:host", "http://", "http://host:0", "ftp://host", f"https://user:{SECRET}@host:port"]

# By setting: good values, bad values, and what the error says after the setting's name.
CASES = {
    "kafka": (
        ["host:9092", "a:1, [::1]:2", ""],
        ["host", "a:1,", "a:123456", f"user:{SECRET}@host:9092"],
        "takes host:port, such as localhost:9092.",
    ),
    "elasticsearch": (
        ["http://host", "https://u:p@host:9200", ""],
        BAD_URLS,
        "takes a URL, such as http://localhost:9200.",
    ),
    "namespace": (
        ["a", "0_a-b", "a" * 100],
        ["", "A", "-a", "a b", "a\n", "a" * 101],
        "takes lower-case letters, digits, '-' and '_'.",
    ),
    "session_timeout": ([6, 60], [5, 61], "takes 6 to 60 seconds."),
    "conversation_url": (
        ["https://host/{conversation_id}", "http://host/#{message_id}"],
        ["https://host/", "https://{message_id}.host/", "https://host/{message_id}/{x}", "/{message_id}"],
        "takes a URL with {conversation_id} or {message_id} after its host, "
        "such as https://desk.example/tickets/{conversation_id}.",
    ),
    "webhook": (["https://host/hook?a=b"], BAD_URLS, "takes an http or https URL."),
    "lateness": ([0, 86_400], [-1, 86_401], "takes 0 to 86400 seconds."),
    "device": (["cpu", "cuda"], ["", "CPU"], "takes auto, cpu or cuda."),
    "context_days": ([0, 36_500], [-1, 36_501], "takes 0 to 36500."),
    "retention_days": ([0, 36_500], [-1, 36_501], "takes 0 to 36500."),
    "kafka_tls": ([True, False], [SECRET], "has the wrong type."),
    "kafka_ca": ([FILE], *NO_FILE),
    "kafka_certificate": ([FILE], *NO_FILE),
    "kafka_key": ([], *NO_FILE),
    "kafka_sasl": (["PLAIN", "SCRAM-SHA-256"], ["plain", SECRET], "takes PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512."),
    "elasticsearch_ca": ([FILE], *NO_FILE),
    "elasticsearch_api_key": (
        ["id:key", "a2V5\n"],
        [" ", "clé", f"{SECRET}\r\nX: y"],
        "takes the key's encoded form, or id:key.",
    ),
    "log_format": (["json"], ["xml"], "takes text or json."),
    "metrics": (
        ["0", "65535", "0.0.0.0:9464", "[::]:9464"],
        ["70000", "host", ":9464"],
        "takes a port or host:port, such as 9464 or 0.0.0.0:9464.",
    ),
    "stall_seconds": ([1, 86_400], [0, 86_401], "takes 1 to 86400."),
    "sentry_dsn": (["https://key@host/1"], BAD_URLS, "takes the project's DSN, which is an http or https URL."),
    "min_confidence": (["0,8", "0.6 slack=0.9"], ["slack=1 slack=0"], "has two numbers for slack."),
}


def refusal(**given):
    with pytest.raises(PalabreError) as raised:
        Settings(**given)
    # A chained error would quote the value in a traceback.
    assert (raised.value.__cause__, raised.value.__context__) == (None, None)
    return str(raised.value)


@pytest.mark.parametrize("name", CASES)
def test_a_good_value_is_kept_and_a_bad_one_is_named_and_not_shown(name):
    good, bad, error = CASES[name]
    assert [getattr(Settings(**{name: value}), name) for value in good] == good
    assert {refusal(**{name: value}) for value in bad} == {f"{named(name)} {error}"}


@pytest.mark.parametrize(
    ("name", "good", "bad", "error"),
    [
        ("time_zone", "UTC", "Paris", "'Paris' is not a time zone. Give a name such as Europe/Paris."),
        ("time_zone", "Asia/Tokyo", "", "'' is not a time zone. Give a name such as Europe/Paris."),
        ("rules", FILE, Path("{absent}"), "The rules file {absent} does not exist."),
        ("model_dir", FILE.parent, FILE, f"The model folder {FILE} does not exist."),
    ],
)
def test_a_value_that_holds_no_secret_is_shown(name, good, bad, error):
    assert getattr(Settings(**{name: good}), name) == good
    assert refusal(**{name: bad}) == error


@pytest.mark.parametrize(
    ("given", "fix", "error"),
    [
        ({"kafka_username": "u"}, {"kafka_password": "p"}, "{kafka_username} needs {kafka_password}."),
        ({"kafka_password": SECRET}, {"kafka_username": "u"}, "{kafka_password} needs {kafka_username}."),
        ({"kafka_key": FILE}, {"kafka_certificate": FILE}, "{kafka_key} needs {kafka_certificate}."),
        (
            {"elasticsearch": "http://host", "elasticsearch_ca": FILE},
            {"elasticsearch": "https://host"},
            "{elasticsearch_ca} needs an https URL in {elasticsearch}.",
        ),
        (
            {"elasticsearch": f"https://user:{SECRET}@host", "elasticsearch_api_key": SECRET},
            {"elasticsearch": "https://host"},
            "Give {elasticsearch_api_key} or a password in the URL, not both.",
        ),
    ],
)
def test_settings_that_go_together(given, fix, error):
    assert refusal(**given) == error.format(**{name: named(name) for name in DECLARATIONS})
    assert vars(Settings(**given | fix)).items() >= (given | fix).items()


def test_settings_hide_their_secrets():
    urls = dict.fromkeys(("elasticsearch", "webhook", "sentry_dsn", "apprise"), f"https://host/{SECRET}")
    keys = dict.fromkeys(("webhook_secret", "kafka_password", "elasticsearch_api_key"), SECRET)
    assert SECRET not in repr(Settings(kafka_username="u", **urls, **keys))


def test_every_default_is_within_its_own_limits():
    for declared in DECLARATIONS.values():
        if declared.default is not None:
            assert replace(declared, default=object()).validated(declared.default) == declared.default


def test_a_copy_is_validated_and_another_process_gets_the_same_settings():
    settings = Settings(data_dir="data", lateness=5)
    assert pickle.loads(pickle.dumps(settings)) == Settings(data_dir=Path("data"), lateness=5)
    with pytest.raises(PalabreError, match="PALABRE_LATENESS"):
        replace(settings, lateness=-1)
