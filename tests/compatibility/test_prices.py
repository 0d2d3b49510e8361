"""Prices that release 0.2.0 saved still count. Its own page wrote both jobs, and they are never regenerated."""

import json

import pytest

from pulleycalc.files import job_file
from pulleycalc.jobs import fingerprint, old_quotes, quote
from pulleycalc.jobs.old_prices import priced_pulley
from pulleycalc.render.route import route
from pulleycalc.shop.parts import ordered_parts
from tests.support import TESTS, Tab

PRICED = (TESTS / "files/priced-in-0.2.0.pulleycalc.json").read_text()
CHANGED = (TESTS / "files/changed-after-pricing-in-0.2.0.pulleycalc.json").read_text()
# 2 × 4,100.50 + 2,600 + 1,250 + 3,300 + 3 × 700 + 2 × 950 + 9,000. The snub and the last item are left off.
TOTAL = "Total: USD 28,351.00"
DIFFERENT, UNKNOWN, REFUSED = "for a different pulley", "may have changed since", "since you priced it"


def opened(text):
    """A tab at the job's quote, and the job's route."""
    tab = Tab("#/jobs")
    tab.choose_file("job.json", text.encode())
    job = tab.browser.route
    tab.go(f"{job}/quote")
    return tab, job


def specified():
    """The job with its first pulley alone, whose every size is given."""
    data = json.loads(PRICED)
    del data["items"][1:]
    return data


def chooses_otherwise(monkeypatch, **figures):
    usual = fingerprint.ordered_figures
    monkeypatch.setattr(quote, "_fingerprints", quote._fingerprints.__wrapped__)
    for module in (fingerprint, old_quotes, quote):
        monkeypatch.setattr(module, "ordered_figures", lambda pulley: {**usual(pulley), **figures})


def test_the_job_opens_whole_with_its_prices_in_the_total():
    assert json.loads(job_file.to_json(job_file.parse(PRICED))) == json.loads(PRICED)
    tab, _ = opened(PRICED)
    assert TOTAL in tab.text and REFUSED not in tab.text and UNKNOWN not in tab.text
    keys = ("reference", "seller", "company", "item1.p1.quantity", "item1.p1.note", "item1.p1.shaft.price")
    assert [tab.field(key) for key in keys] == [
        "Q-117",
        "Belting supply",
        "North quarry",
        "2",
        "One is a spare",
        "Included",
    ]
    assert [each.used_at for each in tab.app.page.assemblies if not each.picked] == ["C1: 2. Snub"]


def test_a_line_s_quantity_is_shared_among_its_designs():
    """The two bends shared a line of three."""
    tab, job = opened(PRICED)
    assert [tab.field(f"item4.p{number}.quantity") for number in (3, 5)] == ["2", "1"]
    tab.go(f"{job}/4")
    tab.press("edit", 2)
    assert tab.field("p3.quantity") == "2"


@pytest.mark.parametrize(
    "typed, picked, note", [("1", ["C1: 3. Bend"], ""), ("two", ["C1: 3. Bend, 5. Bend"], "Quantity: two")]
)
def test_a_quantity_that_cannot_be_shared_out(typed, picked, note):
    data = json.loads(PRICED)
    data["items"][3]["quote"] |= {"p3.quantity": typed, "p5.quantity": typed}
    tab, _ = opened(json.dumps(data))
    assert [each.used_at for each in tab.app.page.assemblies if each.picked and "Bend" in each.used_at] == picked
    assert tab.field("item4.p3.note") == note


def test_the_job_s_notes_stay_private_until_they_are_copied_to_the_terms():
    tab, _ = opened(PRICED)
    assert "Six weeks" not in tab.text
    tab.press("copy_notes")
    assert "Terms Six weeks" in tab.text


def test_its_prices_outlast_a_reworded_order_line_and_another_save(monkeypatch):
    def reworded(order):
        return [part._replace(description=f"Kindly supply {part.description}") for part in ordered_parts(order)]

    monkeypatch.setattr(quote, "ordered_parts", reworded)
    tab, job = opened(PRICED)
    assert "Kindly supply" in tab.text and TOTAL in tab.text
    tab.type("seller", "Us")
    tab.go(job)
    tab.press("export")
    saved = tab.browser.downloads[0][1]
    assert json.loads(saved)["version"] == 3 and TOTAL in opened(saved)[0].text


def test_pulleys_that_are_now_alike_keep_their_own_prices(monkeypatch):
    monkeypatch.setattr(quote, "order_line", lambda pulley: "A pulley")
    assert TOTAL in opened(PRICED)[0].text


def test_each_priced_pulley_is_found_from_the_record_alone():
    """The figures are those of the release's order lines."""
    items = job_file.parse(PRICED).items
    found = [priced_pulley(item, 1, item.old_quote["p1.priced"]) for item in items[:5]]
    assert [(each["duty"], each["crown"]) for each in found] == [("mdd", "crown"), *[("xpd", "flat")] * 4]
    assert [each["shaft_length"] / 0.0254 for each in found] == pytest.approx([67.75, 1865 / 25.4, 54, 66, 74])
    assert found[4]["turndown"] == pytest.approx(6.4375 * 0.0254)


def test_the_price_of_a_pulley_that_has_not_changed_is_not_questioned():
    text = opened(json.dumps(specified()))[0].text
    assert "Total: USD 8,201.00" in text and "Check it" not in text


@pytest.mark.parametrize("figures", [{"shaft": 0.2}, {"crown": "flat"}, {"compound": "ceramic"}])
def test_a_price_for_a_pulley_that_is_now_chosen_differently_counts_and_asks_to_be_checked(monkeypatch, figures):
    chooses_otherwise(monkeypatch, **figures)
    tab, job = opened(json.dumps(specified()))
    assert "Total: USD 8,201.00" in tab.text and DIFFERENT in tab.text
    tab.type("seller", "Us")
    later = Tab(f"{job}/quote", tab.browser.storage)
    assert DIFFERENT in later.text
    later.type("item1.p1.pulley.price", "4200")
    assert "Total: USD 8,400.00" in later.text and DIFFERENT not in later.text


@pytest.mark.parametrize(
    "key, text, words", [("life", "50000", "Total: USD 8,201.00"), ("groove", "chevron", "Total: to be confirmed")]
)
def test_the_item_may_be_edited_before_the_quote_is_opened(monkeypatch, key, text, words):
    chooses_otherwise(monkeypatch, shaft=0.2)
    tab = Tab("#/jobs")
    tab.choose_file("job.json", json.dumps(specified()).encode())
    job = tab.browser.route
    tab.go(f"{job}/1")
    tab.app.handle("input", key, text)
    tab.go(f"{job}/quote")
    assert words in tab.text and (DIFFERENT in tab.text) != (REFUSED in tab.text)


def test_a_price_that_the_release_refused_is_still_refused():
    """After pricing, the drive went from 20 to 60 hp, and the conveyor's drive got thicker lagging."""
    text = opened(CHANGED)[0].text
    assert text.count(REFUSED) == 2 and "Total, without 8 unpriced lines: 900.00" in text


@pytest.mark.parametrize("key, value", [("bearing", ""), ("shaft", "x"), ("hub", 3.0), ("face", 1e299)])
def test_a_price_that_the_record_does_not_settle_counts_and_asks_to_be_checked(key, value):
    data = specified()
    data["items"][0]["recorded"]["results"][key]["value"] = value
    text = opened(json.dumps(data))[0].text
    assert "Total: USD 8,201.00" in text and UNKNOWN in text


def test_a_link_s_price_counts_and_asks_to_be_checked_unless_it_is_for_today_s_pulley():
    [item] = specified()["items"]
    values = item["inputs"] | {f"quote.{key}": text for key, text in item["quote"].items()}
    same, other = (Tab(route("pulley/quote", values | change)).text for change in ({}, {"groove": "chevron"}))
    assert "Total: $8,201.00" in same and "Check it" not in same
    assert "Total: $8,201.00" in other and UNKNOWN in other
