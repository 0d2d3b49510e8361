"""What each calculator's own page is titled: the words that people search for."""

from pulleycalc import calculators

SEARCHED_AS = {
    "balance": "Pulley balance grade calculator (G6.3, G16, G40)",
    "bearing-life": "Bearing L10 life calculator",
    "belt-capacity": "Conveyor belt capacity calculator (tons per hour)",
    "belt-length": "V-belt calculator: length, number of belts and tension",
    "belt-pull": "Conveyor belt pull and horsepower calculator",
    "bushing": "XT, QD and Taper-Lock bushing size calculator",
    "conveyor": "Belt conveyor design calculator",
    "crown": "Conveyor pulley crown calculator",
    "drive-tension": "Conveyor belt tension calculator (T1 and T2)",
    "drive-train": "Conveyor drive calculator: reducer ratio, sheaves and belt speed",
    "drum": "Conveyor drum pulley stress calculator",
    "end-disc": "Pulley end disc thickness and stress calculator",
    "failure": "Conveyor pulley failure troubleshooting",
    "hub": "Locking assembly hub diameter calculator",
    "keyless": "Keyless locking assembly size calculator",
    "king-shaft": "Pulley shaft calculator, by King’s method",
    "lagging": "Conveyor pulley lagging selector",
    "overhung": "Overhung load calculator",
    "pulley": "Conveyor pulley sizing and replacement calculator",
    "pulley-diameter": "Conveyor pulley diameter and face width calculator",
    "pulley-style": "Drum or wing pulley selector",
    "runout": "Pulley runout (TIR) calculator",
    "shaft": "Conveyor pulley shaft calculator",
    "shaft-tolerance": "Shaft diameter tolerance calculator",
    "ssp": "Static shaft pulley calculator",
    "tube": "Conveyor pulley tube stress calculator",
    "v-flat": "V-flat belt drive calculator",
    "v-groove": "Pulley V-groove size calculator for V-guided belts",
    "variable-speed": "Variable speed pulley calculator",
}


def page_title(name: str) -> str:
    return SEARCHED_AS.get(name) or f"{calculators.find(name).title} calculator"
