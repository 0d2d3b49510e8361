"""Each release's cases give the same answers. The figures are the release's own, so they prove no formula right."""

from functools import cache

from pulleycalc import InputError, calculate
from pulleycalc.render.route import route
from tests.compatibility.releases import CORRECTIONS, RELEASES, assert_only_corrections_differ, each
from tests.support import Tab


@cache
def today(version, name):
    """The case's `to_dict()`, or why it is refused."""
    case = RELEASES[version]["cases"][name]
    try:
        data = calculate(name.split()[0], case["inputs"], case["units"]).to_dict()
    except InputError as error:
        return {"refused": str(error)}
    return {key: data[key] for key in ("ok", "verdict", "units", "outputs", "pulleys") if key in data}


def figures(case, value_of):
    found = {key: case[key] for key in ("ok", "verdict") if key in case}
    for key, figure in case["outputs"].items():  # crown has an output that is also called `verdict`
        found["outputs.verdict" if key == "verdict" else key] = value_of(figure)
    for number, pulley in enumerate(case.get("pulleys", []), 1):
        found |= {f"p{number}.{key}": value_of(figure) for key, figure in pulley.items()}
    return found | {"pulleys": len(case.get("pulleys", []))}


@each("cases")
def test_calls_give_the_same_values(version, name, then):
    now = today(version, name)
    if "refused" in now:
        assert_only_corrections_differ(version, name, {"refused": "no"}, now)
    else:
        recorded = figures(then, lambda figure: figure)
        assert_only_corrections_differ(version, name, recorded, figures(now, lambda figure: figure["value"]))


@each("cases")
def test_links_give_what_calls_do(version, name, then):
    texts = {key: str(value) for key, value in then["inputs"].items()}
    tab = Tab(route(name.split()[0], texts | {"units": then["units"]}), framed=True)
    tab.finish()
    event, called = tab.browser.posts[-1][1], today(version, name)
    if "refused" in called:
        assert event["problems"]
    else:
        assert {key: event[key] for key in called} == called


def test_a_conveyor_s_pulleys_keep_their_entries_and_units():
    release, units = RELEASES["0.2.0"], {}
    for data in (today("0.2.0", name) for name in release["cases"]):
        for pulley in data.get("pulleys", []):
            for key, figure in pulley.items():
                units.setdefault(key, {})[data["units"]] = figure["unit"]
    for key, then in release["pulley entries"].items():
        assert then.items() <= units[key].items(), key


def test_each_correction_names_cases_that_exist():
    for version, release in RELEASES.items():
        known = {
            *release["cases"],
            *(f"{name} {part}" for name in release["inputs"] for part in ("headings", "defaults")),
        }
        assert [name for correction in CORRECTIONS[version] for name in correction.cases if name not in known] == []
