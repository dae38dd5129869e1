"""Each page in real Chromium, against one real server. A console error or a foreign request fails any test."""

import json
import queue
import re
import shutil
import threading
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import urlencode

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

from palabre.query.tree import EVERYTHING
from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival
from palabre_workers.runtime.settings import Settings
from palabre_workers.stores.sqlite.store import FILE_NAME, SqliteStore
from palabre_workers.web.access import COOKIE, Access
from palabre_workers.web.server import run_server
from palabre_workers.web.services import Services

pytestmark = pytest.mark.browser

FLAGS = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
FLAGS += ["--disable-component-update", "--disable-sync"]
PATIENCE = 60_000
TOKEN = "an-admin-token-for-these-tests"
MARKUP = '"><img src=/pwned><b class=pwned>{{7*7}}</b></textarea></title>'
ODD_ID = f"../a/b?c=1&d#é %2F {MARKUP}"
NOW = datetime.now(UTC)
AUDIT = Path(__file__).with_name("audit.js").read_text()


def message(conversation, number, text, days_ago=1.0, **fields):
    sent_at = NOW - timedelta(days=days_ago) + timedelta(minutes=number)
    defaults = {"conversation_id": conversation, "message_id": number, "author": "Léa", "platform": "web"}
    return defaults | {"sent_at": sent_at, "text": text} | fields


MESSAGES = [
    message("carte", 1, "J'ai un souci avec ma carte."),
    message("carte", 2, "Je vous écoute.", author="Sam", role="agent"),
    message("carte", 3, "Je ne l'ai pas retrouvée."),
    message("jamais", 1, "ma commande, je l'ai jamais reçue", 3, platform="whatsapp"),
    message("pas", 1, "Bonjour. Je n'ai pas reçu mon colis mais j'ai payé la facture.", 12),
    message("bien", 1, "j'ai bien reçu mon colis", 2),
    message(ODD_ID, 1, f"Je vais résilier mon forfait. {MARKUP}", message_id=ODD_ID, author=MARKUP, platform=MARKUP),
    *(message(f"panne-{n}", 1, "L'application plante.", 2 + n / 10, author=f"Client {n}") for n in range(25)),
]


@pytest.fixture(scope="module")
def site(tmp_path_factory, store_messages):
    folder = tmp_path_factory.mktemp("console")
    (folder / "rules").mkdir()
    spike = "{kind: spike, intent: outage, conversations: 25, within: 7d}"
    (folder / "rules" / "own.yaml").write_text(f"version: 1\nover_time: {{wide: {spike}}}")
    services = Services(Settings(data_dir=folder / "data", rules=folder / "rules"), access=Access({"admin": [TOKEN]}))
    store_messages(folder / "data", services.analyser, MESSAGES)
    urls = queue.Queue()
    thread = threading.Thread(target=run_server, args=[services], kwargs={"port": 0, "ready": urls.put})
    thread.start()
    try:
        services.url = urls.get(timeout=60)
        yield services
    finally:
        services.stopping.set()
        thread.join()


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    assert program, "These tests need chromium on PATH."
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=FLAGS)


@pytest.fixture
def open_page(browser, site):
    contexts, faults = [], []

    def start(*, signed_in=True, expected_statuses=(), **options):
        context = browser.new_context(**{"base_url": site.url, "locale": "en-GB"} | options)
        contexts.append(context)
        context.set_default_timeout(PATIENCE)
        if signed_in:
            context.add_cookies([{"name": COOKIE, "value": site.access.signed_in(TOKEN, ""), "url": site.url}])

        def note_console(line):
            if line.type in ("error", "warning") and not any(
                f"status of {each}" in line.text for each in expected_statuses
            ):
                faults.append(line.text)

        def note_request(request):
            if not request.url.startswith(f"{site.url}/") or request.url.endswith("/pwned"):
                faults.append(request.url)

        page = context.new_page()
        page.on("console", note_console)
        page.on("pageerror", faults.append)
        context.on("request", note_request)
        return page

    yield start
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(open_page):
    return open_page()


def send(site, conversation, text):
    site.intake.accept([Arrival(Message.model_validate(message(conversation, 1, text, 0.1)), "test")])


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return Path(download.value.path()).read_text(encoding="utf-8-sig")


def test_a_search_by_example_shows_its_query_and_why_each_hit_is_there(page):
    page.goto("/")
    page.get_by_label("Example", exact=True).check()
    page.get_by_label("What to look for").fill("je n'ai pas reçu mon colis")
    page.keyboard.press("Enter")
    expect(page.locator("#query")).to_have_value(re.compile("recevoir.*negated:true"))
    expect(page.locator(".fact.matched .said")).to_have_text(
        ["Léa did not receive their order", "Léa did not receive their parcel"]
    )
    expect(page.locator(".fact:not(.matched) .said")).to_have_text(["Léa paid the bill"])
    expect(page.locator(".hit").last.locator("mark")).to_have_text(["reçu mon colis"])
    expect(page.locator(".resolved")).to_contain_text("→ commande")
    expect(page.locator(".widened")).to_contain_text("paquet")
    page.locator("#query").fill("predicate:recevoir negated:false")
    page.keyboard.press("Enter")
    expect(page.locator(".hit .text")).to_have_text(["j'ai bien reçu mon colis"])


def test_facets_and_the_timeline_refine_a_search_that_can_be_shared_and_exported(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/?q=colis+OR+commande")
    expect(page.locator("#total")).to_have_text("3 messages")
    page.locator("#facet-platform").get_by_role("link", name="web").click()
    expect(page.locator("#total")).to_have_text("2 messages")
    page.locator(".chart a").first.focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator(".hit .text")).to_have_text(["j'ai bien reçu mon colis"])
    exported = downloaded(page, page.get_by_label("Export as JSONL"))
    assert [json.loads(line)["conversation_id"] for line in exported.splitlines()] == ["bien"]
    assert "bien reçu" in downloaded(page, page.get_by_label("Export as CSV"))
    page.get_by_text("Copy link").click()
    expect(page.locator("#share")).to_have_text("Link copied")
    page.goto(page.evaluate("navigator.clipboard.readText()"))
    page.get_by_label("Remove the filter since:").click()
    expect(page.locator("#total")).to_have_text("2 messages")


def test_paging_help_and_mistakes(page):
    page.goto("/?q=plante")
    expect(page.locator(".hit")).to_have_count(20)
    page.get_by_role("link", name="Next page").click()
    expect(page.locator(".hit .author")).to_have_text([f"Client {n}" for n in range(20, 25)])
    expect(page.get_by_label("Pages of results")).to_contain_text("21–25 of 25")
    page.get_by_text("How to search").click()
    page.get_by_role("link", name="predicate:résilier subject:@author").click()
    expect(page.locator("#total")).to_have_text("1 message")
    page.goto("/?q=facture+predicat:payer")
    assert page.locator(".caret").text_content() == "facture predicat:payer\n        ^^^^^^^^^"
    page.get_by_role("link", name="Did you mean").click()
    expect(page.locator("#total")).to_have_text("1 message")
    page.goto("/?q=platform:watsapp")
    expect(page.locator(".state")).to_contain_text("No message matches")
    page.get_by_role("link", name="Did you mean whatsapp").click()
    expect(page.locator("#total")).to_have_text("1 message")


def test_a_pronoun_lights_its_antecedent_and_a_message_opens_to_its_drawings(page):
    page.goto("/conversation?id=carte")
    page.locator("#m-3 .pronoun").hover()
    expect(page.locator("#m-1 .lit")).to_have_text(re.compile("carte$"))
    page.locator("#m-2 .participant").last.hover()
    expect(page.locator("#m-1 .lit")).to_have_text("Léa")
    page.mouse.move(0, 0)
    expect(page.locator(".lit")).to_have_count(0)
    page.locator("#m-2 summary").focus()
    page.keyboard.press("Tab")
    expect(page.locator("#m-1 .lit")).to_have_text(re.compile("carte$"))
    expect(page.locator(".drawings")).to_have_count(0)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#m-3 .box .box")).to_contain_text("retrouver(")
    expect(page.locator("#m-3 .formula").last).to_contain_text("carte(")
    expect(page.locator("#m-3 .derivation th").first).to_have_text("Je")
    expect(page.locator("#m-3 .derivation tr").last).to_have_text(re.compile(r"^\s*<\s*Sdcl\s*$"))
    expect(page.locator("#m-3 .graph .negated")).to_contain_text("retrouver")
    expect(page.locator("#m-3 .warning")).to_have_count(0)


def test_markup_in_messages_names_ids_and_queries_stays_text(page):
    def check(selector):
        expect(page.locator(selector).first).to_contain_text(MARKUP)
        expect(page.locator(".pwned, main img")).to_have_count(0)

    page.goto("/?q=forfait")
    for selector in (".hit .text", ".hit .author", ".hit .said", "#facet-platform", "#facet-author"):
        check(selector)
    page.locator("#facet-author a").click()
    expect(page.locator(".chip.chosen")).to_be_visible()
    page.get_by_role("link", name="Open the conversation").click()
    check("h1")
    page.locator(":target summary").click()
    expect(page.locator(".drawings .box").first).to_contain_text("<img src=/pwned>")
    check(".message")
    page.get_by_role("link", name="Its alerts").click()
    check(".alert .text")
    page.get_by_role("link", name="Open the conversation").click()
    page.get_by_role("link", name="Search in it").click()
    expect(page.locator("#total")).to_have_text("1 message")
    for typed in (MARKUP, MARKUP * 2):
        page.goto("/?" + urlencode({"q": typed, "like": MARKUP, "f": MARKUP}))
        expect(page.locator("#query")).to_have_value(typed)
        check(".note")
    page.goto("/alerts?" + urlencode({"rule": MARKUP}))
    check("select")
    page.goto("/rule?" + urlencode({"q": MARKUP}))
    check("#clause")
    page.goto("/playground")
    page.locator("#script").fill(f"<b>: {MARKUP}")
    check(".message .text")
    expect(page.locator(".author")).to_have_text("<b>")


def test_alerts_say_why_and_are_reviewed_undone_and_exported(page):
    page.goto("/alerts?rule=wide")
    expect(page.locator(".why").first).to_contain_text("Outage in 25 conversations")
    page.goto("/alerts?rule=not_received")
    card = page.locator(".alert", has_text="mon colis")
    expect(card.locator(".why")).to_contain_text("predicate:recevoir")
    card.get_by_role("button", name="Acknowledge").press("Enter")
    expect(card.get_by_role("button", name="Undo")).to_be_focused()
    expect(page.locator("[data-count]")).to_have_text(["1", "1", "0", "2"])
    page.keyboard.press("Enter")
    card.get_by_role("button", name="Mark as wrong").click()
    expect(page.locator("[data-count]")).to_have_text(["1", "0", "1", "2"])
    page.get_by_role("link", name="Wrong").click()
    exported = yaml.safe_load(downloaded(page, page.get_by_role("link", name="Download the counter-examples")))
    sentence = "Je n'ai pas reçu mon colis mais j'ai payé la facture."
    assert exported["intents"] == {"not_received": {"counter_examples": [sentence]}}


def test_an_alert_arrives_without_taking_the_focus_or_moving_what_is_read(page, site):
    page.goto("/alerts")
    button = page.locator(".alert").nth(5).get_by_role("button", name="Acknowledge").element_handle()
    button.focus()
    top = button.bounding_box()["y"]
    send(site, "live", "On a piraté mon compte.")
    expect(page.locator(".alert.arrived")).to_contain_text("On a piraté mon compte.")
    expect(page.get_by_role("status")).to_have_text("New alert: Fraud")
    assert button.evaluate("button => button === document.activeElement")
    assert button.bounding_box()["y"] == pytest.approx(top, abs=1)


def test_a_saved_search_comes_into_force_and_raises_alerts(page, site):
    page.goto("/?q=predicate:déménagé+since:7d")
    page.get_by_role("link", name="Save as a rule").click()
    expect(page.locator(".note")).to_contain_text("since:7d")
    page.get_by_label("Name").fill("moving")
    page.get_by_label("Description").fill(MARKUP)
    page.get_by_role("button", name="Save the rule").click()
    expect(page.locator("#rule-status")).to_have_text("It is in force.")
    assert sorted(file.name for file in site.settings.rules.iterdir()) == ["moving.yaml", "own.yaml"]
    page.get_by_role("link", name="See its alerts").click()
    expect(page.locator("#no-alerts")).to_be_visible()
    send(site, "moving", "Je déménage demain.")
    expect(page.locator(".alert h2")).to_have_text("moving")
    expect(page.locator("#no-alerts")).to_have_count(0)


def test_the_overview_leads_to_the_messages_behind_each_figure(page):
    page.goto("/overview")
    expect(page.locator("#intents h3").first).to_have_text("Outage25")
    expect(page.locator("#frequent li").first).to_contain_text("app · crash")
    expect(page.locator("#rising li").first).to_contain_text("0 → 25")
    expect(page.locator(".tile").last).to_contain_text("Working")
    page.locator("#rising a").first.click()
    expect(page.locator("#total")).to_have_text("25 messages")


def test_the_playground_analyses_while_one_types_and_stores_nothing(page, site):
    with site.store() as store:
        before = store.count(EVERYTHING)
    page.goto("/playground")
    page.get_by_label("The conversation").fill("Sam (agent): Avez-vous reçu le colis ?\nNoé: non")
    expect(page.locator("#m-2 .said")).to_have_text("Noé did not receive the parcel")
    expect(page.locator("#m-2 .tag")).to_have_text(["Not received", "in answer to a question"])
    expect(page.locator("#script")).to_be_focused()
    page.locator("#m-1 summary").click()
    expect(page.locator("#m-1 .derivation")).to_contain_text("colis")
    page.locator("#script").fill("")
    expect(page.locator("#analysis")).to_contain_text("Nothing to analyse yet")
    with site.store() as store:
        assert store.count(EVERYTHING) == before


def test_signing_in_the_language_the_theme_and_the_keyboard(open_page):
    page = open_page(signed_in=False, expected_statuses=[401], locale="fr-FR")
    page.goto("/?q=facture")
    page.get_by_label("Jeton").fill("wrong")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("Ce jeton n’est pas valide.")
    page.get_by_label("Jeton").fill(TOKEN)
    page.keyboard.press("Enter")
    expect(page.locator(".said").first).to_have_text("Léa n’a pas reçu son colis")
    page.wait_for_load_state()
    page.keyboard.press("Tab")
    expect(page.get_by_text("Aller au contenu")).to_be_focused()
    page.keyboard.press("/")
    expect(page.locator("#query")).to_be_focused()
    page.locator("#theme").click()
    page.get_by_role("link", name="English").click()
    page.get_by_role("link", name="Overview").click()
    expect(page.locator("h1")).to_have_text("Overview")
    expect(page.locator("html")).to_have_css("color-scheme", "dark")
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_label("Token")).to_be_visible()


def test_empty_and_error_states(open_page, site, tmp_path, monkeypatch):
    page = open_page(expected_statuses=[404, 503])
    for address, title in [("/nowhere", "no such page"), ("/conversation?id=nobody", "no such conversation")]:
        assert page.goto(address).status == 404
        expect(page.locator("h1")).to_contain_text(title)
    page.goto("/conversation?id=carte")
    monkeypatch.setattr(site, "settings", replace(site.settings, data_dir=tmp_path))
    (tmp_path / FILE_NAME).write_text("not a database " * 100)
    page.locator("#m-1 summary").click()
    expect(page.locator("#m-1 .problem")).to_contain_text("The store cannot be reached")
    assert page.goto("/").status == 503
    (tmp_path / FILE_NAME).unlink()
    SqliteStore(tmp_path).close()
    page.get_by_role("link", name="Try again").click()
    expect(page.locator(".state")).to_contain_text("No messages yet")
    page.goto("/overview")
    expect(page.locator(".state")).to_contain_text("No messages yet")


def test_without_a_script_a_reading_is_a_page(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/conversation?id=carte")
    page.locator("#m-3 summary").click()
    page.locator("#m-3").get_by_role("button").click()
    expect(page.locator(".derivation")).to_be_visible()


@pytest.mark.parametrize(("scheme", "locale"), [("light", "fr-FR"), ("dark", "en-GB")])
def test_every_page_fits_a_phone_with_labels_and_enough_contrast(open_page, scheme, locale):
    page = open_page(color_scheme=scheme, locale=locale, viewport={"width": 340, "height": 700})
    addresses = ["/?q=colis+OR+forfait", "/?q=(", "/alerts?state=all", "/overview", "/playground", "/rule?q=a+since:7d"]
    addresses += ["/conversation?" + urlencode({"id": ODD_ID}), "/conversation/reading?id=carte&message=3", "/sign-in"]
    for address in addresses:
        page.goto(address)
        assert page.evaluate(AUDIT) == [], address
