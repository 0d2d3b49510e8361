"""A distributor's site, built by the command and served under a sub-path."""

import io
import json
import shutil
import zlib
from xml.etree import ElementTree

import ezdxf
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from pulleycalc.cli import main
from pulleycalc.site.archives import read_folder, under
from tests.e2e.driving import SUB_PATH, field, go, started, wait_until_kept
from tests.e2e.engines import READY
from tests.e2e.form_desk import FormDesk
from tests.support import TESTS
from tools.harness import Server, wait_until_ready

NAME = 'O’Neil & "Sons" <b>$app'
TAIL = "#/pulley?role=tail&tension=2000&belt_width=30&belt_speed=300"


@pytest.fixture(scope="module")
def form_desk():
    with FormDesk() as running:
        yield running


@pytest.fixture
def desk(form_desk):
    form_desk.reset()
    yield form_desk
    form_desk.released.set()


@pytest.fixture(scope="module")
def built(tmp_path_factory, form_desk):
    folder = tmp_path_factory.mktemp("company")
    shutil.copytree(TESTS.parent / "samples", folder, dirs_exist_ok=True)
    text = (folder / "company.toml").read_text("utf-8").replace('"Sample Conveyor Supply"', f"'{NAME}'")
    (folder / "company.toml").write_text(f'{text}\nform_address = "{form_desk.address}"\n', "utf-8")
    assert main(["build", str(folder / "site"), "--company", str(folder / "company.toml")]) == 0
    return read_folder(folder / "site")


@pytest.fixture
def site(built):
    with Server(under(SUB_PATH, built)) as running:
        running.site = f"{running.url}{SUB_PATH}/"
        yield running


def asked(page):
    page.get_by_role("button", name="Request a quote").click()
    field(page, "contact").fill("Pat <i>")
    field(page, "phone").fill("555 555 0123")
    return page.get_by_role("button", name="Send", exact=True)


def printed(page):
    return " ".join(" ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages).split())


def test_every_page_has_the_name_as_text_and_no_file_has_a_price(built):
    pages = [content.decode() for path, content in built.items() if path.endswith(".html") and "app-" not in path]
    assert len(pages) > 30 and all("· O’Neil &amp; &quot;Sons&quot; &lt;b&gt;$app</title>" in page for page in pages)
    assert not any('"Sons" <b>' in page for page in pages) and json.loads(built["manifest.json"])["name"] == NAME
    [stock] = [zlib.decompress(content) for path, content in built.items() if path.startswith("stock-")]
    assert b"SAMPLE-1838L" in stock and not any(text in stock for text in (b"1980", b"SAMPLE-1626X", b"V-BELT"))


def test_it_is_theirs_on_screen_in_print_and_in_a_drawings_files(profile, site, tmp_path):
    page = started(profile(), f"{site.site}?name=Rival&accent=%23ff0000{TAIL}")
    expect(page.locator(".brand")).to_have_text(NAME)
    expect(page.locator(".masthead")).to_have_css("background-color", "rgb(10, 107, 69)")
    assert page.evaluate("document.querySelector('.logo').decode().then(() => true)")
    for label in ("Report", "Write a quote"):
        go(page, TAIL)
        page.get_by_role("link", name=label).click()
        expect(page.locator(".report")).to_be_visible()
        assert NAME in printed(page) and "(555) 555-0100" in printed(page)
    assert "SAMPLE TERMS" in printed(page) and field(page, "currency").input_value() == "USD"
    go(page, TAIL.replace("?", "/drawing?"))
    for kind in ("SVG", "DXF"):
        with page.expect_download() as download:
            page.get_by_role("button", name=f"Download {kind}").click()
        download.value.save_as(tmp_path / kind)
    drawing = ElementTree.parse(tmp_path / "SVG").getroot()
    assert NAME in " ".join(drawing.itertext()) and drawing.find("{*}image").get("href").startswith("data:image/png")
    assert any('"Sons" <b>$app' in each.plain_text() for each in ezdxf.readfile(tmp_path / "DXF").query("TEXT"))


def test_stock_and_a_request_work_offline_and_the_request_goes_later(profile, site, desk):
    context = profile()
    page = started(context, site.site + TAIL)
    expect(page.locator("#stock")).to_contain_text("In stock: SAMPLE-1432")
    expect(page.locator("#stock")).not_to_contain_text("each")
    wait_until_kept(page)
    page.wait_for_selector("html[data-snapshot=kept]", state="attached", timeout=120_000)
    context.set_offline(True)
    page.reload()
    wait_until_ready(page)
    expect(page.locator("#stock")).to_contain_text("In stock: SAMPLE-1432")
    send = asked(page)
    send.click()
    expect(page.locator("#outcome")).to_contain_text("You are offline")
    page.reload()
    wait_until_ready(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as a file").click()
    assert "stock number SAMPLE-1432" in download.value.path().read_text("utf-8") and not desk.received
    context.set_offline(False)
    send.click()
    expect(page.locator("#outcome")).to_contain_text("has received your request")
    at_the_desk = started(profile(), desk.received[0]["link"])
    expect(field(at_the_desk, "contact")).to_have_value("Pat <i>")
    field(at_the_desk, "item1.p1.pulley.price").fill("560")
    expect(at_the_desk.locator("#total")).to_contain_text("560.00")


def test_a_form_address_that_hangs_is_not_called_sent_until_it_answers(profile, site, desk):
    page = started(profile(), site.site + TAIL)
    send = asked(page)
    page.clock.install()
    desk.manner = "hang"
    send.dblclick()
    expect(page.locator("#outcome")).to_contain_text("Sending…")
    page.clock.fast_forward(21_000)
    expect(page.locator("#outcome")).to_contain_text("Not confirmed")
    desk.released.set()
    expect(page.locator("#outcome")).to_contain_text("has received your request")
    assert len(desk.received) == 1


def test_the_share_sheet_and_the_mail_program_are_never_called_sent(profile, site, desk):
    context = profile()
    context.add_init_script("navigator.share = async (data) => { window.shared = data; }")
    page = started(context, site.site + TAIL)
    asked(page)
    page.get_by_role("button", name="Send with another app").click()
    expect(page.locator("#outcome")).to_contain_text("cannot tell")
    assert page.evaluate("shared.text") == page.locator("#message").text_content()
    page.evaluate("addEventListener('click', (event) => event.preventDefault())")  # there is no mail program here
    page.get_by_role("link", name="Send by email").click()
    expect(page.locator("#outcome")).to_contain_text("Finish in your email")


def test_each_engine_posts_what_was_shown_and_tells_each_answer_apart(engine, site, desk):
    engine.open(site.site + TAIL)
    engine.wait(READY)
    engine.wait("document.querySelector('#stock li')?.textContent.includes('SAMPLE-1432')")
    engine.value("document.querySelector('[data-do=request]').click()")
    engine.wait("!!document.querySelector('#message')")
    engine.type_at_end("contact", "Pat")
    engine.type_at_end("phone", "5555550123")
    assert not desk.received
    manners = {"refuse": "Not sent", "no-cors": "Not confirmed", "redirect": "Not confirmed", "accept": "Sent"}
    for desk.manner, said in manners.items():
        engine.value("document.querySelector('[data-do=send]').click()")
        engine.wait(f"document.querySelector('#outcome .verdict').textContent === '{said}'")
    sent = desk.received[-1]
    assert len(desk.received) == 4 and (sent["name"], sent["phone"]) == ("Pat", "5555550123")
    assert f"{sent['subject']}\n\n{sent['message']}\n" == engine.value("document.querySelector('#message').textContent")
