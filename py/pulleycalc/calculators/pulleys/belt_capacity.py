"""The form for what a belt carries."""

from dataclasses import replace

from pulleycalc.belt.duty import Method
from pulleycalc.belt.load_limits import LoadDuty
from pulleycalc.belt.loading import LoadedBelt, load_belt
from pulleycalc.calculators import material_fields, shared
from pulleycalc.calculators.shared import PULLEYS
from pulleycalc.methods import capacity, materials
from pulleycalc.quantities.notation import is_metric_stock
from pulleycalc.quantities.units import ANGLE, AREA, DEGREE, FLOW, LENGTH, PERCENT, SPEED
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, choice
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet

_OWN = "Your own material"
_IDLERS = "Idlers and method"
_CHOSEN = "Chosen for the capacity, if blank"
_METHODS = {Method.ISO: "ISO 5048", Method.CEMA: "CEMA", Method.DIN: "DIN 22101"}


class In:
    MATERIAL = replace(material_fields.MATERIAL, required=True, unless=(material_fields.BULK_DENSITY.key,))
    CAPACITY = Number("capacity", "Capacity to carry", FLOW, "Q", zero=True, hint="To find how full the belt is")
    BELT_WIDTH = replace(shared.BELT_WIDTH, high=4, unless=(CAPACITY.key,), hint=_CHOSEN)
    BELT_SPEED = replace(shared.BELT_SPEED, high=20, unless=(CAPACITY.key,), hint=_CHOSEN)
    TROUGH = material_fields.TROUGH
    INCLINE = Number("incline", "Steepest incline", ANGLE, "δ", signed=True, high=90 * DEGREE, hint="Negative downhill")
    LUMP = material_fields.LUMP
    DENSITY = replace(material_fields.BULK_DENSITY, group=_OWN)
    SURCHARGE = replace(material_fields.SURCHARGE, group=_OWN)
    LUMP_SHARE = replace(material_fields.LUMP_SHARE, group=_OWN)
    MAX_INCLINE = replace(material_fields.MAX_INCLINE, group=_OWN)
    CENTER_ROLL = Number(
        "center_roll", "Center roll", LENGTH, "l_3", zero=True, group=_IDLERS, hint="Its length. 0 for two rolls"
    )
    METHOD = choice("method", "Method", _METHODS, Method.ISO, group=_IDLERS)
    STOCK = replace(shared.STOCK, group=_IDLERS)


class Out:
    CAPACITY = Output("capacity", "Capacity when full", FLOW)
    FILL = Output("fill", "Fill", PERCENT)
    AREA = Output("area", "Full cross-section", AREA)
    BELT_WIDTH = Output("belt_width", "Belt width", LENGTH)
    BELT_SPEED = Output("belt_speed", "Belt speed", SPEED)


def _material(inputs: Inputs, s: Sheet) -> materials.Material | None:
    text = inputs.get(In.MATERIAL) or ""
    material = materials.find(text)
    if text and material is None:
        unlisted = material_fields.not_listed(text)
        if not inputs.get(In.DENSITY):
            s.refuse(In.MATERIAL, f"{unlisted} For any other, give its density and surcharge angle.")
        s.caution(f"{unlisted} Its limits of slope and speed were not checked.")
    return material


def _send_on(inputs: Inputs, belt: LoadedBelt, s: Sheet) -> None:
    carried = inputs.typed(In.MATERIAL, In.CAPACITY, In.DENSITY, In.SURCHARGE, In.TROUGH, In.LUMP, In.METHOD)
    carried |= inputs.typed(In.LUMP_SHARE, In.MAX_INCLINE)
    carried.setdefault(In.CAPACITY.key, s.round_down(capacity.design_fill(belt.belt_width) * belt.capacity, FLOW))
    if inputs[In.METHOD] is Method.DIN:  # the two share one method for the pull
        carried[In.METHOD.key] = Method.ISO
    s.send("belt-pull", "Find its pull and motor", belt_width=belt.belt_width, belt_speed=belt.belt_speed, **carried)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Check the load on a belt, or choose the width and speed that carry it."""
    material = _material(inputs, s)
    duty = LoadDuty(
        belt_width=inputs.get(In.BELT_WIDTH),
        belt_speed=inputs.get(In.BELT_SPEED),
        capacity=inputs.get(In.CAPACITY),
        material=material,
        density=inputs.get(In.DENSITY),
        surcharge_angle=inputs.get(In.SURCHARGE),
        trough_angle=inputs.get(In.TROUGH),
        center_roll=inputs.get(In.CENTER_ROLL),
        slopes=(inputs.get(In.INCLINE) or 0.0,),
        max_incline=inputs.get(In.MAX_INCLINE),
        lump_share=inputs.get(In.LUMP_SHARE),
        is_unlisted=bool(inputs.get(In.MATERIAL)) and material is None,
        lump_size=inputs.get(In.LUMP),
        method=inputs[In.METHOD],
        metric=is_metric_stock(inputs[In.STOCK], [inputs.get(In.BELT_WIDTH)], s.units),
    )
    if belt := load_belt(duty, s):
        s.output({Out.CAPACITY: belt.capacity, Out.FILL: belt.fill, Out.AREA: belt.area})
        s.output({Out.BELT_WIDTH: belt.belt_width, Out.BELT_SPEED: belt.belt_speed})
        if s.ok:
            _send_on(inputs, belt, s)


CALCULATOR = Calculator(
    "belt-capacity",
    "Belt capacity",
    purpose="What a troughed belt carries, or the width and speed for a tonnage.",
    task=PULLEYS,
    keywords="tph tonnage throughput cross-section fill trough surcharge bulk material density lump width speed",
    fields=In,
    outputs=Out,
    example={
        "material": "gravel",
        "capacity": "400",
        "belt_width": "30",
        "belt_speed": "350",
        "trough_angle": "35",
        "incline": "7",
    },
    example_si={
        "material": "gravel",
        "capacity": "400",
        "belt_width": "800",
        "belt_speed": "1.6",
        "trough_angle": "35",
        "incline": "7",
    },
    solve=solve,
)
