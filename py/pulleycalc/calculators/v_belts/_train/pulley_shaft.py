"""A shaft that is plainly too thin for the motor. Only `shaft` and `pulley` can say that one is thick enough."""

from pulleycalc.drive.train.check import CheckedTrain
from pulleycalc.drive.train.on_pulley import reducer_bores
from pulleycalc.drive.train.select import usual_bore
from pulleycalc.methods import reducers
from pulleycalc.quantities.units import INCH, LBF, SIZE, STRESS, Quantity, within
from pulleycalc.worksheet.sheet import Sheet

from .form import In
from .onward import full_torque

# In shear, with a keyseat. Both are our own round figures.
_USUAL_STRESS = 10_000 * LBF / INCH**2
_MOST_STRESS = 18_000 * LBF / INCH**2  # about what heat-treated 4140 may be given


def check_pulley_shaft(shaft: Quantity, checked: CheckedTrain, s: Sheet) -> None:
    """Fail a shaft that no usual steel would do for, and warn of one that needs a good steel."""
    stress = reducers.shear_stress(full_torque(checked.service.power, checked.pulley_rpm), shaft)
    if within(stress, _USUAL_STRESS):
        return
    if within(stress, _MOST_STRESS):
        s.caution(f"The {s.size(shaft)} shaft is small for this torque. Check the pulley shaft before you order.")
        return
    fault = (
        f"The {s.size(shaft)} shaft is too small for this torque. Its stress is {{demand}}, and the limit is {{limit}}."
    )
    s.check("shaft-shear", "Shaft stress from torque", stress, _MOST_STRESS, STRESS, "Use a larger shaft.", fault)
    usual = usual_bore(checked.service, checked.pulley_rpm)
    if bore := next((each for each in reducer_bores(checked.service.is_metric) if within(usual, each)), None):
        text = f"Use a shaft of about {s.size(bore)}, and check it in Replace a pulley."
        s.propose(text, {In.SHAFT: Quantity(bore, SIZE)})
