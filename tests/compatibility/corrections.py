"""The released values that were wrong, by their case in release-0.1.0.json. Nothing else may change."""

CORRECTED = {
    "lagging 12": "compound ranking",  # nitrile is the source's oil resistant compound, ahead of urethane
    "tube 20": "min_wall",  # 0.041 in cannot stay round
    "hub 42": "min_diameter",  # it failed the weld limit that was given
    "variable-speed 46": "design_power",  # a reversed drive keeps two thirds of its rating
    # No static shaft pulley is made under 12 in.
    "conveyor 5": "p2.static_shaft p3.static_shaft p4.static_shaft p5.static_shaft p6.static_shaft",
}
# A column headed "Wall and lagging" cannot be read as steel.
RETIRED_LABELS = {"v-groove wall"}
