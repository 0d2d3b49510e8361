"""A request for a quote, from the visitor's first tap to the sales desk's price."""

import base64
import re
import zlib
from urllib.parse import parse_qs, unquote

import pytest

from pulleycalc.files import job_file, request_link
from tests.stock_lists import stock_csv
from tests.support import Tab, job_of

COMPANY = {"name": "Acme <&> Co", "email": "sales@example.com", "currency": "CAD", "terms": "Net 30"}
WITH_FORM = COMPANY | {"form_address": "https://example.org/form"}
TAIL = "#/pulley?role=tail&tension=2000&belt_width=30&belt_speed=300"
DRIVE = "#/pulley?role=drive&takeup=automatic&belt_width=36&belt_speed=300&power=40"
TRAIN = "#/drive-train?power=20&pulley_diameter=16&belt_speed=250"
CONVEYOR = "#/conveyor?material=gravel&capacity=400&length=200&lift=30"
LINK = (
    "ePmjyRkoo4rHAxLBKmGeVipILHGA5i-9vNQSSIAj-dvcwNDASNfAyNERSQoRBqYmKcmpacDkBEoFWAKE6oGAkld1UAoTIwMDA8xMYYwQg2cNY4"
    "hCeOkDM6QW7EWyUyYAIRN-Cw"
)


def requested(*routes, who=True, **settings):
    tab = Tab("#/", **(settings or {"company": COMPANY}))
    for route in routes:
        tab.go(route)
        tab.press("request")
    if who:
        tab.type("contact", "Pat")
        tab.type("email", "pat@example.net")
    return tab


def message(tab):
    text = re.search(r'(?s)<pre id="message" class="message">(.*?)</pre>', tab.browser.html)[1]
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", '"').replace("&amp;", "&")


def link_of(tab):
    return "#" + message(tab).split()[-1].partition("#")[2]


def mail_link(tab):
    return re.search(r'href="(mailto:[^"]*subject[^"]*)"', tab.browser.html)[1].replace("&amp;", "&")


def answer(tab, outcome):
    tab.app.handle("answered", tab.browser.requests[-1][2], outcome)


def test_only_a_companys_site_and_an_embed_take_requests():
    assert "Request a quote" not in Tab(TAIL).text
    assert all("Request a quote" in Tab(TAIL, **each).text for each in ({"framed": True}, {"company": COMPANY}))


def test_no_link_or_frame_changes_a_companys_name_or_address():
    tab = requested(TAIL, company=COMPANY, framed=True, name="Rival", email="rival@example.org", logo="https://x/y.png")
    assert "Rival" not in tab.text and "y.png" not in tab.browser.html
    assert mail_link(tab).startswith("mailto:sales@example.com?") and "Acme &lt;&amp;&gt; Co" in tab.browser.html


@pytest.mark.parametrize(
    "route, line",
    [
        ("#/shaft?load=9458&face=38&bearing_centers=48", "Qty 1: 3 15/16 in 1045 pulley shaft"),
        ("#/bushing?shaft_diameter=2.4375", "Qty 2: XT25 bushing, 2 7/16 in bore, X250207"),
        ("#/belt-length", "Qty 1: B72 V-belt"),
        ("#/keyless", "RBM keyless locking assembly, 3 15/16 in bore"),
        ("#/ssp", "static shaft pulley, size 20 XHD"),
        (TRAIN, "Shaft-mount reducer"),
        (CONVEYOR, "troughing idlers"),
        ("#/lagging", "Use nitrile lagging"),
    ],
)
def test_parts_come_from_any_calculator(route, line):
    assert line in message(requested(route))


def test_a_design_that_fails_cannot_be_requested():
    failing = Tab("#/shaft?load=9458&face=38&bearing_centers=48&diameter=2", company=COMPANY)
    assert "Fails" in failing.verdict_words and "Request a quote" not in failing.text


def test_the_example_is_never_sent_as_the_visitors_own():
    tab = requested("#/pulley")
    assert "still the example’s" in tab.text and "Assumed: Motor power: 40 hp." in message(tab)


def test_the_desk_gets_the_same_designs_and_parts_and_prices_them():
    tab = requested(DRIVE, TRAIN, TAIL + "&units=us", TAIL)
    tab.type("item1.p1.quantity", "3")
    tab.app.handle("input", "item3.p1.bearing.pick", "")
    tab.type("notes", "By Friday")
    assert "Duty: Position Drive; Motor power 40 hp" in message(tab) and "\n4. " not in message(tab)
    desk = Tab(link_of(tab), company=COMPANY)
    [job] = desk.app.visit.store.jobs()
    assert [item.design.inputs for item in job.project.items] == [
        item.design.inputs for item in tab.app.visit.request.value.items
    ]
    lines = [f"- Qty {line.quantity}: {line.part.description}" for each in desk.app.page.groups for line in each.picked]
    assert sorted(lines) == sorted(line for line in message(tab).splitlines() if line.startswith("- Qty"))
    heading = [desk.field(key) for key in ("contact", "email", "currency")]
    assert heading == ["Pat", "pat@example.net", "CAD"] and "By Friday" in desk.text and "Net 30" in desk.text
    assert "another version" not in desk.text
    desk.type("item1.p1.pulley.price", "1000")
    desk.type("item2.x.reducer1.price", "2500")
    again = desk.reloaded(link_of(tab), company=COMPANY)
    assert "CAD 5,500.00" in again.text and len(again.app.visit.store.jobs()) == 1


def test_like_pulleys_with_different_parts_stay_apart_at_the_desk():
    tab = requested(TAIL, TAIL.replace("2000", "2001"))
    tab.app.handle("input", "item2.p1.shaft.pick", "")
    assert [len(each.picked) for each in Tab(link_of(tab)).app.page.groups] == [4, 3]


def test_a_stock_number_goes_with_the_pulley_only_when_it_is_that_pulley():
    tab = Tab("#/stock", company=COMPANY)
    tab.choose_file("stock.csv", stock_csv("18x32 CF XT35"))
    tab.go(TAIL)
    tab.press("request")
    assert "stock number" not in message(tab)
    tab.go(TAIL)
    tab.finish()
    tab.press("use_stock", 0)
    tab.press("request")
    assert re.search("- Qty 1: 18 × 32 .*, stock number P1", message(tab))
    tab.type("item2.p1.quantity", "6")
    desk = tab.reloaded(link_of(tab), company=COMPANY)
    assert "This quote has 6 of P1, but the stock list has 5." in desk.text
    desk.type("item2.p1.pulley.price", "CAD\u00a01.00")
    assert "CAD 6.00" in desk.text
    desk.type("item2.p1.pulley.price", "")
    desk.press("stock_prices")
    assert "CAD 600.00" in desk.text
    desk.follow("Open Tail pulley, 18")
    desk.type("diameter", "20")
    desk.go(link_of(tab))
    assert "20 × 32" in desk.text and "P1" not in desk.text
    tab.app.handle("input", "item2.p1.pulley.pick", "")
    assert "P1" not in message(tab)


def test_a_corrected_design_takes_the_place_of_the_one_that_was_opened():
    tab = requested(TAIL, DRIVE)
    tab.press("change", 0)
    tab.type("tension", "2500")
    assert "Update “Tail pulley, 14 × 32” in the request" in tab.text
    tab.press("request", "update")
    assert "1. Tail pulley" in message(tab) and "2,500 lbf" in message(tab) and "\n3. " not in message(tab)


def test_a_request_that_is_changed_and_sent_again_is_marked_at_the_desk():
    tab = requested(TAIL)
    desk = Tab(link_of(tab))
    tab.type("item1.p1.quantity", "2")
    desk.go(link_of(tab))
    assert "has changed this request" in desk.text and "from Pat, revised" in desk.text


def test_two_firms_that_embed_one_site_do_not_share_a_request():
    acme = requested(TAIL, framed=True, name="Acme")
    assert "Your request is empty" in acme.reloaded(framed=True, name="Bolt").text
    acme.press("send")
    answer(acme, "unconfirmed")
    assert "give that to Acme" in acme.reloaded(framed=True, name="Acme").text


def test_the_other_option_is_not_sent():
    tab = Tab(TAIL, company=COMPANY)
    tab.press("compare")
    tab.type("tension", "2345")
    tab.press("request")
    [item] = Tab(link_of(tab)).app.visit.store.jobs()[0].project.items
    assert item.design.options is None and item.design.inputs["tension"] == "2345"


def test_nothing_is_sent_without_a_name_and_a_way_to_answer():
    tab = requested(TAIL, who=False, company=WITH_FORM)
    tab.press("send")
    assert "Enter your name." in tab.text and "Enter your email or your phone number." in tab.text
    tab.type("contact", "Pat")
    tab.type("email", "pat@example")
    tab.press("send")
    assert "not a whole email address" in tab.text and not tab.browser.requests and "subject=" not in tab.browser.html


def test_a_host_hears_nothing_of_the_visitor_before_send():
    tab = requested(TAIL, framed=True)
    assert not tab.browser.requests and "Pat" not in str(tab.browser.posts)
    tab.press("send")
    [(way, detail, _)] = tab.browser.requests
    assert (way, detail["name"], detail["email"]) == ("host", "Pat", "pat@example.net")
    assert [part["kind"] for part in detail["designs"][0]["parts"]] == ["pulley", "bushing", "shaft", "bearing"]
    assert f"{detail['subject']}\n\n{detail['message']}\n" == message(tab)


@pytest.mark.parametrize(
    "outcome, said", [("offline", "Not sent"), ("refused", "Not sent"), ("unconfirmed", "Not confirmed")]
)
def test_a_failure_loses_nothing(outcome, said):
    tab = requested(TAIL, company=WITH_FORM)
    before = message(tab)
    tab.press("send")
    assert "Sending…" in tab.text and 'data-do="send"' not in tab.browser.html
    answer(tab, outcome)
    later = tab.reloaded(company=WITH_FORM)
    assert said in later.text and "has received" not in later.text and message(later) == before
    later.press("file")
    assert later.browser.downloads[0][1] == before


def test_it_is_called_sent_only_on_an_answer_and_the_next_request_is_new():
    tab = requested(TAIL, company=WITH_FORM)
    tab.press("send")
    assert parse_qs(tab.browser.requests[0][1])["link"] == [message(tab).split()[-1]]
    assert "Not confirmed" in tab.reloaded(company=WITH_FORM).text
    tab.app.handle("answered", "another", "sent")
    assert "has received" not in tab.text
    answer(tab, "sent")
    assert "has received your request" in tab.text
    tab.go(TRAIN)
    assert "See the request that you sent" in tab.reloaded(TRAIN, company=WITH_FORM).text
    tab.press("request")
    assert "Tail" not in message(tab) and tab.field("contact") == "Pat" and "has received" not in tab.text


def test_an_answer_does_not_cover_a_later_change():
    tab = requested(TAIL, company=WITH_FORM)
    tab.press("send")
    tab.type("item1.p1.quantity", "9")
    tab.press("mail")
    answer(tab, "sent")
    assert "has received" not in tab.text and "before your last change" in tab.text
    tab.press("undo")
    assert "Sending…" not in tab.text and 'data-do="send"' in tab.browser.html


def test_one_pulley_fits_in_an_email_whole_and_a_name_cannot_add_a_header():
    tab = requested(DRIVE)
    tab.type("contact", "Pat\r\nBcc: x@example.org&cc=y@example.org")
    fields = parse_qs(mail_link(tab).partition("?")[2])
    assert fields.keys() == {"subject", "body"} and "\n" not in fields["subject"][0] and "+" not in mail_link(tab)
    assert all(text in fields["body"][0] for text in ("XT50 bushings", "Motor power 40 hp", link_of(tab)))
    tab.press("mail")
    assert "Finish in your email" in tab.text and "has received" not in tab.text


def test_a_long_request_keeps_its_link_in_the_email_or_else_goes_as_a_file():
    tab = requested(CONVEYOR)
    assert len(mail_link(tab)) <= 2000 and link_of(tab) in unquote(mail_link(tab)) and "too long" in tab.text
    tab.type("notes", " ".join(map(str, range(500))))
    assert len(mail_link(tab)) <= 2000 and "attach that to the email" in tab.text


def test_two_tabs_add_to_one_request_and_a_removal_can_be_undone():
    tab = requested(TAIL)
    other = tab.reloaded(TRAIN, company=COMPANY)
    assert "Your quote request (1)" in other.text
    other.press("request")
    tab.type("phone", "555 555 0123")
    assert "Shaft-mount reducer" in message(tab)
    tab.press("remove", 0)
    tab.press("undo")
    assert "1. Tail pulley" in message(tab.reloaded(company=COMPANY))


def test_with_no_storage_it_still_works_and_says_so():
    tab = Tab(TAIL, framed=True)
    tab.browser.refusal = "denied"
    tab.press("request")
    assert "will not store your request" in tab.text and "1. Tail pulley" in message(tab)


def test_a_link_that_was_cut_short_says_so_and_one_that_was_wrapped_opens():
    link = link_of(requested(TAIL))
    assert "Part of this link is missing" in Tab(link[:-40]).text
    assert "Tail pulley, 14 × 32" in Tab(f"{link[:60]}%20{link[60:]}.").text


def forged(content):
    return f"#/request/open?r={base64.urlsafe_b64encode(zlib.compress(content)).decode()}"


def test_a_forged_link_brings_no_price_terms_or_seller():
    tab, job = job_of(TAIL)
    tab.go(f"{job}/quote")
    for name, text in {"seller": "Rival", "terms": "Free", "item1.p1.pulley.price": "0.01"}.items():
        tab.type(name, text)
    desk = Tab(forged(job_file.to_json(tab.app.page.job.project).encode()), company=COMPANY)
    assert "another version" in desk.text and not any(text in desk.browser.html for text in ("Rival", "Free", "0.01"))
    assert "too large" in Tab(forged(b" " * 3_000_000)).text


def test_a_link_of_this_release_opens_in_every_later_one():
    request = request_link.read_request({"r": LINK})
    assert request.quote["contact"] == "Pat" and request.items[0].design.inputs["tension"] == "2000"


def test_other_parts_stay_off_a_quote_of_pulleys_until_they_are_checked():
    tab, job = job_of(DRIVE, TRAIN)
    tab.go(f"{job}/quote")
    tab.type("item1.p1.pulley.price", "1000")
    tab.press("include", "item1.p1")
    assert "Total: 1,000.00" in tab.text
    tab.app.handle("input", "item1.x.pick", "yes")
    tab.type("item1.x.v-belt1.price", "50")
    assert "Total, without 3 unpriced lines: 1,100.00" in tab.text
    tab.type("item1.x.v-belt1.quantity", "1")
    assert "The design takes 2." in tab.text
    tab.go(f"{job}/1")
    tab.type("power", "15")
    tab.go(f"{job}/quote")
    assert "since you priced it at 50.00" in tab.text


def test_a_drive_has_a_quote_of_its_own():
    tab = Tab(TRAIN)
    tab.follow("Quote")
    tab.type("item1.x.reducer1.price", "2500")
    assert "2,500.00" in tab.reloaded().text
    tab, job = job_of(TRAIN)
    assert f"{job}/quote" in tab.browser.html
    tab.go(f"{job}/report")
    assert "Drive design report" in tab.text


def test_a_request_from_a_browser_with_a_decimal_comma_is_the_same_at_the_desk():
    tab = requested(TRAIN, CONVEYOR, TAIL, company=COMPANY, comma=True)
    assert "another version" not in Tab(link_of(tab)).text
