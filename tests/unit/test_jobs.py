"""Jobs: the file, and the store on the device."""

import json

import pytest

from pulleycalc import InputError
from pulleycalc.files import job_file
from pulleycalc.jobs import digest
from pulleycalc.jobs.record import figures_of
from pulleycalc.web.store import CAPACITY
from tests.support import TESTS, Tab

# Saved by release 0.1.0. Never regenerate it: every later release must open it as it is.
VERSION_1 = (TESTS / "files/version-1.pulleycalc.json").read_bytes()


def changed(**parts):
    return json.dumps(json.loads(VERSION_1) | parts).encode()


def saved_shaft(storage):
    tab = Tab("#/shaft", storage)
    tab.press("choose_job")
    return tab


def loads(storage):
    return sorted(
        json.loads(text)["items"][0]["inputs"]["load"] for key, text in storage.items() if key.startswith("job:")
    )


def test_a_version_1_file_opens_whole():
    job = job_file.parse(VERSION_1)
    assert json.loads(job_file.to_json(job)) == json.loads(VERSION_1)
    assert [item.kind for item in job.items] == ["conveyor", "conveyor", "shaft", "runout"]
    for item in job.items:
        assert item.recorded.results.keys() <= figures_of(item.compute().result).keys()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_again_by_an_editor(encoding):
    text = json.dumps(json.loads(VERSION_1) | {"name": "Carrière"}, ensure_ascii=False)
    assert job_file.parse(text.encode(encoding)).name == "Carrière"


@pytest.mark.parametrize(
    "content, cause",
    [
        (VERSION_1[:500], "not whole JSON"),
        (b"[" * 200_000, "not a pulleycalc job"),
        (b"{}", "not a pulleycalc job"),
        (changed(version=4), "newer pulleycalc"),
        (changed(items=[{"kind": "shaft", "inputs": []}]), "“inputs” of item 1"),
        (changed(items=[{"kind": "shaft"}] * 201), "at most 200"),
        (b" " * 25_000_001, "25 MB"),
    ],
    ids=range(7),
)
def test_a_file_that_cannot_be_opened_says_why_and_changes_nothing(content, cause):
    with pytest.raises(InputError, match=cause):
        job_file.parse(content)
    storage = {}
    tab = saved_shaft(storage)
    before = dict(storage)
    tab.go("#/jobs")
    tab.choose_file("job.json", content)
    assert cause in tab.text and storage == before


def test_a_job_saves_as_it_is_typed_and_travels_as_a_file():
    storage = {}
    tab = saved_shaft(storage)
    tab.type("load", "5000")
    tab.type("item.notes", "North tail")
    assert Tab(tab.browser.route, storage).field("load") == "5000"
    tab.go(tab.browser.route.rpartition("/")[0])
    tab.press("export")
    elsewhere = Tab("#/jobs")
    elsewhere.choose_file("job.json", tab.browser.downloads[0][1].encode())
    elsewhere.go(elsewhere.browser.route + "/1")
    assert elsewhere.field("load") == "5000" and "North tail" in elsewhere.text


def test_deleting_an_item_or_a_job_can_be_undone():
    storage = {}
    tab = saved_shaft(storage)
    before, job = dict(storage), tab.browser.route.rpartition("/")[0]
    for page, argument in ((job, 0), ("#/jobs", job.rpartition("/")[2])):
        tab.go(page)
        tab.press("delete", argument)
        assert storage != before
        tab.press("undo")
        assert storage == before


def test_a_duplicate_is_its_own_item():
    storage = {}
    tab = saved_shaft(storage)
    job = tab.browser.route.rpartition("/")[0]
    tab.go(job)
    tab.press("duplicate", 0)
    tab.type("load", "100")
    assert Tab(f"{job}/1", storage).field("load") == "9458" and Tab(f"{job}/2", storage).field("load") == "100"


def test_a_second_tab_follows_the_first():
    storage = {}
    first = saved_shaft(storage)
    second = Tab(first.browser.route, storage)
    first.type("load", "5000")
    second.app.handle("storage", next(iter(storage)))
    assert second.field("load") == "5000" and "Another tab changed" in second.text


def test_two_tabs_that_write_at_once_both_keep_their_work():
    storage = {}
    first = saved_shaft(storage)
    second = Tab(first.browser.route, storage)
    first.type("load", "5000")
    second.type("load", "6000")
    assert loads(storage) == ["5000", "6000"] and "now a copy" in second.text


def test_a_job_deleted_in_another_tab_is_saved_again_when_changed():
    storage = {}
    tab = saved_shaft(storage)
    key, _ = storage.popitem()
    tab.app.handle("storage", key)
    assert "another tab deleted" in tab.text
    tab.type("load", "5000")
    assert loads(storage) == ["5000"]


@pytest.mark.parametrize("refusal, said", [("full", "storage is full"), ("denied", "does not allow storage")])
def test_a_store_that_refuses_loses_nothing(refusal, said):
    storage = {}
    tab = saved_shaft(storage)
    tab.browser.refusal, item = refusal, tab.browser.route
    tab.type("load", "5000")
    assert said in tab.text and tab.browser.guarded and loads(storage) == ["9458"]
    tab.go("#/jobs")
    tab.go(item)
    tab.press("export")
    assert '"load": "5000"' in tab.browser.downloads[0][1] and not tab.browser.guarded
    tab.browser.refusal = ""
    tab.type("face", "40")
    assert loads(storage) == ["5000"] and "Saved on this device" in tab.text


def with_no_room_left():
    tab = saved_shaft({})
    tab.browser.capacity = sum(map(len, tab.browser.storage.values()))
    return tab, tab.browser.route.split("/")[2]


@pytest.mark.parametrize("change", ["edit", "add", "duplicate", "import", "save"])
def test_a_change_that_does_not_fit_keeps_the_stored_job_and_is_flagged_on_every_page(change):
    tab, key = with_no_room_left()
    before = dict(tab.browser.storage)
    if change == "edit":
        tab.type("item.notes", "One note too many")
    elif change == "import":
        tab.go("#/jobs")
        tab.choose_file("job.json", VERSION_1)
    elif change == "save":
        tab.go("#/crown")
        tab.press("choose_job")
        tab.press("save")
    else:
        tab.go(f"#/job/{key}")
        tab.press(change, "conveyor" if change == "add" else 0)
    [job] = tab.app.visit.store.unsaved()
    assert "Saved on this device" not in tab.text
    for route in (tab.browser.route, "#/", "#/catalog", "#/jobs", "#/nowhere", job.route("report"), "#/crown"):
        tab.go(route)
        assert f"“{job.project.name}” is not saved: this site’s storage is full" in tab.text
    tab.press("export_job", job.key)
    assert json.loads(tab.browser.downloads[0][1]) == json.loads(job_file.to_json(job.project))
    assert tab.browser.storage == before and "is exported, but not saved" in tab.text and not tab.browser.guarded


def test_a_job_too_large_for_any_store_opens_and_says_so():
    tab = Tab("#/jobs")
    tab.browser.capacity = CAPACITY
    tab.choose_file("job.json", changed(seller="x" * CAPACITY))
    assert "too large for this site’s storage" in tab.text and "about 5 MB" in tab.text and not tab.browser.storage


def test_only_a_file_of_the_job_as_it_is_now_counts_as_exported():
    tab, key = with_no_room_left()
    tab.type("item.notes", "First")
    tab.browser.cancels = True
    tab.press("export")
    assert tab.browser.guarded
    tab.browser.cancels = False
    tab.app.handle("do", "export_job", key)
    tab.type("item.notes", "Typed while the sheet was open")
    tab.app.handle("delivered", tab.browser.receipts.pop())
    assert tab.browser.guarded
    tab.press("export")
    assert not tab.browser.guarded
    tab.type("item.notes", "Typed afterward")
    assert tab.browser.guarded


def test_deleting_a_job_makes_room_and_an_undo_that_does_not_fit_is_flagged():
    tab, key = with_no_room_left()
    old = tab.browser.storage[f"job:{key}"]
    tab.go("#/jobs")
    tab.press("new")
    tab.go("#/jobs")
    tab.press("delete", key)
    assert len(tab.browser.storage) == 1 and "not saved" not in tab.text and not tab.browser.guarded
    tab.press("undo")
    assert "“Job 1” is not saved" in tab.text and "you will lose it when" in tab.text and tab.browser.guarded
    tab.press("export_job", key)
    assert json.loads(tab.browser.downloads[0][1]) == json.loads(old)


def test_undoing_the_delete_of_an_overgrown_job_brings_back_its_stored_copy_too():
    tab, key = with_no_room_left()
    before = dict(tab.browser.storage)
    tab.type("item.notes", "One note too many")
    tab.go("#/jobs")
    tab.press("delete", key)
    tab.press("undo")
    assert tab.browser.storage == before and "you will lose your latest changes" in tab.text


def test_an_undo_brings_back_what_a_newer_release_stored_or_offers_it_as_a_file():
    tab, key = with_no_room_left()
    newer = tab.browser.storage[f"job:{key}"] = changed(version=4).decode()
    tab.go("#/jobs")
    tab.press("delete", key)
    tab.press("undo")
    assert "could not be restored: this site’s storage is full" in tab.text and tab.browser.downloads[0][1] == newer
    tab.browser.capacity = None
    tab.press("redo")
    tab.press("undo")
    assert tab.browser.storage == {f"job:{key}": newer}


@pytest.mark.parametrize("framed, said", [(False, "after seven days"), (True, "may delete jobs")])
def test_where_a_browser_forgets_the_page_says_so_and_offers_the_file(framed, said):
    tab = Tab("#/shaft", framed=framed)
    tab.browser.is_safari = True
    tab.press("choose_job")
    assert tab.browser.persisted != framed
    job = tab.browser.route.rpartition("/")[0]
    for route in (f"{job}/1", job, f"{job}/quote"):
        tab.go(route)
        assert said in tab.text and ("Saved on this device" in tab.text) != framed
        assert tab.text.count("Export to a file") == 1
        tab.press("export")
    tab.go("#/jobs")
    assert said in tab.text and len(tab.browser.downloads) == 3


@pytest.mark.parametrize(
    "text, said", [('{"format": "pulleycalc-pro', "damaged"), (changed(version=4).decode(), "newer")], ids=range(2)
)
def test_a_stored_job_that_cannot_be_read_is_kept_and_can_be_downloaded(text, said):
    storage = {"job:a": text}
    tab = Tab("#/jobs", storage)
    assert said in tab.text
    tab.press("rescue", "a")
    assert tab.browser.downloads[0][1] == storage["job:a"] == text


def test_a_job_that_now_computes_differently_says_so_until_that_is_accepted():
    data = json.loads(VERSION_1)
    data["items"][2]["recorded"] |= {"catalog": "old", "results": {"diameter": {"value": 3.4375, "unit": "in"}}}
    storage = {"job:a": json.dumps(data)}
    for link in ("#/job/a", "#/job/a/report", "#/job/a/3"):
        tab = Tab(link, storage)
        assert "catalog old" in tab.text and "diameter was 3.4375 in, and is now 3.9375 in" in tab.text
    tab.type("item.notes", "A note is no acceptance")
    assert "computes differently" in Tab("#/job/a/3", storage).text
    tab.press("accept")
    assert "computes differently" not in Tab("#/job/a/3", storage).text


def test_a_version_1_conveyor_whose_verdict_has_changed_says_so_and_why():
    # As release 0.1.0 saved it: the snub passed, because its own weight was left out.
    pulleys = [{"role": "drive", "wrap": "210"}, {"role": "snub", "shaft": "1 7/16"}, {"role": "tail"}]
    inputs = {"belt_width": "48", "belt_speed": "500", "power": "30", "min_diameter": "20", "layout": "gravity"}
    results = {"verdict": {"value": "pass", "unit": ""}, "p1.role": {"value": "drive", "unit": ""}}
    item = {"kind": "conveyor", "inputs": inputs, "pulleys": pulleys, "recorded": {"results": results}}
    tab = Tab("#/jobs")
    tab.choose_file("old.json", json.dumps({"format": "pulleycalc-project", "version": 1, "items": [item]}).encode())
    assert "It passed when it was saved, and now fails. Pulley 2 (Snub)" in tab.text and "its own weight" in tab.text


def test_when_another_tab_clears_the_store_the_job_is_held_and_offered():
    tab = saved_shaft({})
    tab.type("load", "5000")
    key = tab.browser.route.split("/")[2]
    tab.browser.storage.clear()
    tab.app.handle("storage", "")
    assert "Saved on this device" not in tab.text and "storage was cleared" in tab.text and tab.browser.guarded
    tab.go("#/crown")
    tab.press("export_job", key)
    assert '"load": "5000"' in tab.browser.downloads[0][1]
    tab.press("save_job", key)
    assert loads(tab.browser.storage) == ["5000"] and "not saved" not in tab.text


def test_a_job_that_another_tab_deleted_can_be_let_go():
    tab = saved_shaft({})
    key = tab.browser.route.split("/")[2]
    tab.reloaded("#/jobs").press("delete", key)
    tab.app.handle("storage", f"job:{key}")
    tab.press("drop_job", key)
    assert "No jobs yet" in tab.text and not tab.browser.guarded


def test_every_job_is_offered_to_save_to():
    tab = Tab("#/jobs")
    for _ in range(14):
        tab.press("new")
        tab.go("#/jobs")
    tab.go("#/shaft")
    tab.press("choose_job")
    assert tab.browser.html.count('data-do="save"') == 15


def long_job(count, **parts):
    items = [
        {"kind": "pulley", "inputs": {"role": "tail", "tension": 1000 + n, "belt_width": 30, "belt_speed": 300}}
        for n in range(count)
    ]
    return changed(items=items, **parts)


@pytest.mark.parametrize("page", ["", "/quote", "/report"])
def test_a_long_job_is_worked_out_in_slices_and_printing_finishes_it(page):
    storage = {"job:a": long_job(12).decode()}
    ticked, printed = Tab(f"#/job/a{page}", storage), Tab(f"#/job/a{page}", dict(storage))
    assert "12 to go" in ticked.text and "passes" not in ticked.text.lower()
    ticked.finish()
    printed.app.handle("print")
    for tab in (ticked, printed):
        assert "to go" not in tab.text and "passes" in tab.text.lower()


def test_coming_back_to_a_job_works_out_only_what_has_changed():
    tab = Tab("#/job/a", {"job:a": long_job(12).decode()})
    tab.finish()
    tab.go("#/job/a/3")
    tab.type("tension", "2500")
    # By hand, since this file also runs in the browser, without pytest's fixtures.
    usual, runs = digest.run, []
    digest.run = lambda design: runs.append(design.inputs["tension"]) or usual(design)
    try:
        for route in ("#/job/a", "#/job/a/quote", "#/job/a"):
            tab.go(route)
    finally:
        digest.run = usual
    assert runs == ["2500"] and "to go" not in tab.text


def test_a_large_job_is_written_when_the_typing_pauses():
    storage = {"job:a": long_job(1, notes="x" * 300_000).decode()}
    tab = Tab("#/job/a", storage)
    tab.type("engineer", "Lee", pause=False)
    assert "Lee" not in storage["job:a"]
    tab.app.handle("pause")
    assert json.loads(storage["job:a"])["engineer"] == "Lee"


def test_a_draft_is_listed_by_its_labels_and_values():
    tab = Tab("#/pulley?role=tail&belt_width=36")
    tab.type("belt_width", "42")
    tab.go("#/jobs")
    assert ": Tail · " in tab.text and "Belt width: 42 in" in tab.text
