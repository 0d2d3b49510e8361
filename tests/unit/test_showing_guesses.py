"""Questions, estimates, choices and parts reach every reader, and nothing unsettled reaches any."""

import json
import re

import pytest

from pulleycalc import calculate, calculators
from pulleycalc.files import batch
from pulleycalc.jobs.design import Design
from pulleycalc.jobs.project import Item, Project
from pulleycalc.quantities.units import FORCE, LBF, Quantity
from pulleycalc.render import project_text
from pulleycalc.render.report import report, written
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.result import Output, Part, PartKind
from pulleycalc.worksheet.sources import Source
from tests.support import MOTOR_CONVEYOR, Tab

LOAD = Number("load", "Load", FORCE, required=True)
WEIGHT = Number("weight", "Weight", FORCE)
RATING = Number("rating", "Rating", FORCE)
TOTAL = Output("total", "Total", FORCE)
ESTIMATE = "It is taken to weigh 100 lbf."
QUESTION = f"{ESTIMATE} At 300 lbf, the hook is overloaded."
SURE, IN_DOUBT, TOO_MUCH = "500", "800", "950"  # with 100 to 300 lbf more, on a hook for 1,000


def lbf(count):
    return Quantity(count * LBF, FORCE)


def solve(inputs, s):
    weight, rating = inputs.get(WEIGHT) or lbf(100), inputs.get(RATING) or lbf(1000)
    if not inputs.get(WEIGHT):
        s.estimate(WEIGHT, ESTIMATE, weight, Source("A guess"), {"At 300 lbf": lbf(300)})
    if not inputs.get(RATING):
        s.choose(RATING, "Hook rating", "1,000 lbf")
        s.choose(RATING, "Hook rating", "1,000 lbf")
    total = s.look_up("F", "Total", inputs[LOAD] + weight, FORCE, Source("A sum"))
    s.check("hook", "Hook", total, rating, FORCE, fault="The hook is overloaded. It carries {demand}.")
    s.output({TOTAL: total})
    s.propose("Use a hook for 2,000 lbf.", {RATING: lbf(2000)})
    s.result.own_parts.append(Part(PartKind.TAKEUP, f"<b> hook for {s.show(rating)}", "H-1", 2))
    s.send("shaft", "Size its shaft", load=total)
    s.answer("The hook holds.", "The hook")


@pytest.fixture(autouse=True)
def hook(monkeypatch):
    """A small calculator, in the place of `tube`."""
    fields, find = (LOAD, WEIGHT, RATING), calculators.find
    made = Calculator(
        "tube", "Hook", purpose="", task="", fields=fields, outputs=(TOTAL,), example={}, solve=solve, orders=True
    )
    monkeypatch.setattr(calculators, "find", lambda name: made if name == "tube" else find(name))
    return made


def verdict(tab):
    return re.search(r'<div id="answer" class="answer (\w+)', tab.browser.html)[1]


def between_keys(load, **settings):
    tab = Tab("#/tube?load=1", **settings)
    tab.type("load", load, pause=False)
    return tab


def test_a_question_is_in_view_and_can_be_accepted():
    tab = Tab(f"#/tube?load={IN_DOUBT}")
    in_view = tab.browser.html.partition('id="result"')[2].partition("<details")[0]
    assert QUESTION in tab.text and 'id="question-weight"' in in_view and 'name="answer.weight"' in in_view
    assert tab.text.count(ESTIMATE) == 1  # so it is not among the estimates too
    tab.press("take", "weight")
    assert (verdict(tab), tab.field("weight")) == ("pass", "100")


def test_an_estimate_is_folded_and_a_choice_is_listed_once():
    tab = Tab(f"#/tube?load={SURE}")
    assert verdict(tab) == "pass" and tab.text.count(ESTIMATE) == 1
    assert tab.placeholder("rating") == "1,000" and tab.text.count("Using 1,000 lbf") == 1
    assert "Hook rating" not in tab.text  # its own box shows it
    assert "taken to weigh" in re.search(r'<details id="estimates" class="[^"]*">.*?</details>', tab.browser.html)[0]


@pytest.mark.parametrize("load, heading, size", [(SURE, "To order", "1,000"), (TOO_MUCH, "To order instead", "2,000")])
def test_the_parts_are_on_the_page_in_the_report_and_in_the_text(load, heading, size):
    outcome = Item(Design("tube", "us", {"load": load}), "Hook").compute()
    assert f"{heading} Qty &lt;b&gt; hook for {size} lbf H-1 2 " in Tab(f"#/tube?load={load}").text
    assert f"{heading}\n  2 × <b> hook for {size} lbf (H-1)" in project_text.whole_text(outcome.result)
    assert "H-1" in report(Project(), [written(outcome, False)], "")
    assert project_text.as_dict(Project(), [outcome])["items"][0]["parts"][0]["part_number"] == "H-1"


@pytest.mark.parametrize("load, said", [(SURE, "It is taken to weigh"), (IN_DOUBT, "the hook is overloaded")])
def test_the_report_and_the_text_list_questions_estimates_and_choices(load, said):
    outcome = Item(Design("tube", "us", {"load": load}), "Hook").compute()
    printed, text = report(Project(), [written(outcome, False)], ""), project_text.whole_text(outcome.result)
    assert said in printed and re.search(r"Chosen +by pulleycalc +Rating +1,000 lbf", re.sub("<[^>]*>", " ", printed))
    assert said in text and text.count("Chosen (rating)") == 1


def test_a_batch_row_lists_them_too(hook):
    run = batch.Batch(hook, f"load\n{SURE}\n{IN_DOUBT}".encode(), "us")
    run.advance(2)
    sure, doubtful = (dict(zip(run.rows[0], row, strict=True)) for row in run.rows[1:])
    assert (sure["assumptions"], sure["estimates"]) == ("", f"weight: {ESTIMATE}")
    assert (doubtful["assumptions"], doubtful["estimates"]) == (f"weight: {QUESTION}", "")
    assert sure["chosen"].startswith("rating: 1,000 lbf") and ESTIMATE in run.findings[0].guesses


def test_a_batch_says_on_screen_that_it_guessed_a_screw():
    tab = Tab("#/batch/conveyor")
    tab.choose_file("plant.csv", b"name,power,belt_width,belt_speed,takeup\nA,15,30,300,\nB,15,30,300,screw")
    guessed, told = (each.cautions + each.assumptions for each in tab.app.page.run.findings)
    assert "gives no take-up" in guessed and "gives no take-up" not in told
    assert "so “Head drive, screw take-up” was assumed" in tab.text


def schedule(**inputs):
    header, *rows = project_text.schedule_rows([("C1", calculate("conveyor", inputs))])
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_a_schedule_never_passes_a_provisional_pulley():
    rows = schedule(**MOTOR_CONVEYOR, question="power")
    assert {(row["Verdict"], row["Conveyor verdict"]) for row in rows} == {("provisional", "provisional")}


def test_a_schedule_says_that_the_conveyor_fails_in_every_row():
    rows = schedule(**MOTOR_CONVEYOR, **{"p1.shaft": "1 15/16"})
    assert rows[-1]["Verdict"] != "fail"
    assert all(row["Conveyor verdict"] == "fail" and "Pulley 1 (Drive)" in row["Conveyor summary"] for row in rows)


@pytest.mark.parametrize("load, settled", [(SURE, "pass"), (IN_DOUBT, "provisional"), (TOO_MUCH, "fail")])
def test_a_keystroke_has_no_verdict_and_tells_the_host_nothing_until_the_pause(load, settled):
    tab = between_keys(load, framed=True)
    assert verdict(tab) == "checking" and len(tab.browser.posts) == 1
    assert "Passes" not in tab.text and "Provisional" not in tab.text and "Use a hook" not in tab.text
    tab.app.handle("pause")
    assert verdict(tab) == settled == tab.browser.posts[1][1]["verdict"]


def test_open_working_follows_each_key():
    tab = between_keys(SURE)
    assert "A sum" not in tab.text
    tab.app.handle("watching", "load", IN_DOUBT)
    assert verdict(tab) == "checking" and "A sum" in tab.text


def test_no_link_is_made_between_keys_when_it_could_be_surer_than_the_settled_one():
    tab = Tab("#/tube?load=1")
    tab.browser.keeps_folds = True
    tab.type("load", IN_DOUBT, pause=False)
    assert '<div id="handoffs" data-keep></div>' in tab.browser.html and "question=load" not in tab.browser.html
    tab.app.handle("pause")
    assert "question=load" in tab.browser.html


def test_a_link_that_cannot_wait_for_the_pause_is_no_surer_than_the_settled_one():
    tab = Tab("#/tube?load=")
    tab.browser.keeps_folds = True
    tab.type("load", IN_DOUBT, pause=False)
    assert all("question=load" in link for link in re.findall(r'href="(#/shaft[^"]*)"', tab.browser.html))


def test_any_button_acts_on_the_settled_result():
    tab = between_keys(TOO_MUCH)
    tab.app.handle("do", "apply", "")
    assert tab.field("rating") == "2000"
    tab = between_keys(IN_DOUBT)
    tab.press("compare")
    assert "Verdict provisional provisional" in tab.text
    tab.type("load", SURE, pause=False)
    assert "Verdict provisional checking…" in tab.text


def test_a_job_keeps_each_key_at_once_and_the_results_only_when_settled():
    def stored():
        return json.loads(next(text for key, text in tab.browser.storage.items() if key.startswith("job:")))["items"][0]

    tab = Tab("#/tube?load=1")
    tab.press("choose_job")
    tab.type("load", IN_DOUBT, pause=False)
    assert stored()["inputs"]["load"] == IN_DOUBT and not stored()["recorded"]["results"]
    tab.go("#/jobs")
    assert stored()["recorded"]["results"]["total"]["value"] == pytest.approx(900)
