import pytest
from pytest import approx

from pulleycalc.quantities import units
from pulleycalc.quantities.notation import digits, percent, trade_size, typed
from pulleycalc.quantities.reading import ReadError, read


@pytest.mark.parametrize(
    "text, inches",
    [
        ("1 15/16", 1.9375),
        ('1-15/16"', 1.9375),
        ("1-15/16”", 1.9375),
        ("1\u00a015/16", 1.9375),
        ("2⁷⁄₁₆", 2.4375),
        ("1½", 1.5),
        (".5", 0.5),
        ("12,5", 12.5),
        ("0,125", 0.125),
        ("5,500", 5500),
        ("5 500", 5500),
        ("1.234,5", 1234.5),
        ("3 ft 6 in", 42),
        ("3'-6\"", 42),
        ("3’ 6½”", 42.5),
        ("254MM", 10),
        ("2.54 cm", 1),
        ("1e2", 100),
        ("−2", -2),
        ('Ø4.5"', 4.5),
        ("⌀ 254 mm", 10),
        ("dia. 4 7/16", 4.4375),
        ("4.5 in dia.", 4.5),
        ("6-inch", 6),
        ("3-foot 6-inch", 42),
        ("1/3 ft", 4),
        ("5/1000", 0.005),
    ],
)
def test_lengths(text, inches):
    assert read(text, units.LENGTH, "us").value == approx(inches * 0.0254)


@pytest.mark.parametrize(
    "text, dimension, value",
    [
        ("75kW", "POWER", 75e3),
        ("50 HP", "POWER", 37_284.99),
        ("300 fpm", "SPEED", 1.524),
        ("210°", "ANGLE", 3.665191),
        ("12 kN·m", "TORQUE", 12e3),
    ],
)
def test_other_units(text, dimension, value):
    assert read(text, getattr(units, dimension), "si").value == approx(value)


@pytest.mark.parametrize(
    "text, cause",
    [
        ("abc", "not a number"),
        ("nan", "not a number"),
        ("1/0", "zero below"),
        ("115/16", "unusual fraction"),
        ("1 2", "not one number"),
        ("1.2.3", "not one number"),
        ("3+4", "not one number"),
        ("5 hp", "a unit of power"),
        ("5 parsecs", "not a known unit"),
        ("9" * 61, "too long"),
        ("3 ft 6 mm", "give inches"),
        ("2 3/61", "Did you mean 2 3/16 or 2 3/64"),
        ('1 ft 7/15"', "Did you mean 15/32"),
        ("6-8", "not one number"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(ReadError, match=cause):
        read(text, units.LENGTH, "us")


@pytest.mark.parametrize("text, point, comma", [("5,500", 5500, 5.5), ("5.500", 5.5, 5500)])
def test_three_digits_after_a_mark_depend_on_the_writer(text, point, comma):
    assert [read(text, units.NUMBER, "si", marks).value for marks in ("point", "comma")] == [point, comma]
    with pytest.raises(ReadError, match=r"Did you mean 5500 or 5[.,]5\?"):
        read(text, units.NUMBER, "si", "ask")


def test_writing():
    assert [digits(each) for each in (9458.2, 0.0023, -1.5, 0)] == ["9,458", "0.0023", "−1.5", "0"]
    assert [percent(each) for each in (0.764, 1, 1.001)] == ["76 %", "100 %", "100.1 %"]
    assert [trade_size(0.1000125, "si"), trade_size(0.1, "us")] == ["3 15/16 in", "100 mm"]
    assert [typed(each, units.LENGTH, "si") for each in (0.1000125, 0.009525)] == ["100.0125", "9.5250"]


LBF, SHORT_TON = 4.4482216, 907.18474


@pytest.mark.parametrize(
    "dimension, value, spellings",
    [
        ("FLOW", 1000 / 3600, "tonnes/hr|T/hour|metric tons per hour|MTPH|mt/hr|tonnes an hour|Mg/h"),
        ("FLOW", SHORT_TON / 3600, "tons/hour|tons per hour|short tons/hr.|STPH|T.P.H.|tons-per-hour"),
        ("FLOW", 1016.0469 / 3600, "long tons per hour|LTPH"),
        ("FLOW", 0.45359237 / 3600, "lbs/hr|pounds an hour|#/hr"),
        ("SPEED", 0.3048, "feet/second|ft per sec|FPS"),
        ("SPEED", 1, "meters per second|Metres/Sec|m / s"),
        ("SPEED", 0.00508, "feet a minute|f.p.m.|'/min"),
        ("TORQUE", LBF * 0.3048, "ft-lbs|ftlbs|foot-pounds|lb.ft|pound feet|ft/lbs|pound-force feet"),
        ("TORQUE", 1, "N m|Nm|newton-metres|N*m"),
        ("TORQUE", 9.80665, "kgm|kgf·m"),
        ("STRESS", 1e6, "N/mm²|N/mm^2|mpa|newtons per square millimeter|MN/m2"),
        ("STRESS", 6894.7573, "lb/sq in|lbs./sq. in.|pounds per square inch|P.S.I.|lb per inch squared"),
        ("FORCE", LBF, "lb|pounds force|Lbs."),
        ("FORCE", 1e6, "MN|meganewtons"),
        ("MASS", 0.45359237, "lb|lbm|Lbs."),
        ("POWER", 745.69987, "H.P.|horse power"),
        ("RPM", 1 / 60, "revs per minute|R.P.M.|min⁻¹|/min"),
        ("PIW", LBF / 0.0254, "PIW|pounds per inch"),
        ("SLOPE", 0.00029088821, "minutes|'|arcmin|minutes of arc"),
        ("TAPER", 1 / 12, "” per foot|in./ft.|inches a foot"),
        ("PERCENT", 0.01, "per cent|pct"),
    ],
)
def test_units_as_the_trade_writes_them(dimension, value, spellings):
    for spelling in spellings.split("|"):
        assert read(f"8 {spelling}", getattr(units, dimension), "us").value == approx(8 * value), spelling


def test_temperatures_and_angles_in_words():
    assert read("-40 degrees F", units.TEMPERATURE, "si").value == approx(233.15)
    assert read("20 deg. Celsius", units.TEMPERATURE, "us").value == approx(293.15)
    assert read("14°30'", units.ANGLE, "us").value == approx(0.2530727)


@pytest.mark.parametrize(
    "text, dimension, cause",
    [
        ("5 years", "TIME", "how many hours"),
        ("5000 tons per day", "FLOW", "how many hours"),
        ("5 mN", "FORCE", "milli or mega"),
        ("5 mw", "POWER", "milli or mega"),
        ("5 N/mm", "STRESS", "a unit of tension per width"),
        ("5 lb/min", "STRESS", "a unit of mass flow"),
        ("5 tons", "FLOW", "a unit of mass"),
        ("5 ms", "SPEED", "not a known unit"),
        ("5 in/ft", "NUMBER", "a unit of slope"),
        ("60 Hz", "RPM", "not a known unit"),
        ('0.002"', "SLOPE", "a unit of length"),
        ("180'", "ANGLE", "For degrees, type 180 deg"),
        ("Ø5", "FORCE", "not a number"),
    ],
)
def test_a_unit_that_would_mislead_is_refused(text, dimension, cause):
    with pytest.raises(ReadError, match=cause):
        read(text, getattr(units, dimension), "us")
