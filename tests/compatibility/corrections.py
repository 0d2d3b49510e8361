"""The released values that were wrong, by their case in release-0.1.0.json. Nothing else may change."""

CORRECTED = {
    "lagging 12": "compound ranking",  # nitrile is the source's oil resistant compound, ahead of urethane
    "tube 20": "min_wall",  # 0.041 in cannot stay round
    "hub 42": "min_diameter",  # it failed the weld limit that was given
    "variable-speed 46": "design_power",  # a reversed drive keeps two thirds of its rating
    # A braking motor's gearbox loss adds to its pull at the belt.
    "belt-pull 56": "t2_slip tail_tension t2_sag governs t1 max_tension takeup_force leaving_tension min_te t2",
}
# By conveyor, the figures that change at one pulley or more. Each pulley's own weight was left out, and pulleys were
# crowned under belts that do not allow it.
_OWN_WEIGHT_AND_CROWN = "bearing_rating spare_tension crown"
CORRECTED_CONVEYORS = dict.fromkeys(range(5), _OWN_WEIGHT_AND_CROWN) | {
    # This metric belt had inch pulleys, some too small for it, and it slipped while starting.
    5: f"{_OWN_WEIGHT_AND_CROWN} t1 t2 takeup_force resultant diameter finished_diameter face rpm torque "
    "shaft hub_centers static_shaft",
}
# A column headed "Wall and lagging" cannot be read as steel.
RETIRED_LABELS = {"v-groove wall"}
