"""Runout from dial indicator readings."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators.shared import FIELD_CHECKS
from pulleycalc.methods import inspection
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import FINE, INCH, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, Readings, choice
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output, Table
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import PCI

_MORE = "More stations"
_HINT = "The low and high in one turn, with a space between"


class Measure(StrEnum):
    MCR = "mcr"
    TIR = "tir"


def _station(number: int, hint: str = "", group: str = "") -> Readings:
    label = f"Station {number} readings"
    return Readings(f"station_{number}", label, FINE, required=number == 1, hint=hint, group=group, signed=True)


class In:
    STATIONS = (_station(1, _HINT), _station(2, "Do not re-zero between stations"), _station(3))
    LIMIT = Number("limit", "Runout limit", FINE, "r_lim", fractions=True, former_label="Runout allowed")
    MEASURE = replace(
        choice("measure", "Limit applies to", {Measure.MCR: "Circular (MCR)", Measure.TIR: "Total (TIR)"}, Measure.MCR),
        former_label="Allowed as",
    )
    MORE_STATIONS = tuple(_station(number, group=_MORE) for number in range(4, 8))


class Out:
    MCR = Output("mcr", "Circular runout (MCR)", FINE, is_main=True)
    TIR = Output("tir", "Total runout (TIR)", FINE, is_main=True)
    WORST = Output("worst", "Worst runout is at")


def _picture(sketch: Sketch) -> None:
    """A dial at each of the first three stations, with its runout. It is red where that is over the limit."""
    result = sketch.result
    readings = dict(result.inputs) if result else {}
    limit = sketch.size(In.LIMIT)
    sketch.is_to_scale = False
    sketch.box(14, 120, 466, 140, "steel")
    sketch.box(50, 88, 430, 172, sketch.style("body", "mcr", "tir"))
    for number, (field, x) in enumerate(zip(In.STATIONS, (114, 240, 366), strict=True), 1):
        read = readings.get(field)
        swing = inspection.swing(max(read), min(read)) if isinstance(read, tuple) else None
        is_over = swing and limit and not within(swing, limit)
        sketch.text(x, 17, f"Station {number}", field=field.key)
        sketch.box(x - 2, 66, x + 2, 88, "part", field.key)
        sketch.circle((x, 47), 21, "body failing" if is_over else "blank", field.key)
        sketch.line(((x, 47), (x + 10, 34)), "pull", field.key)
        sketch.letter(field, (x, 116), "below", "" if swing is None else show(swing, FINE, sketch.units))


def _draw(s: Sheet, stations: dict[int, tuple[Quantity, ...]], lowest: float, highest: float) -> Figure:
    figure = Figure(240, "The readings at each station. TIR runs from the lowest to the highest.")

    def height(reading: float) -> float:
        return 190 - 150 * (reading - lowest) / (highest - lowest) if highest > lowest else 115

    for reading in (lowest, highest):
        figure.line(((14, height(reading)), (400, height(reading))), "witness dashed")
    for index, (number, readings) in enumerate(stations.items()):
        x = 14 + 370 * (index + 0.5) / len(stations)
        field = f"station_{number}"
        figure.box(x - 10, height(max(readings)), x + 10, height(min(readings)), "shade", field)
        for reading in set(readings):
            figure.circle((x, height(reading)), 3, "part", field)
        figure.text(x, 216, f"Station {number}" if len(stations) < 6 else str(number), field=field)
        figure.text(
            x, height(max(readings)) - 9, s.show(max(readings) - min(readings), FINE).split()[0], "middle strong", field
        )
    figure.span((394, height(lowest)), (394, height(highest)), "limit")
    figure.text(402, 110, "TIR", "start strong")
    figure.text(402, 127, s.show(highest - lowest, FINE), "start")
    return figure


def _check(inputs: Inputs, s: Sheet, mcr: float, tir: float) -> None:
    limit = inputs[In.LIMIT]
    fix = "Make sure the shaft is straight and the bushings are seated before you machine the face."
    if inputs[In.MEASURE] is Measure.TIR:
        s.check("tir", "Total runout", tir, limit, FINE, fix, "The total runout is over the {limit} limit.")
        return
    s.check("mcr", "Circular runout", mcr, limit, FINE, fix, "The circular runout is over the {limit} limit.")
    if inputs.given(In.MEASURE) is None:
        text = "We assumed that the limit is for circular runout (MCR)."
        s.estimate(In.MEASURE, text, Measure.MCR, PCI, adverse={"If it is for TIR": Measure.TIR})


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the circular and the total runout, and check one of them if a limit is given."""
    numbered = enumerate(In.STATIONS + In.MORE_STATIONS, 1)
    stations = {number: readings for number, field in numbered if (readings := inputs.get(field))}
    swings = {}
    for number, readings in stations.items():
        label = f"Runout at station {number}"
        swings[number] = s.step(inspection.swing, max(readings), min(readings), symbol=f"r_{number}", label=label)
    highest = max(map(max, stations.values()))
    lowest = min(map(min, stations.values()))
    mcr = s.step(inspection.worst_swing, *swings.values())
    tir = s.step(inspection.swing, highest, lowest, symbol="TIR", label="Total indicator runout, over all stations")
    worst = max(swings, key=lambda number: round(swings[number], 12))
    s.output({Out.MCR: mcr, Out.TIR: tir, Out.WORST: f"station {worst}"})
    rows: list[tuple[Cell, ...]] = [(str(n), min(each), max(each), swings[n]) for n, each in stations.items()]
    s.result.tables.append(
        Table("By station", ("Station", "Lowest", "Highest", "Runout"), rows, list(stations).index(worst))
    )
    if inputs.get(In.LIMIT):
        _check(inputs, s, mcr, tir)
        if len(stations) == 1 and s.ok:
            s.ask(In.STATIONS[1], "Only one station was measured. Measure the middle and both ends too.")
    if tir > INCH:
        s.caution("These readings span more than an inch. If they are thousandths, add “thou” after the last reading.")
    s.note("TIR includes any crown, so judge a crowned pulley by its circular runout.")
    circular = f"Circular runout (MCR) is {s.show(mcr)}, at station {worst}."
    total = f"Total runout (TIR) is {s.show(tir)}."
    s.answer(f"{total} {circular}" if inputs[In.MEASURE] is Measure.TIR else f"{circular} {total}")
    s.draw(lambda: _draw(s, stations, lowest, highest))


CALCULATOR = Calculator(
    "runout",
    "Runout",
    purpose="Circular and total runout from dial indicator readings.",
    task=FIELD_CHECKS,
    keywords="mcr tir dial indicator concentricity wobble",
    fields=In,
    outputs=Out,
    example={
        "station_1": "0 0.012 0.021 0.008",
        "station_2": "0.098 0.110 0.128 0.105",
        "station_3": "-0.004 0.006 0.015 0.002",
    },
    example_si={"station_1": "0 0.3 0.5 0.2", "station_2": "2.5 2.8 3.2 2.7", "station_3": "-0.1 0.15 0.4 0.05"},
    solve=solve,
    picture=Picture(_picture, lettered=In.STATIONS, shows="A pulley with a dial indicator at the middle and each end"),
)
