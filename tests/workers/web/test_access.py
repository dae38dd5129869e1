"""Tokens, the cookie, and what keeps other sites and undeclared proxies out."""

import random
import re
import time

import pytest
from live_site import Site
from platform_calls import ODD_VALUES, call, damaged, text_call

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.web.access import COOKIE, SESSION_SECONDS, Access
from palabre_workers.web.server import listen

READ, WRITE, ADMIN = (letter * 24 for letter in "rwa")
TOKENS = {"read": [READ], "write": [WRITE], "admin": [ADMIN]}
MESSAGE = {"conversation_id": "c", "text": "un"}
DOCUMENT = "/v1/openapi.json"
PAGE = {"Accept": "text/html"}


@pytest.fixture(scope="module")
def local(tmp_path_factory, chained_analyser):
    with Site(tmp_path_factory.mktemp("local"), chained_analyser, rate_limit=0).client as client:
        yield client


@pytest.fixture(scope="module")
def guarded_site(tmp_path_factory, chained_analyser):
    site = Site(tmp_path_factory.mktemp("guarded"), chained_analyser, access=Access(TOKENS, ["palabre.example"]))
    with site.client:
        yield site


@pytest.fixture
def guarded(guarded_site):
    guarded_site.client.cookies.clear()
    return guarded_site.client


def bearer(token):
    return {"Authorization": f"Bearer {token}"}


def send(client, **headers):
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    response = client.post("/v1/messages", json=MESSAGE, headers=headers)
    return response.json().get("error", {}).get("code", response.status_code)


def csrf_of(client):
    return re.search(r'csrf[^>]*"([0-9a-f]{64})"', client.get("/playground", headers=PAGE).text)[1]


def operations(client):
    paths = client.get(DOCUMENT, headers=bearer(ADMIN)).json()["paths"]
    return [(method, path, paths[path][method]) for path in paths for method in paths[path] if "webhooks" not in path]


def test_each_token_has_its_own_right(guarded):
    found = [send(guarded, **bearer(token)) for token in (WRITE, ADMIN, READ, WRITE[:-1], "")]
    assert found == [202, 202, "forbidden", "unauthorized", "unauthorized"]


def test_no_route_is_open_and_the_write_token_reads_nothing(guarded):
    for method, path, _ in operations(guarded):
        path = re.sub(r"\{\w+\}", "x", path)
        assert guarded.request(method, path).status_code == 401, path
        if method == "get":
            assert guarded.get(path, headers=bearer(WRITE)).status_code == 403, path
    assert guarded.get(DOCUMENT).status_code == 401


def test_signing_in_adding_a_right_and_signing_out(guarded):
    asked = guarded.get("/?q=colis+perdu", headers=PAGE)
    assert (asked.status_code, asked.headers["location"]) == (303, "/sign-in?next=%2F%3Fq%3Dcolis%2Bperdu")
    assert 'name="token"' in guarded.get(asked.headers["location"], headers=PAGE).text
    assert guarded.post("/sign-in", data={"token": "wrong"}).status_code == 401
    entered = guarded.post("/sign-in", data={"token": READ, "next": "/?q=colis+perdu"})
    cookie = entered.headers["set-cookie"]
    assert entered.headers["location"] == "/?q=colis+perdu"
    assert "HttpOnly" in cookie and "SameSite=lax" in cookie and READ not in cookie
    assert send(guarded, x_csrf_token=csrf_of(guarded)) == "forbidden"
    guarded.post("/sign-in", data={"token": WRITE})
    assert (send(guarded), send(guarded, x_csrf_token=csrf_of(guarded))) == ("csrf", 202)
    assert guarded.post("/sign-out", data={"csrf": csrf_of(guarded)}).status_code == 303
    assert guarded.get(DOCUMENT).status_code == 401


@pytest.mark.parametrize(
    "target", ["//other.example", "/\\other.example", "https://other.example", "/\t/other.example"]
)
def test_signing_in_leads_to_no_other_site(guarded, target):
    assert guarded.post("/sign-in", data={"token": READ, "next": target}).headers["location"] == "/"


def test_the_cookie_is_secure_behind_tls(guarded):
    response = guarded.post("/sign-in", data={"token": READ}, headers={"Origin": "https://palabre.example"})
    assert "Secure" in response.headers["set-cookie"]


def test_a_cookie_ends_with_time_and_with_its_token(guarded, monkeypatch):
    def status(cookie):
        return guarded.get(DOCUMENT, headers={"Cookie": f"{COOKIE}={cookie}"}).status_code

    of_a_replica = Access(TOKENS).signed_in(READ, "")
    of_an_old_token = Access({"read": ["o" * 24]}).signed_in("o" * 24, "")
    assert [status(each) for each in (of_a_replica, "9" + of_a_replica, of_an_old_token)] == [200, 401, 401]
    later = time.time() + SESSION_SECONDS + 5
    monkeypatch.setattr(time, "time", lambda: later)
    assert status(of_a_replica) == 401


def test_host_names(local, guarded):
    assert {send(local, host=name) for name in ("localhost:8000", "127.0.0.1", "[::1]:80", "LOCALHOST.")} == {202}
    foreign = ("other.example", "localhost.other.example", "other.example@localhost", "localhost/x", "[", "192.0.2.1")
    assert {send(local, host=name) for name in foreign} == {"unknown_host"}
    names = ("palabre.example:443", "192.0.2.1:8000", "other.example")
    assert [send(guarded, host=name, **bearer(WRITE)) for name in names] == [202, 202, "unknown_host"]


def test_without_tokens_a_tunnel_carries_only_webhooks(local, guarded):
    assert send(local, x_forwarded_for="192.0.2.1") == send(local, forwarded="for=192.0.2.1") == "tokens_needed"
    assert send(guarded, x_forwarded_for="192.0.2.1", **bearer(WRITE)) == 202
    local.headers.update({"Host": "tunnel.example", "X-Forwarded-For": "192.0.2.1"})
    status = call(local, "slack", text_call("slack", "un")).status_code
    del local.headers["Host"], local.headers["X-Forwarded-For"]
    assert status == 200


def test_other_sites_are_refused_even_without_tokens(local):
    token = csrf_of(local)
    for origin in ("https://other.example", "null", "http://localhost:3000"):
        assert send(local, origin=origin, x_csrf_token=token) == "cross_site"
    assert send(local, sec_fetch_site="same-site", x_csrf_token=token) == "cross_site"
    assert send(local, origin="http://localhost") == "csrf"
    assert send(local, origin="http://localhost", sec_fetch_site="same-origin", x_csrf_token=token) == 202
    assert local.get(DOCUMENT, headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors"}).status_code == 403
    assert local.get("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"}).status_code == 200


def test_what_is_refused_at_the_start():
    for host, access in (("0.0.0.0", Access()), ("", Access()), ("127.0.0.1", Access({}, ["palabre.example"]))):
        with pytest.raises(PalabreError, match="needs tokens"):
            listen(host, 0, access)
    with pytest.raises(PalabreError, match="at least 20"):
        Access({"read": ["short"]})
    with pytest.raises(PalabreError, match="differ"):
        Access({"read": [READ], "write": [READ]})


def test_every_error_has_one_shape_and_the_security_headers(tmp_path, chained_analyser, caplog):
    site = Site(tmp_path, chained_analyser)
    site.app.get("/v1/broken")(lambda: int("confidentiel"))
    client = site.client
    answers = [
        client.get("/v1/nothing"),
        client.delete("/v1/messages"),
        client.post("/v1/messages?notify=confidentiel"),
        client.get(DOCUMENT, headers={"Host": "other.example"}),
        client.get("/v1/broken"),
    ]
    assert [answer.status_code for answer in answers] == [404, 405, 422, 421, 500]
    for answer in answers:
        assert set(answer.json()["error"]) == {"code", "message"}
        assert "confidentiel" not in answer.text
        policy = answer.headers["content-security-policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy
        assert (answer.headers["x-content-type-options"], answer.headers["cache-control"]) == ("nosniff", "no-store")
    assert "GET /v1/broken failed." in caplog.text


def test_the_openapi_document_is_whole_and_has_no_page(local):
    response = local.get(DOCUMENT)
    schemas = response.json()["components"]["schemas"]
    assert {reference.rpartition("/")[2] for reference in re.findall(r'"\$ref":"([^"]+)"', response.text)} <= set(
        schemas
    )
    assert "ErrorBody" in schemas and "HTTPValidationError" not in schemas
    assert local.get("/docs").status_code == local.get("/redoc").status_code == 404


def test_odd_requests_to_every_route_never_give_500(local):
    generator = random.Random(10)
    words = [str(value) for value in ODD_VALUES if value != "\ud83d"] + ["*", "colis", "((", "5"]
    for method, path, operation in operations(local):
        names = [each["name"] for each in operation.get("parameters", []) if each["in"] == "query"]
        for _ in range(8):
            address = re.sub(r"\{\w+\}", generator.choice(["x", "%00", "%ff", "%2F", "x" * 2000]), path)
            query = {name: generator.choice(words) for name in names if generator.random() < 0.4}
            body = damaged({"state": "wrong", "text": "un"}, generator) if method != "get" else None
            response = local.request(
                method, address, params=query, content=body, headers={"Content-Type": "application/json"}
            )
            assert response.status_code < 500, (path, query, body)
