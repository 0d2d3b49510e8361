"""What holds for every V-belt drive that `belt-length` rates or designs."""

from hypothesis import example, given
from hypothesis import strategies as st
from pytest import approx

from pulleycalc import calculate
from pulleycalc.worksheet.result import as_typed

POWERS = st.sampled_from([0.5, 1, 2, 3, 5, 7.5, 10, 15, 25, 40, 60, 100, 150])
UNITS = st.sampled_from(["us", "si"])


@st.composite
def wants(draw):
    rpm = draw(st.sampled_from([870, 1160, 1450, 1750, 2900, 3500]))
    return {
        "power": f"{draw(POWERS)} {draw(st.sampled_from(['hp', 'kW']))}",
        "rpm": rpm,
        "driven_rpm": round(rpm / draw(st.floats(0.5, 6))),
        "center_distance": draw(st.sampled_from([None, None, "14 in", "30 in", "900 mm"])),
        "section": draw(st.sampled_from([None, None, None, "a", "bx", "5v", "spb"])),
        "machine": draw(st.sampled_from([None, "light", "choking"])),
    }


@given(wants(), UNITS)
@example({"power": "10 hp", "rpm": 1750, "driven_rpm": 600}, "si")
def test_a_design_laid_over_its_inputs_chooses_nothing_passes_and_gives_the_same_parts(wanted, units):
    result = calculate("belt-length", wanted, units)
    assert result.ok or result.unmet  # what is designed never fails a check
    if result.parts:
        again = calculate("belt-length", wanted | result.spec, units)
        assert again.ok and not again.choices and again.parts == result.parts


@given(wants(), UNITS)
def test_every_row_passes_its_own_check_when_it_is_taken(wanted, units):
    for table in calculate("belt-length", wanted, units).tables:
        for row, changes in zip(table.rows, table.takes, strict=False):
            taken = calculate(
                "belt-length", wanted | {key: as_typed(each, units) for key, each in changes.items()}, units
            )
            assert taken.ok and row[0] == f"{taken.outputs['belts']:.0f} × {taken.outputs['stock_belt']}"


@given(wants())
def test_a_design_is_the_same_in_both_unit_systems(wanted):
    us, si = (calculate("belt-length", wanted, units) for units in ("us", "si"))
    assert us.ok == si.ok and us.own_parts == si.own_parts and us.outputs == approx(si.outputs)


@given(
    st.sampled_from(["a", "bx", "c", "3v", "5vx", "spa"]),
    st.floats(4, 12),
    st.floats(1, 3),
    st.lists(POWERS, min_size=2),
)
def test_more_power_never_needs_fewer_belts(section, small, ratio, powers):
    drive = {"section": section, "small_diameter": small, "large_diameter": small * ratio, "rpm": 1160}
    drive["center_distance"] = 1.5 * small * ratio
    results = [calculate("belt-length", drive | {"power": power}) for power in sorted(set(powers))]
    counts = [result.outputs["belts"] for result in results if "belts" in result.outputs]
    assert counts == sorted(counts) and len(counts) in (0, len(results))
