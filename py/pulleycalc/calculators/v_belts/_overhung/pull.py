"""The pull of a chain, belt or gear on its shaft, from the power or the torque."""

from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.calculators.v_belts import _belts
from pulleycalc.calculators.v_belts._belts import Belt
from pulleycalc.calculators.v_belts._layout import Known
from pulleycalc.methods import chain, chain_numbers, drive, overhung, v_belt
from pulleycalc.methods.chain_numbers import Chain
from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, LENGTH, NUMBER, Quantity
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import GEOMETRY, USUAL, VARIABLE

from .form import DRIVES, Drive, In, OnShaft, Out
from .pulleys import Pulleys, find_pulleys

_HIGHEST_FACTOR = Quantity(2.5, NUMBER)  # that manufacturers use for V-belts
_TIGHT_RATIO = Quantity(7 / 3, NUMBER)  # which gives that factor
_STRAIGHT = Quantity(180 * DEGREE, ANGLE)
_SHORT_ARC = 150 * DEGREE  # that of an ordinary 3 to 1 drive
_SEVERAL_STRANDS = 1.25  # our own allowance: the catalogs' factor of 1 is for one strand
_MOTOR_SPEED = 850 / 60  # that of an 8-pole motor. Few reducers turn a sprocket so fast
_UNKNOWN = Pulleys(None, None, None)


class Pull(NamedTuple):
    """The running pull, and what it came from."""

    force: Quantity
    te: Quantity
    factor: Quantity
    diameter: Quantity
    pulleys: Pulleys
    chain: Chain | None

    @property
    def torque(self) -> float:
        return drive.torque(self.te, self.diameter)


def highest_chain_factor(roller_chain: Chain, teeth: float) -> float:
    """The load factor of the strictest catalog."""
    return max(chain.load_factor(teeth), _SEVERAL_STRANDS if roller_chain.strands > 1 else 1)


def _chain(inputs: Inputs, s: Sheet) -> Chain | None:
    typed = inputs.get(In.CHAIN)
    if typed is None:
        return None
    name = typed if isinstance(typed, str) else f"{typed:g}"
    found = chain_numbers.find(name)
    if found is None:
        s.refuse(
            In.CHAIN,
            f"{name} is not a standard roller chain. Enter 25 to 240, or an ISO number like 16B. "
            "For any other chain, choose One pulley and enter the sprocket’s pitch diameter.",
        )
    if (rpm := inputs.get(In.RPM)) and rpm >= _MOTOR_SPEED:
        s.caution(f"{s.show(rpm)} looks like a motor’s speed. If the sprocket is on a reducer, enter the output speed.")
    s.note("We did not check the chain’s own power rating.")
    return found


def _sprocket(inputs: Inputs, s: Sheet, roller_chain: Chain) -> Quantity:
    pitch = s.look_up("p", "Chain pitch", roller_chain.pitch, LENGTH, USUAL)
    return s.step(chain.pitch_diameter, pitch, inputs[In.TEETH])


def _belt(inputs: Inputs, s: Sheet) -> Belt | None:
    """The belt or chain. Gears have none, and a V-belt's number says nothing of any other drive."""
    typed = inputs.get(In.BELT)
    kind = inputs[In.DRIVE]
    if typed is None:
        return None
    if kind is Drive.GEAR or (isinstance(typed, str) and kind is not Drive.V_BELT):
        unused = f"The V-belt {typed}" if isinstance(typed, str) else "The belt length"
        s.caution(f"{unused} was not used, because this is a {DRIVES[kind].lower()} drive.")
        return None
    return _belts.read_pitch_belt(s, typed)


def _pulleys(inputs: Inputs, s: Sheet) -> tuple[Quantity, Pulleys]:
    """The pitch diameter on this shaft, and what is known of the whole drive."""
    if diameter := inputs.get(In.PITCH_DIAMETER):
        return diameter, _UNKNOWN
    if not inputs.typed(In.SMALL, In.LARGE):  # then it takes both of these to estimate them
        for needed in (In.BELT, In.CENTERS):
            if not inputs.typed(needed):
                s.refuse(needed, Missing.VALUE)
    centers = None if inputs[In.DRIVE] is Drive.GEAR else inputs.get(In.CENTERS)  # gears are meant to touch
    pulleys = find_pulleys(s, Known(inputs.get(In.LARGE), inputs.get(In.SMALL), centers, _belt(inputs, s)))
    field, diameter = (In.LARGE, pulleys.large) if inputs[In.ON_SHAFT] is OnShaft.LARGE else (In.SMALL, pulleys.small)
    if diameter is None:
        s.refuse(field, "Enter the diameter of the pulley on the shaft.")
    return diameter, pulleys


def _arc(inputs: Inputs, s: Sheet, pulleys: Pulleys) -> Quantity | None:
    """The arc of contact on the small pulley. None if the drive is not known well enough to give it."""
    large, small, centers = pulleys
    if large and small and centers:
        arc = v_belt.arc(max(large, small), min(large, small), centers)
        return s.look_up("θ", "Belt wrap on the small pulley", arc, ANGLE, GEOMETRY)
    short = Quantity(v_belt.arc(large, small, large + small) if large and small else _SHORT_ARC, ANGLE)
    text = "We assumed that the belt wraps 180° of the small pulley."
    # A rating asks for its catalog's load factor instead. The wrap matters to bearings, unless the pull is known.
    matters = inputs.get(In.BEARING_LIMIT) or (inputs.get(In.SPAN) and not inputs.get(In.INSTALLED))
    s.estimate(In.ARC, text, _STRAIGHT, VARIABLE, adverse={f"At {s.show(short)}": short} if matters else None)
    return None


def _tension_ratio(inputs: Inputs, s: Sheet, pulleys: Pulleys) -> Quantity:
    """T1/T2. The usual ratio is for 180° of contact: on less, the belt must be tighter to carry the same power."""
    if own := inputs.given(In.TENSION_RATIO):
        return own
    ratio = inputs[In.TENSION_RATIO]
    if arc := inputs.get(In.ARC) or _arc(inputs, s, pulleys):
        ratio = s.step(v_belt.tension_ratio_at, ratio, arc)
    # Drives are sized for a belt that is tensioned properly. An overtight one matters only to a bearing at its limit.
    may_be_tight = inputs.get(In.BEARING_LIMIT) and not inputs.get(In.INSTALLED)
    adverse = {"If it is overtightened": _TIGHT_RATIO} if may_be_tight else None
    s.estimate(
        In.TENSION_RATIO,
        f"We assumed a properly tensioned belt, with a tension ratio of {s.show(ratio)}.",
        ratio,
        VARIABLE,
        adverse,
    )
    return ratio


def _listed_factor(inputs: Inputs, s: Sheet, roller_chain: Chain | None) -> Quantity:
    """The reducer manufacturers' load factor for a drive that is not a V-belt."""
    kind = Drive.CHAIN if roller_chain else inputs[In.DRIVE]
    row = catalog.row("overhung-load-factors", "drive", kind)
    label = f"Load factor for a {DRIVES[kind].lower()} drive"
    factor = s.look_up("m", label, row["factor"], NUMBER, v_belt.LOAD_FACTORS)
    text, highest = f"We assumed a load factor of {s.show(factor)}.", row["highest"]
    if roller_chain:
        highest = Quantity(highest_chain_factor(roller_chain, inputs[In.TEETH]), NUMBER)
        if highest > chain.load_factor(inputs[In.TEETH]):
            text += f" That is for one strand, and {s.show(highest)} is our estimate for more."
        elif highest > factor:
            text += f" Some manufacturers use {s.show(highest)} for {s.show(inputs[In.TEETH])} teeth."
    elif kind is Drive.CHAIN:
        s.note("Some manufacturers use a load factor of 1.3 for 13 to 19 teeth, and 1.4 for fewer.")
    # With nothing to check, the usual factor is the answer, unless a bearing will be bought by a mere guess at it.
    matters = inputs.typed(In.RATED, In.BEARING_LIMIT) or (inputs.typed(In.SPAN) and not roller_chain)
    adverse = {f"At {s.show(highest)}": highest} if matters and highest > factor else None
    s.estimate(In.LOAD_FACTOR, text, factor, v_belt.LOAD_FACTORS, adverse)
    return factor


def _load_factor(inputs: Inputs, s: Sheet, pulleys: Pulleys, roller_chain: Chain | None) -> Quantity:
    """The pull on the shaft over the effective tension."""
    if own := inputs.get(In.LOAD_FACTOR):
        if inputs.given(In.TENSION_RATIO):
            s.refuse(In.LOAD_FACTOR, "Enter the load factor or the tension ratio, not both.")
        return own
    if inputs.get(In.DRIVE) is not Drive.V_BELT:
        return _listed_factor(inputs, s, roller_chain)
    ratio = _tension_ratio(inputs, s, pulleys)
    s.output({Out.RATIO: ratio})
    factor = s.step(v_belt.pull_multiplier, ratio)
    usual = "Manufacturers use 1.5 to 2.5 for V-belts."
    if inputs.get(In.RATED) and not inputs.typed(In.INSTALLED, In.TENSION_RATIO):
        adverse = {"At 2.5": _HIGHEST_FACTOR} if factor < _HIGHEST_FACTOR else None
        text = f"We assumed a load factor of {s.show(factor)}. {usual}"
        s.estimate(In.LOAD_FACTOR, text, factor, v_belt.LOAD_FACTORS, adverse)
    else:
        s.note(f"The load factor is {s.show(factor)}. {usual}")
    return factor


def find_pull(inputs: Inputs, s: Sheet) -> Pull:
    """The running pull: the force that carries the torque, times the load factor."""
    roller_chain = _chain(inputs, s)
    diameter, pulleys = (_sprocket(inputs, s, roller_chain), _UNKNOWN) if roller_chain else _pulleys(inputs, s)
    is_v_belt = inputs.get(In.DRIVE) is Drive.V_BELT
    if torque := inputs.get(In.TORQUE):
        te = s.step(overhung.effective_tension, torque, diameter)
    else:
        speed = s.step(drive.belt_speed, diameter, inputs[In.RPM], label="Chain speed" if roller_chain else "")
        te = s.step(drive.effective_tension, inputs[In.POWER], 1, speed)
        s.output({Out.BELT_SPEED: speed})
        if is_v_belt and (warning := _belts.too_fast(s, speed)):
            s.caution(warning)
    if roller_chain and te > (most := chain.working_load(roller_chain.pitch, roller_chain.strands)):
        good_for = f"It pulls {s.show(te)}, and a chain of this size is good for about {s.show(most, FORCE)} at most."
        s.caution(f"The chain is overloaded. {good_for}")
    factor = _load_factor(inputs, s, pulleys, roller_chain)
    s.output({Out.PITCH_DIAMETER: diameter, Out.MULTIPLIER: factor})
    force = s.step(v_belt.belt_pull, factor, te, label="" if is_v_belt else "Pull on the shaft")
    return Pull(force, te, factor, diameter, pulleys, roller_chain)
