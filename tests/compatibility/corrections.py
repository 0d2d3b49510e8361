"""The released values that were wrong, and why. Nothing else may change, and all that is listed must.

An entry is one kind of change: its reason, then each case of the release's JSON file with the keys that change in it.
`p.shaft` is the shaft of one or more of a conveyor's pulleys. `refused` is a case whose inputs are now refused.
`conveyor defaults` stands for that calculator's defaults, and `conveyor headings` for its batch headings.
A key that changes for two reasons is in both entries. A failing test prints the line to add.
"""

from typing import NamedTuple


class Correction(NamedTuple):
    reason: str
    cases: dict[str, str]


# Each entry is a statement of its own, so that two branches can add one each and still merge.
SINCE_0_1_0: list[Correction] = []
SINCE_0_2_0: list[Correction] = []


def corrected(reason, *, in_0_1_0=None, in_0_2_0=None):
    SINCE_0_1_0.append(Correction(reason, in_0_1_0 or {}))
    SINCE_0_2_0.append(Correction(reason, in_0_2_0 or {}))


# Small calculators

corrected(
    "Nitrile is the source's oil resistant compound, ahead of urethane.",
    in_0_1_0={"lagging 12": "compound ranking"},
)

corrected(
    "A column headed 'Wall and lagging' cannot be read as steel.",
    in_0_1_0={"v-groove headings": "wall"},
)

corrected(
    "bearing-life's `bearing` has the heading that was its kind's, and takes the same words.",
    in_0_1_0={"bearing-life headings": "kind"},
)

corrected(
    "A V-belt's arc of contact was worked out, and then ignored above 140°.",
    in_0_2_0={f"overhung {n}": "near_bearing far_bearing belt_pull total_load multiplier ratio" for n in (1, 2, 4, 5)},
)

corrected(
    "A crown is an answer. It passed or failed with no word of what was ordered.",
    in_0_2_0={**{f"crown {n}": "verdict" for n in (1, 2, 3, 6)}, "crown 5": "ok verdict"},
)

corrected(
    "A high crown had no leeway for how finely its gap is read, so one 1 % over was called more than high.",
    in_0_2_0={"crown 5": "outputs.verdict"},
)

corrected(
    "A pulley that was sized in inches got a metric shaft when it was shown in SI.",
    in_0_2_0={"king-shaft 5": "cema_diameter", "king-shaft 6": "diameter cema_diameter"},
)

# Belts

corrected(
    "A reversed drive keeps two thirds of its rating.",
    in_0_1_0={"variable-speed 46": "design_power"},
)

corrected(
    "A braking motor's gearbox loss adds to its pull at the belt.",
    in_0_1_0={
        "belt-pull 56": "t2_slip tail_tension t2_sag governs t1 max_tension takeup_force leaving_tension min_te t2"
    },
)

corrected(
    "A motor that we choose was too small at a likely friction or efficiency. It now has up to one size in hand.",
    in_0_1_0={
        "belt-pull 56": "motor max_te",
    },
    in_0_2_0={
        "belt-pull 4": "verdict start_time coast_time",
        "belt-pull 8": "motor start_time coast_time",
        "belt-pull 10": "motor start_time coast_time",
    },
)

corrected(
    "A conveyor's take-up had no margin, and slipped at a likely efficiency. It, the motor and the belt now have one.",
    in_0_2_0={
        "conveyor 1": "p.shaft p.hub_centers p.hub p.part_number p.bolt_torque p.bearing "
        "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "spare_tension p.t1 p.t2 p.resultant p.bearing_rating p.spare_tension p.peak_resultant",
        "conveyor 5": "safety_factor motor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "start_time coast_time backstop_torque spare_tension p.t1 p.t2 p.resultant p.diameter "
        "p.finished_diameter p.rpm p.bearing_rating p.spare_tension p.peak_resultant p.weight "
        "p.torque p.shaft p.governs p.hub_centers p.hub p.part_number p.bolt_torque p.bearing",
        "conveyor 7": "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "spare_tension p.t1 p.t2 p.resultant p.shaft p.part_number p.key_width p.key_height "
        "p.keyway_depth p.bearing_rating p.spare_tension p.peak_resultant p.bearing p.diameter "
        "p.finished_diameter p.rpm p.weight p.hub_centers p.hub p.bolt_torque p.min_diameter",
        "conveyor 9": "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "spare_tension p.t1 p.t2 p.resultant p.bearing_rating p.spare_tension p.peak_resultant",
        "conveyor 11": "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force spare_tension "
        "p.t1 p.t2 p.resultant p.bearing_rating p.spare_tension p.peak_resultant",
        "conveyor 12": "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "spare_tension p.t1 p.t2 p.resultant p.bearing_rating p.spare_tension p.peak_resultant "
        "p.shaft p.bearing",
        "conveyor 13": "p.shaft p.hub_centers p.hub p.part_number p.bolt_torque p.bearing "
        "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "spare_tension p.t1 p.t2 p.resultant p.bearing_rating p.spare_tension p.peak_resultant",
        "conveyor 14": "safety_factor t1 t2 max_tension peak_tension takeup_tension takeup_force takeup_mass "
        "spare_tension p.t1 p.t2 p.resultant p.bearing_rating p.spare_tension p.peak_resultant",
    },
)

_BY_CEMA = "te t2 t1 t2_slip tail_tension max_tension takeup_force power motor_power leaving_tension max_te min_te"
corrected(
    "A blank Ky and Ai were taken at their highest, which put the pull up to a third too high.",
    in_0_1_0={"belt-pull 57": _BY_CEMA, **{f"{name} defaults": "ai" for name in ("belt-pull", "conveyor")}},
    in_0_2_0={
        "belt-pull 4": f"{_BY_CEMA} takeup_tension takeup_mass backstop_force",
        **{f"{name} defaults": "ai" for name in ("belt-pull", "conveyor")},
    },
)

corrected(
    "A screw was given 10 ft of travel.",
    in_0_2_0={"belt-pull 5": "ok verdict"},
)

corrected(
    "A conveyor's belt and idlers were weighed from its width, and were not the ones that it is built with.",
    in_0_2_0={
        "conveyor 1": "motor_power te coast_time backstop_force",
        "conveyor 5": "belt motor_power te backstop_force p.min_diameter",
        "conveyor 7": "belt motor_power te",
        "conveyor 9": "motor_power te coast_time backstop_force backstop_torque",
        "conveyor 11": "motor_power te coast_time backstop_force backstop_torque",
    },
)

corrected(
    "Every conveyor started at an unseen factor of 1.5. The factor is now its starter's.",
    in_0_1_0={"conveyor defaults": "start_factor"},
    in_0_2_0={"conveyor defaults": "start_factor", **{f"conveyor {n}": "start_time" for n in (1, 7, 9, 12, 13, 14)}},
)

corrected(
    "A decline's brake had 25 % in hand, and its motor 13 %.",
    in_0_2_0={"conveyor 7": "motor stop_time brake_force brake_torque"},
)

corrected(
    "A blank method is ISO's unless Ky or Ai is given, and a blank Kt is the temperature's. Both were dropped.",
    in_0_1_0={f"{name} defaults": "method kt" for name in ("belt-pull", "conveyor")},
    in_0_2_0={f"{name} defaults": "method kt" for name in ("belt-pull", "conveyor")},
)

# Shafts and parts

corrected(
    "An inch shaft took metric stock when it was shown in SI units.",
    in_0_2_0={"shaft 10": "least_key_length"},
)

corrected(
    "A tube needs 1/8 in of steel under its groove, as it does in v-groove.",
    in_0_1_0={"tube 39": "min_wall"},
    in_0_2_0={"tube 5": "min_wall"},
)

corrected(
    "A 1/4 in wall passed with a V-groove, which would cut through it unless it had been allowed for.",
    in_0_2_0={"tube 5": "verdict"},
)

corrected(
    "A wall of 0.041 in cannot stay round.",
    in_0_1_0={"tube 20": "min_wall"},
)

corrected(
    "The least hub failed the weld limit that was given.",
    in_0_1_0={"hub 42": "min_diameter"},
)

# Pulley and conveyor

corrected(
    "Each pulley's own weight was left out.",
    in_0_1_0={
        "conveyor 0": "p.bearing_rating p.spare_tension",
        "conveyor 1": "spare_tension p.bearing_rating p.spare_tension",
        "conveyor 2": "p.bearing_rating p.spare_tension",
        "conveyor 3": "spare_tension p.bearing_rating p.spare_tension",
        "conveyor 4": "spare_tension p.bearing_rating p.spare_tension",
    },
)

corrected(
    "This metric belt had inch pulleys, some too small for it, and it slipped while starting.",
    in_0_1_0={
        "conveyor 5": "t1 t2 takeup_force spare_tension p.t1 p.t2 p.resultant p.diameter p.face "
        "p.finished_diameter p.hub_centers p.rpm p.torque p.bearing_rating p.spare_tension "
        "p.shaft",
    },
)

corrected(
    "A pulley is crowned by the tension that the belt runs at there, and not by the belt's rating.",
    in_0_1_0={
        "conveyor 0": "p.crown",
        "conveyor 1": "p.crown",
        "conveyor 2": "p.crown",
        "conveyor 4": "p.crown",
        "conveyor 5": "p.crown",
    },
    in_0_2_0={
        "conveyor 1": "p.crown",
        "conveyor 2": "p.crown",
        "conveyor 4": "p.crown",
        "conveyor 6": "p.crown",
        "conveyor 8": "p.crown",
        "conveyor 13": "p.crown",
    },
)

corrected(
    "An estimate is a question only if it could change the decision, and a new frame's centers are chosen.",
    in_0_2_0={
        "pulley-diameter 4": "verdict",
        "pulley 1": "verdict",
        "pulley 3": "verdict",
        "pulley 4": "verdict",
        "pulley 6": "verdict",
        "pulley 7": "verdict",
        "pulley 8": "verdict",
        "pulley 14": "verdict",
        "pulley 21": "verdict",
        "pulley 23": "verdict",
        "pulley 24": "verdict",
        "pulley 27": "verdict",
        "conveyor 1": "verdict",
        "conveyor 9": "verdict",
    },
)

corrected(
    "A conveyor's pulley said that it passed when the conveyor that loads it was provisional.",
    in_0_1_0={
        "conveyor 0": "p.verdict",
        "conveyor 1": "p.verdict",
        "conveyor 2": "p.verdict",
        "conveyor 3": "p.verdict",
        "conveyor 4": "p.verdict",
    },
    in_0_2_0={
        "conveyor 2": "p.verdict",
        "conveyor 3": "p.verdict",
        "conveyor 4": "p.verdict",
        "conveyor 8": "p.verdict",
        "conveyor 10": "p.verdict",
        "conveyor 11": "p.verdict",
        "conveyor 12": "p.verdict",
    },
)

corrected(
    "PPI's slack side leaves out sag, so with a small motor it was slacker than any ordinary conveyor's.",
    in_0_2_0={
        "pulley 7": "t1 t2 resultant",
        "pulley 15": "t1 t2 resultant",
        "pulley 21": "t1 t2 resultant",
    },
)

corrected(
    "XPD is a drum. A wing pulley's class is HDW.",
    in_0_2_0={
        "conveyor 6": "p.duty",
    },
)

corrected(
    "The tension to spare ignored the belt's own rating.",
    in_0_2_0={
        "pulley 11": "spare_tension",
        "pulley 19": "spare_tension",
        "pulley 26": "spare_tension",
        "pulley 29": "spare_tension",
        "conveyor 3": "p.spare_tension",
    },
)

corrected(
    "A diameter or a shaft is one stock size larger where an estimate's adverse value would fail the least.",
    in_0_1_0={
        "conveyor 1": "p.shaft p.part_number",
    },
    in_0_2_0={
        "pulley 1": "diameter bearing_life rpm spare_tension",
        "pulley 2": "diameter shaft shaft_length hub bearing bearing_life bearing_centers rpm spare_tension",
        "pulley 3": "diameter shaft shaft_length hub bearing bearing_life rpm spare_tension",
        "pulley 5": "diameter shaft shaft_length hub bearing bearing_life bearing_centers rpm spare_tension",
        "pulley 6": "diameter shaft hub bearing bearing_life rpm spare_tension",
        "pulley 7": "diameter shaft bearing bearing_life rpm spare_tension",
        "pulley 8": "diameter shaft shaft_length hub bearing bearing_life bearing_centers rpm spare_tension",
        "pulley 13": "shaft hub spare_tension",
        "pulley 15": "diameter shaft shaft_length hub bearing bearing_life rpm spare_tension",
        "pulley 18": "diameter bearing_life rpm spare_tension",
        "pulley 21": "shaft shaft_length hub bearing bearing_life spare_tension",
        "pulley 22": "shaft shaft_length hub bearing bearing_life spare_tension",
        "pulley 23": "diameter shaft shaft_length hub bearing bearing_life rpm spare_tension",
        "pulley 27": "diameter bearing_life rpm spare_tension",
        "pulley 28": "shaft shaft_length bearing bearing_life",
        "conveyor 1": "backstop_torque p.diameter p.finished_diameter p.rpm p.torque p.weight",
        "conveyor 5": "p.bearing_centers p.turndown p.turndown_diameter p.key_width",
        "conveyor 9": "p.shaft p.bearing_centers p.hub_centers p.hub p.key_width p.bolt_torque p.bearing",
        "conveyor 11": "p.shaft p.hub p.bolt_torque p.bearing",
        "conveyor 12": "p.diameter p.finished_diameter p.rpm p.weight p.hub_centers",
        "conveyor 13": "backstop_torque p.diameter p.finished_diameter p.rpm p.torque p.weight",
        "conveyor 14": "p.shaft p.hub_centers p.hub p.key_width p.bolt_torque p.bearing",
    },
)
corrected(
    "A locking assembly of a bore that is not listed may not be made, so its maker must confirm it.",
    in_0_2_0={"keyless 6": "verdict", "pulley 10": "verdict"},
)

corrected(
    "A conveyor's pulleys were the least that passed. They now keep to a floor, a ceiling and 90 % of a shaft.",
    in_0_1_0={"conveyor 5": "p.hub p.key_width p.key_height p.keyway_depth p.bolt_torque"},
    in_0_2_0={
        "conveyor 5": "p.verdict p.duty p.key_height p.keyway_depth",
        "conveyor 7": "p.verdict p.duty p.torque p.governs",
        "conveyor 11": "p.key_width p.key_height p.keyway_depth p.torque",
        "conveyor 12": "backstop_torque p.torque",
    },
)

corrected(
    "A new drive shaft was sized with nothing on its end. It now carries its reducer's weight and pull.",
    in_0_1_0={"conveyor 5": "p.verdict p.governs"},
    in_0_2_0={
        "pulley 1": "shaft shaft_length hub bearing",
        "pulley 3": "bearing_centers",
        "pulley 4": "shaft shaft_length hub bearing bearing_life",
        "pulley 13": "shaft_length bearing bearing_life bearing_centers",
        "pulley 21": "bearing_centers",
        "pulley 23": "bearing_centers",
        "pulley 27": "shaft shaft_length hub bearing",
        "conveyor 1": "p.governs p.bearing_centers p.key_width p.key_height p.keyway_depth",
        "conveyor 7": "p.bearing_centers",
        "conveyor 9": "p.governs p.key_height p.keyway_depth",
        "conveyor 13": "p.governs p.key_width p.key_height p.keyway_depth",
        "conveyor 14": "p.governs p.key_height p.keyway_depth",
    },
)
