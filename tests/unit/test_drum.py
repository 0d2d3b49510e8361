"""The drum's form and its page."""

import pytest
from pytest import approx

from pulleycalc.quantities.units import INCH
from pulleycalc.web.picture import sketch_of
from tests.support import Tab, example, problems, values


@pytest.mark.parametrize(
    "changes, key, cause",
    [
        ({"wall": 1.25}, "wall", "understate the stress"),
        ({"wall": 0.05}, "wall", "buckle"),
        ({"wall": None}, "wall", "Enter a value"),
        ({"disc_thickness": None}, "disc_thickness", "Enter a value"),
        ({"hub_diameter": 3}, "hub_diameter", "larger than the 3 15/16 in shaft"),
        ({"hub_diameter": 23}, "hub_diameter", "no room for the end disc"),
        ({"shaft_diameter": 0.5}, "shaft_diameter", "rigid"),
        ({"belt_width": 42}, "belt_width", "42 in belt is wider than the 38 in face"),
        ({"bearing_centers": 36}, "bearing_centers", "outside the face"),
        ({"disc_thickness": 4}, "disc_thickness", "as a plate"),
        ({"disc_thickness": 0.05}, "disc_thickness", "buckle"),
        ({"disc_thickness": 3}, "disc_thickness", "7 times as thick as the rim"),
        ({"disc_rim_thickness": 0.1}, "disc_rim_thickness", "untested"),
        ({"hub_centers": 38}, "hub_centers", "inside the rim"),
        ({"hub_centers": 0.5}, "hub_centers", "act as one"),
        ({"wrap": 2}, "wrap", "at least 5"),
    ],
)
def test_a_drum_outside_the_method_is_refused_at_its_field(changes, key, cause):
    assert cause in problems("drum", **changes)[key]


def test_a_drum_near_the_limits_is_cautioned():
    assert example("drum").cautions == []
    stocky = " ".join(example("drum", wall=1, disc_thickness=3, disc_rim_thickness=0.5, hub_centers=37.5).cautions)
    assert "12 % too low" in stocky and "under 0.7 times" in stocky and "35 % of the distance" in stocky
    slim = " ".join(example("drum", wall=0.125, disc_thickness=0.75, t1=40_000, wrap=90).cautions)
    for words in ("1/146", "11 % too low", "would slip", "half its thickness", "yields"):
        assert words in slim


def test_a_steep_taper_is_cautioned_for_its_range_between_the_welds():
    tapered = example("drum", wall=0.75, disc_thickness=2.5, disc_rim_thickness=0.3, hub_diameter=11)
    assert "Between the hub and the rim" in " ".join(tapered.cautions)


def test_only_the_user_s_own_limit_can_fail_a_drum():
    plain = example("drum")
    assert plain.verdict == "answer" and "in the end disc at the hub" in plain.summary
    assert "tapered bushing" in " ".join(plain.notes) and "BS 7608" in " ".join(plain.caveats)
    assert "That is over the usual weld fatigue limit" in plain.summary
    welded = example("drum", allowed_range="35 MPa")
    assert welded.verdict == "fail" and welded.summary.startswith("The end disc could crack at the hub")
    assert example("drum", allowed_range=values(plain)["disc_hub_range"]).verdict == "pass"


def test_the_tube_says_that_its_ends_are_not_checked_and_hands_over():
    result = example("tube")
    assert result.summary.startswith("The middle of the rim passes. Its ends are not checked.")
    assert "3 to 13 times" in " ".join(result.notes)
    [handoff] = result.handoffs
    assert handoff.calculator == "drum" and handoff.values.keys() == {"pulley_diameter", "wall", "hub_centers"}


def test_the_end_disc_hands_over_its_bearing_centers():
    assert example("end-disc").handoffs[-1].values["bearing_centers"] == approx((32.5 + 2 * 7.75) * INCH)


def settle(tab):
    while tab.browser.ticking:
        tab.browser.ticking = False
        tab.app.handle("tick")


# Each test below types a size of its own, since a drum that was solved lately is answered at once.


def test_a_keystroke_takes_the_old_answer_away_and_ticks_bring_the_new():
    tab = Tab("#/drum")
    tab.type("wall", "0.41")
    assert "Calculating…" in tab.text and tab.output("disc_hub_range") is None
    tab.app.handle("tick")
    tab.type("wall", "4")
    assert "The maximum is 1.2 in" in tab.text
    tab.type("wall", "0.42")
    settle(tab)
    assert tab.output("rim_joint_range") == example("drum", wall=0.42).shown("rim_joint_range")
    tab.type("allowed_range", "40 MPa")
    assert "The end disc could crack" in tab.text and not tab.browser.ticking


def picture(tab):
    page = tab.app.page
    return sketch_of(page.calculator.picture, page.forms.main, page.result)


def test_the_picture_is_to_scale_while_it_solves_unless_the_sizes_clash():
    tab = Tab("#/drum")
    tab.type("wall", "0.43")
    assert tab.app.page.result is None
    solving = picture(tab)
    settle(tab)
    assert solving.is_to_scale and solving.shapes == picture(tab).shapes
    tab.type("hub_diameter", "30")
    assert not picture(tab).is_to_scale


def test_an_embedding_site_hears_only_finished_results():
    tab = Tab("#/drum", framed=True)
    tab.type("t1", "7001")
    assert len(tab.browser.posts) == 1
    settle(tab)
    assert [detail["inputs"]["t1"] for _, detail in tab.browser.posts] == ["7590", "7001"]
    assert tab.browser.posts[-1][1]["summary"] == example("drum", t1=7001).summary


def test_printing_and_coming_back_finish_the_work():
    tab = Tab("#/drum")
    tab.browser.print = lambda: None
    tab.type("t1", "7002")
    tab.press("print")
    assert tab.output("disc_hub_range")
    tab.type("t1", "7003")
    tab.go("#/tube")
    settle(tab)
    tab.go("#/drum")
    assert tab.output("disc_hub_range")
    tab.type("t1", "7004")
    settle(tab)
    assert tab.output("disc_hub_range")


def test_a_job_gets_the_finished_result():
    tab = Tab("#/drum")
    tab.type("t1", "7005")
    tab.press("choose_job")
    settle(tab)
    [job] = tab.app.visit.store.jobs()
    assert "disc_hub_range" in job.project.items[0].recorded.results
    tab.go(job.route(1))
    tab.type("t1", "9006")
    assert "Calculating…" in tab.text and job.project.items[0].design.inputs["t1"] == "9006"
    settle(tab)
    saved = job.project.items[0].recorded.results["disc_hub_range"]["value"]
    assert saved == approx(values(example("drum", t1=9006))["disc_hub_range"])
