"""The overhung load that a sprocket, sheave or gear puts on a shaft, and the loads on the shaft's two bearings."""

from typing import Any

from pulleycalc.calculators.rounded_result import RoundedResult
from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.drawings.overhung import Forces, draw_end_view, draw_gearbox, draw_shaft, draw_sprocket
from pulleycalc.methods import bearings, overhung, v_belt
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE, Quantity, same, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output, measure
from pulleycalc.worksheet.sheet import Sheet

from ._overhung.form import Drive, In, Mounting, OnShaft, Out, Start, prepare
from ._overhung.pull import find_pull
from ._overhung.rating import check_rating, place_load


class _OnThePage(dict[str, Output]):
    """The outputs that the page lists. The others can still be looked up."""

    def __missing__(self, key: str) -> Output:
        return CALCULATOR.outputs[key]


class OverhungResult(RoundedResult):
    """Programs get every output, even one that the page leaves out because it repeats another."""

    needs = (Out.MIN_DIAMETER,)

    def output_values(self) -> dict[str, dict[str, Any]]:
        return {key: measure(self.outputs[key], self.units) for key in CALCULATOR.outputs if key in self.outputs}


def _output_once(s: Sheet, forces: dict[Output, Quantity | None], keeps_repeats: bool) -> None:
    """Show each figure under the first of its names: with no weight, a chain's pull is its overhung load."""
    shown: list[float] = []
    for output, force in forces.items():
        if force is None:
            continue
        is_repeat = any(same(force, each) for each in shown)
        if keeps_repeats or not is_repeat:
            s.output({output: force})
        if is_repeat:
            s.result.declared = _OnThePage({key: each for key, each in s.result.declared.items() if each != output})
        shown.append(force)


def _check_bearings(inputs: Inputs, s: Sheet, near: float, far: float, limit: float) -> None:
    worst = max(near, far)
    which = (
        f"The {'near' if near >= far else 'far'} bearing is" if within(min(near, far), limit) else "Both bearings are"
    )
    fault = f"{which} over the {{limit}} limit."
    s.check("bearing-load", "Bearing load", worst, limit, FORCE, fault=fault)
    s.point_the_way("Use larger pulleys or bearings, or move the pulley.")
    is_guessed = inputs[In.START] is Start.BELT and not (inputs.get(In.SMALL) or inputs.get(In.LARGE))
    if not is_guessed:  # a load from guessed pulleys is too low to buy bearings by
        enough = rounded(worst, FORCE, s.units, up=True, figures=2)  # a rating to buy, and not the load said again
        s.propose(f"Use bearings rated for at least {s.show(enough)}.", {In.BEARING_LIMIT: enough})


def _share(inputs: Inputs, s: Sheet, load: Quantity, running: Quantity) -> str:
    """Share the load between the two bearings, and give the words for that."""
    span, offset = inputs[In.SPAN], inputs[In.OFFSET]
    is_overhung = inputs[In.MOUNTING] is Mounting.OVERHUNG
    near = s.step(bearings.overhung_near if is_overhung else bearings.between_near, load, offset, span)
    far = s.step(bearings.far, load, offset, span)
    s.output({Out.NEAR: near, Out.FAR: far})
    if limit := inputs.get(In.BEARING_LIMIT):
        _check_bearings(inputs, s, near, far, limit)
    lasting = max(near, far)
    if (installed := inputs.get(In.INSTALLED)) and installed > running:
        # New belts slacken within hours, so a bearing spends its life under used ones.
        pull = max(running, overhung.RETENSIONED * installed)
        lasting = Quantity(lasting * (pull + (inputs.get(In.WEIGHT) or 0)) / load, FORCE)
        s.note(f"New belts slacken within hours. For the bearing life we use a pull of {s.show(pull, FORCE)}.")
    s.send("bearing-life", "Find the bearing life", load=lasting, rpm=inputs.get(In.RPM))
    return f"The near bearing carries {s.show(near)}, and the far one {s.show(far)}."


def _refuse_misplaced(inputs: Inputs, s: Sheet) -> None:
    """A pulley between the bearings must be between them, and is not overhung."""
    span, offset = inputs[In.SPAN], inputs[In.OFFSET]
    if not within(offset, span):
        s.refuse(In.OFFSET, f"At {s.show(offset)}, the pulley is outside the {s.show(span)} bearing centers.")
    for key in inputs.typed(In.RATED, In.POSITION, In.EXTENSION):
        s.refuse(CALCULATOR.by_key[key], "This is for an overhung pulley. Clear it for one between the bearings.")


def _which_pull(s: Sheet, running: Quantity, installed: Quantity) -> str:
    if installed > running:
        return f"We used the new belts’ pull at rest, which is more than the {s.show(running)} running pull."
    return f"We used the running pull, since new belts pull only {s.show(installed)} at rest."


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the load on the shaft, check it against a rating, and share it between the bearings if they are known."""
    has_span, is_between = bool(inputs.get(In.SPAN)), inputs.get(In.MOUNTING) is Mounting.BETWEEN
    if is_between:
        _refuse_misplaced(inputs, s)
    pull = None if inputs[In.START] is Start.PULL else find_pull(inputs, s)
    running = pull.force if pull else inputs[In.PULL]
    installed, weight, rated = inputs.get(In.INSTALLED), inputs.get(In.WEIGHT), inputs.get(In.RATED)
    actual = s.step(overhung.greater_pull, running, installed) if installed else running
    if weight:
        actual = s.step(v_belt.total_load, actual, weight)
    load = place_load(inputs, s, actual)
    forces = {Out.LOAD: None if is_between else load.overhung, Out.PULL: running, Out.INSTALLED: installed}
    _output_once(s, forces | {Out.TOTAL_LOAD: actual, Out.TE: pull.te if pull else None}, keeps_repeats=has_span)

    minimum = check_rating(inputs, s, load, pull, rated) if rated else ""
    said = []
    if rated or not has_span or load.position_factor > 1:
        included = f", with the {s.show(weight)} weight" if weight else ""
        said.append(f"The overhung load is {s.show(load.overhung)}{included}.")
    if load.position_factor > 1:
        said.append(f"The actual {s.show(actual)} counts for more past the middle of the shaft extension.")
    if has_span:
        said.append(_share(inputs, s, actual, running))
        if not is_between and inputs[In.OFFSET] and s.ok:
            said.append("The far bearing is loaded in the opposite direction.")
    if installed:
        said.append(_which_pull(s, running, installed))
    if not (rated or has_span):
        said.append("Enter the catalog’s rated load to check it.")
    s.answer(said[0], then=" ".join(filter(None, [*said[1:], minimum])))


def _draw(sketch: Sketch) -> None:
    result, lettered = sketch.result, sketch.letters
    has_sprocket, has_two, has_one = (field.key in lettered for field in (In.TEETH, In.SMALL, In.PITCH_DIAMETER))
    has_end_view = has_sprocket or has_two or has_one
    is_toothed = has_sprocket or (has_end_view and sketch.chosen(In.DRIVE) in (Drive.CHAIN, Drive.GEAR))
    if In.SPAN.key in lettered:
        forces = None
        if result:
            far, near, total = (result.number(each.key) for each in (Out.FAR, Out.NEAR, Out.TOTAL_LOAD))
            forces = Forces(far, near, total, sketch.size(In.BEARING_LIMIT))
        is_overhung = sketch.chosen(In.MOUNTING) is Mounting.OVERHUNG
        draw_shaft(sketch, In.SPAN, In.OFFSET, is_overhung, forces, is_toothed, has_end_view)
    else:
        load = result.number(Out.LOAD.key) if result else None
        draw_gearbox(sketch, In.POSITION, In.EXTENSION, load, is_toothed, has_end_view)
    is_larger = sketch.chosen(In.ON_SHAFT) is OnShaft.LARGE
    has_belt = sketch.chosen(In.DRIVE) is not Drive.GEAR
    if has_sprocket:
        number = dict(result.inputs).get(In.CHAIN) if result else None
        draw_sprocket(sketch, In.CHAIN, In.TEETH, number if isinstance(number, str) else None)
    elif has_two:
        own, other = (In.LARGE, In.SMALL) if is_larger else (In.SMALL, In.LARGE)
        draw_end_view(sketch, own, other, is_larger, has_belt)
    elif has_one:
        draw_end_view(sketch, In.PITCH_DIAMETER, None, is_larger, has_belt)


CALCULATOR = Calculator(
    "overhung",
    "Overhung load",
    purpose="The load that a sprocket, sheave or gear puts on a gearbox shaft, or on a shaft’s bearings.",
    task=V_BELTS,
    keywords="bearing reaction belt pull ohl sheave chain sprocket gear pinion reducer gearbox load factor",
    fields=In,
    outputs=Out,
    example={"power": "5", "rpm": "100", "chain": "80", "teeth": "21", "rated_load": "1000"},
    example_si={"power": "4", "rpm": "100", "chain": "16B", "teeth": "21", "rated_load": "4800"},
    solve=solve,
    prepare=prepare,
    picture=Picture(
        _draw,
        lettered=(In.CHAIN, In.TEETH, In.SMALL, In.LARGE, In.PITCH_DIAMETER, In.SPAN, In.OFFSET),
        shows="A sprocket or sheave on a gearbox’s shaft or on a shaft in two bearings, and the drive from the end",
    ),
    result_type=OverhungResult,
)
