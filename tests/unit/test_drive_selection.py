"""Whatever is selected for a drive passes the check, which knows nothing of how it was selected."""

import math

from hypothesis import given
from hypothesis import strategies as st

from pulleycalc.drive.belts import select
from pulleycalc.drive.belts.check import check_belts
from pulleycalc.drive.belts.select import INCH_SECTIONS, METRIC_SECTIONS, Wanted, best_design, designs
from pulleycalc.drive.belts.spec import BeltService
from pulleycalc.drive.train.check import check_train
from pulleycalc.drive.train.select import select_train, usual_kind
from pulleycalc.drive.train.spec import DriveKind, FixedTrain, TrainService
from pulleycalc.methods import belt_numbers, sheaves, v_belt_rating
from pulleycalc.methods.belt_sections import sections
from pulleycalc.quantities.units import HP, NUMBER, POWER, RPM, Quantity
from pulleycalc.worksheet.working import unseen

POWERS = st.floats(math.log(0.25), math.log(400)).map(lambda each: Quantity(math.exp(each) * HP, POWER))
MOTORS = st.sampled_from([870, 960, 1160, 1450, 1750, 1785, 2900, 3500]).map(lambda rpm: Quantity(rpm / 60, RPM))
FACTOR = Quantity(1.3, NUMBER)


@given(POWERS, MOTORS, st.floats(0.4, 6), st.sampled_from([INCH_SECTIONS, METRIC_SECTIONS]))
def test_every_designed_drive_passes_its_check_on_stock_parts(power, rpm, ratio, names):
    service = BeltService(power, rpm, FACTOR, Quantity(rpm / ratio, RPM))
    found = designs(service, Wanted(names))
    assert best_design(service, Wanted(names)) == next(iter(found), None)
    for design in found:
        belts, s = design.belts, unseen()
        assert check_belts(belts, service, s) and s.ok and not s.result.asked
        assert abs(ratio / belts.ratio - 1) <= 0.03 + 1e-9
        stock = sheaves.stock(belts.section.row.text("section"))
        assert {belts.small, belts.large} <= set(stock.diameters)
        assert stock.grooves_for(belts.belts, belts.small) == belts.belts


def test_the_search_s_short_cut_rules_out_no_stock_drive():
    for name in (*INCH_SECTIONS, *METRIC_SECTIONS, "D"):
        fit = v_belt_rating.fit(name)
        longest = belt_numbers.length(sections()[name], belt_numbers.stock_numbers(name)[-1])
        assert v_belt_rating.length_factor(fit.length_slope, longest, fit.length) <= select._MOST_FOR_LENGTH, name
        assert v_belt_rating.add_on_factor(fit.add_on, 10) <= select._MOST_ADD_ON


@given(POWERS, st.floats(4, 400), st.booleans(), st.sampled_from(["I", "II", "III"]))
def test_the_usual_drive_can_always_be_had(power, pulley_rpm, is_metric, reducer_class):
    motor = Quantity((1450 if is_metric else 1750) / 60, RPM)
    service = TrainService(power, motor, Quantity(pulley_rpm / 60, RPM), reducer_class, FACTOR, is_metric)
    s = unseen()
    train = select_train(service, FixedTrain(usual_kind(service)), s)
    assert train, s.unmet
    check_train(train, service, s)
    assert s.ok and train.belt_ratio >= 0.97


@given(POWERS, st.floats(10, 200))
def test_a_selected_chain_passes(power, pulley_rpm):
    service = TrainService(power, Quantity(1750 / 60, RPM), Quantity(pulley_rpm / 60, RPM), "II", FACTOR, False)
    s = unseen()
    if train := select_train(service, FixedTrain(DriveKind.CHAIN), s):
        check_train(train, service, s)
        assert s.ok and train.chain.links % 2 == 0
    else:
        assert power > 10 * HP and "No single roller chain" in s.unmet
