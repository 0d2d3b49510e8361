"""Why did it fail? Likely causes for each symptom, from King's and PCI's findings."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.calculators.shared import CHOOSERS
from pulleycalc.drawings.elevation import Elevation
from pulleycalc.quantities.notation import in_sentence
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import choice
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Output, Result, Table
from pulleycalc.worksheet.sheet import Sheet


class Trouble(StrEnum):
    SHAFT = "shaft"
    DISC = "disc"
    HUB = "hub"
    SHELL = "shell"
    SLIP = "slip"
    TRACKING = "tracking"


class Cause(NamedTuple):
    """One likely cause, and the calculator that tests it."""

    cause: str
    remedy: str
    source: str
    calculator: str
    test: str


class Symptom(NamedTuple):
    """What was seen, with its causes from the likeliest."""

    label: str
    place: tuple[float, float]  # along the shaft from 0 to 1, and out from its axis
    causes: tuple[Cause, ...]
    output: str = ""  # the first cause as it was released, if it reads differently now. Programs match on it


_TAKE_UP = Cause(
    "The belt is too tight",
    "Tighten it only until it stops slipping, or use a gravity take-up",
    "PCI",
    "conveyor",
    "Check the take-up tension",
)
_SYMPTOMS = {
    Trouble.SHAFT: Symptom(
        "The shaft broke",
        (0.09, 0),
        (
            _TAKE_UP,
            Cause(
                "The shaft is too small for the load and the bearing centers",
                "Use a larger shaft. Turn it down to keep the old bearings",
                "PCI",
                "shaft",
                "Check the shaft",
            ),
            Cause(
                "A shoulder is too close to the hub, or its fillet is small or rough",
                "Move the shoulder out, and give it a large, smooth fillet",
                "King",
                "shaft",
                "Check the turndown",
            ),
            Cause(
                "The end discs are so stiff that the shaft cannot flex",
                "Match the end disc thickness to the shaft",
                "PCI",
                "end-disc",
                "Check the end disc",
            ),
        ),
        "The take-up was tightened past what grip needs",
    ),
    Trouble.DISC: Symptom(
        "An end disc or its weld cracked",
        (0.15, 0.085),
        (
            Cause(
                "The shaft bends too much and flexes the end discs",
                "Use a larger shaft or move the bearings in. Stronger steel bends just as much",
                "PCI, King",
                "shaft",
                "Check the shaft",
            ),
            _TAKE_UP,
            Cause(
                "The end disc is the wrong thickness for this shaft",
                "Use a thicker, tapered end disc, and stress relieve the welds",
                "King",
                "end-disc",
                "Check the end disc",
            ),
            Cause(
                "A shallow-taper bushing prestressed the end disc when it was tightened",
                "Use XT bushings or locking assemblies, and tighten them evenly",
                "PCI",
                "bushing",
                "Find the bolt torque",
            ),
        ),
        "The shaft bends too much, and flexes the ends at every turn",
    ),
    Trouble.HUB: Symptom(
        "A hub slipped, walked or fretted",
        (0.15, 0.03),
        (
            Cause(
                "The shaft bends and works the hub loose",
                "Use a larger shaft, with 0.001 in/in of deflection or less",
                "King",
                "king-shaft",
                "Size the shaft by King’s method",
            ),
            Cause(
                "The locking assembly is overloaded",
                "Use a heavier series",
                "King",
                "keyless",
                "Check the locking assembly",
            ),
            Cause(
                "The shaft is undersize, rough or dirty",
                "Measure and clean the shaft before you mount the hub",
                "King",
                "shaft-tolerance",
                "Measure the shaft",
            ),
            Cause("The hub is too thin and has stretched", "Use a larger hub", "King", "hub", "Check the hub"),
            Cause(
                "The load is too heavy for a set screw hub",
                "Change to a tapered bushing",
                "PCI",
                "pulley-style",
                "Choose a hub type",
            ),
        ),
        "Shaft bending works the connection loose",
    ),
    Trouble.SHELL: Symptom(
        "The rim dented, cracked or wore through",
        (0.5, 0.16),
        (
            Cause(
                "Material was trapped under the belt",
                "Add a belt plow, or use a wing pulley",
                "PCI",
                "pulley-style",
                "Choose a pulley style",
            ),
            Cause(
                "The rim is too thin, or a V-groove weakens it",
                "Use a thicker rim or a larger pulley",
                "PCI",
                "tube",
                "Check the rim",
            ),
            Cause(
                "The belt wandered and wore the bare steel",
                "Track the belt, and lag the pulley",
                "King",
                "lagging",
                "Choose lagging",
            ),
        ),
    ),
    Trouble.SLIP: Symptom(
        "The belt slips on the drive",
        (0.5, 0.17),
        (
            Cause(
                "There is too little wrap, friction or belt tension",
                "Add lagging or a snub pulley before you add tension",
                "PCI",
                "drive-tension",
                "Find the tension needed",
            ),
            Cause(
                "The pulley is wet or oily",
                "Use grooved or ceramic lagging, in the right compound",
                "PCI",
                "lagging",
                "Choose lagging",
            ),
        ),
        "Too little wrap, friction or slack side tension",
    ),
    Trouble.TRACKING: Symptom(
        "The belt wanders, or the pulley shakes",
        (0.78, 0.16),
        (
            Cause(
                "The crown is worn, or was never there",
                "Measure the crown. Do not tighten the belt to make it track",
                "PCI",
                "crown",
                "Measure the crown",
            ),
            Cause(
                "The pulley has too much runout",
                "Reseat the bushings evenly, or machine the face",
                "PCI",
                "runout",
                "Measure the runout",
            ),
            Cause("The pulley is out of balance", "Have it balanced", "PCI", "balance", "Find the allowable unbalance"),
        ),
    ),
}


class In:
    SYMPTOM = choice("symptom", "What happened", {key: each.label for key, each in _SYMPTOMS.items()}, required=True)


class Out:
    CAUSE = Output("cause", "Most likely cause")


class FailureResult(Result):
    """The result of `failure`."""

    def shown(self, key: str) -> str:
        """The cause in the answer's words, not in those that programs match on."""
        text = super().shown(key)
        return next((each.causes[0].cause for each in _SYMPTOMS.values() if text and each.output == text), text)


def _draw(symptom: Symptom) -> Figure:
    figure = Figure(210, "Where to look. Not to scale.")
    side = Elevation(figure, 120, -0.06, 1.06, 0.32, 140)
    side.cylinder(0.12, 0.88, 0.32, "body")
    for at in (0.15, 0.85):
        side.cylinder(at - 0.006, at + 0.006, 0.31, "steel")
        side.cylinder(at - 0.025, at + 0.025, 0.12, "part")
    side.shaft(-0.05, 1.05, 1, 0.06, 0.045, 0.09)
    spot = (side.x(symptom.place[0]), side.edge(-2 * symptom.place[1]))
    figure.circle(spot, 17, "force", "symptom")
    figure.line(((spot[0], spot[1] - 17), (spot[0], 24)), "force", "symptom")
    figure.text(spot[0], 17, symptom.label, "middle strong", "symptom")
    return figure


def solve(inputs: Inputs, s: Sheet) -> None:
    """List the symptom's likely causes, with a link to the calculator that tests each."""
    symptom = _SYMPTOMS[inputs[In.SYMPTOM]]
    rows: list[tuple[Cell, ...]] = [(each.cause, each.remedy, each.source) for each in symptom.causes]
    s.result.tables.append(Table("Likely causes", ("Cause", "What to do", "Source"), rows))
    first = symptom.causes[0].cause
    s.output({Out.CAUSE: symptom.output or first})
    s.answer(f"Most likely cause: {in_sentence(first)}.", then=f"{symptom.causes[0].remedy}.")
    s.note("King is T. J. King, who wrote a 1983 paper on why pulleys fail.")
    s.draw(lambda: _draw(symptom))
    for each in symptom.causes:
        s.send(each.calculator, each.test)


CALCULATOR = Calculator(
    "failure",
    "Why did it fail?",
    purpose="The likely causes of a pulley failure, and how to check each one.",
    task=CHOOSERS,
    keywords="broke broken crack failure troubleshooting guide slip wear",
    fields=In,
    outputs=Out,
    example={"symptom": "shaft"},
    solve=solve,
    result_type=FailureResult,
)
