"""The belt’s tensions: changes to the worked examples."""

_CEMA = {"method": "cema", "carrying_idlers": None, "return_idlers": None}

_HILLS = {"length": None, "lift": None, "s1.length": 300, "s1.lift": 0, "s2.length": 600, "s2.lift": 90}
_HILLS |= {"s3.length": 400, "s3.lift": -70}
_MOTOR = {"material": None, "capacity": None, "length": None, "lift": None, "belt_width": 36, "belt_speed": 300}

_FLAT_BELT = {"belt_width": 24, "belt_speed": 60}

CHANGES = [
    ("conveyor", _HILLS),
    ("conveyor", {**_HILLS, "layout": "dual", "method": "cema", "belt": "2-ply 220 PIW", "counterweight": 500}),
    ("conveyor", {**_HILLS, "brake_force": 100, "motor": 10}),
    ("conveyor", {**_HILLS, "brake_force": 0, "hold_downs": "yes"}),
    ("conveyor", {"layout": "screw", "length": 20, "lift": 0, "takeup_tension": 100}),
    ("conveyor", {"layout": "screw", "length": 400, "temperature": -10, "cleaners": 2, "skirt_length": 15}),
    ("conveyor", {"length": 4, "lift": 0}),
    ("conveyor", {**_HILLS, "s1.length": 20, "s1.lift": -4}),
    ("conveyor", {"starter": "soft", "start_factor": 0.5, "backstop_rating": 1000}),
    ("conveyor", {"starter": "soft", "ramp_time": 1, "idler_class": "b", "target_idler_life": 900_000}),
    ("conveyor", {"starter": "vfd", "ramp_time": 1, "idler_class": "b", "idler_spacing": 12, "return_spacing": 30}),
    ("conveyor", {"stock": "metric", "return_class": "b", "return_spacing": 30, "method": "cema", "temperature": 0}),
    ("conveyor", {"material": None, "capacity": None, "bed": "slider", "unit_load": 20, "lift": 0} | _FLAT_BELT),
    ("conveyor", {"belt_width": 18, "belt_speed": 200, "lift": 110, "lump_size": 12}),
    ("conveyor", {**_MOTOR, "power": 50, "start_factor": 2.5, "p6.shaft": 2}),
    ("conveyor", {**_MOTOR, "power": 50, "t2": 1000, "belt": "EP200/2", "capacity": 600}),
    ("conveyor", {**_MOTOR, "power": 50, "length": 400, "lift": -60}),
    ("belt-pull", {**_HILLS, "belt_width": 36, "belt": "EP200/2", "start_factor": 2, "brake_force": 100}),
    ("belt-pull", {**_HILLS, "belt_width": 36, "starter": "direct", "brake_force": 100, "leaving_tension": 500}),
    ("belt-pull", {"starter": "soft", "start_factor": 0.5, "pulley_diameter": 24, "backstop_rating": 1000}),
    ("belt-pull", {"material": "dry sand", "belt_width": 18, "lift": "60 m", "lump_size": 12}),
    ("belt-pull", {"bed": "slider", "capacity": None, "unit_load": 20, "length": 30, "lift": 0}),
    ("belt-pull", {"bed": "rollers", "capacity": None, "unit_load": 20, "length": 30, "lift": 2}),
    ("drive-tension", {"wrap": 170, "t2_margin": 20, "pulley_diameter": 18, "pulley_weight": 600, "incline": 12}),
    ("drive-tension", {"secondary_power": 25, "secondary_wrap": 200}),
    ("drive-tension", {"t2": 2000}),
    ("drive-tension", {"t2": 3000}),
    ("drive-tension", {"takeup": "manual"}),
    ("drive-tension", {"secondary_power": 25, "pulley_diameter": 24, "pulley_weight": 2000}),
    ("drive-tension", {"secondary_power": 25, "secondary_diameter": 20, "t2": 500, "incline": -10}),
    ("drive-tension", {"wrap": 340}),
    ("belt-pull", {"motor": 50}),
    ("belt-pull", {"leaving_tension": 500}),
    ("belt-pull", {"motor": 50, "leaving_tension": 500, "full_power": "yes"}),
    ("belt-pull", {"length": "9 km", "lift": "500 m", "motor": 100}),
    ("belt-pull", {"wrap": None, "surface": None, "takeup": None, "carrying_idlers": None, "return_idlers": None}),
    ("belt-pull", {"takeup": "manual", "drive_place": 100, "pulley_diameter": 24, "belt_width": 48}),
    ("belt-pull", {"lift": 0, "leaving_tension": 1700}),
    ("belt-pull", {"length": "6 m", "lift": 0}),
    ("belt-pull", {"length": "30 m", "lift": 0, "belt_speed": "5 m/s"}),
    ("belt-pull", {"lift": "100 m"}),
    ("belt-pull", {"belt_width": 16}),
    ("belt-pull", {**_CEMA, "lift": 0, "skirt_depth": 3}),
    ("belt-pull", {**_CEMA, "lift": -85}),
    ("belt-pull", {"lift": -90, "full_power": "yes", "t2_margin": 10, "drive_place": 30, "extra_resistance": 100}),
    (
        "belt-pull",
        {
            "method": "cema",
            "carrying_idlers": None,
            "return_idlers": None,
            "extra_resistance": 600,
            "skirt_length": 10,
            "skirt_depth": 4,
            "skirt_factor": 0.1,
        },
    ),
]

_TAIL = {"role": "tail", "takeup": "manual", "power": 25, "belt_speed": 350, "bearing_centers": 48}
_BY_TENSIONS = {"takeup": None, "power": None}
_BY_SIZE = dict.fromkeys(("role", "takeup", "belt_width", "belt_speed", "power"))
_BY_SIZE |= {"diameter": 16, "face": 32, "shaft": "2 15/16"}
_SPINDLY = {"belt_width": 4, "tension": 8, "shaft": 0.75, "bearing_centers": 70, "pulley_weight": 2}
CHANGES += [
    ("pulley", _TAIL),
    ("pulley", _TAIL | {"power": 150, "diameter": 8, "wall": 0.0625}),
    ("pulley", _TAIL | {"shaft": "1 15/16", "diameter": 8}),
    ("pulley", _TAIL | {"belt_width": 12, "power": 400, "diameter": 24, "wall": 0.0625}),
    ("pulley", _TAIL | {"shaft": "2 15/16", "bearing": "UC215-47", "life": 200_000, "bearing_centers": 40}),
    ("pulley", _TAIL | {"shaft": "2 15/16", "bearing": "UC208"}),
    ("pulley", _TAIL | {"shaft": "2 15/16", "turndown": "1 7/16", "wall": 0.0625}),
    ("pulley", _TAIL | {"shaft": "4 15/16", "diameter": 8, "min_diameter": 8, "hub": "xt25"}),
    ("pulley", _TAIL | {"shaft": "2 15/16", "bearing_centers": 44, "hub_centers": 38}),
    ("pulley", {"role": "snub", "belt_width": None, "face": 26, "tension": 800} | _BY_TENSIONS),
    ("pulley", {"t1": 9000, "t2": 2500, "reducer_weight": 900, "overhang": 9, "shaft": "1 7/16"} | _BY_TENSIONS),
    ("pulley", {"takeup_tension": 300, "belt": "EP200/2", "power": 150}),
    ("pulley", {"belt_width": 60, "power": 400, "belt_speed": 550, "wrap": 210}),
    ("pulley", {"belt_width": 60, "power": 900, "belt_speed": 550, "shaft": 7, "turndown": 3, "diameter": 30}),
    ("pulley", {"coupling_key_length": 0.5, "backstop_key_length": 0.5, "shaft": "3 15/16"}),
    ("pulley", {"t1": 9000, "t2": 1000, "lagging": 0, "shaft": "4 7/16"} | _BY_TENSIONS),
    ("pulley", {"t1": 9000, "t2": 1000, "shaft": "4 7/16"} | _BY_TENSIONS),
    ("pulley", {"t1": 9000, "t2": 1000, "surface": "ceramic"} | _BY_TENSIONS),
    ("pulley", {"overhung_load": 9000, "overhang": 12, "coupling_diameter": "1 15/16", "shaft": "4 15/16"}),
    ("pulley", {"role": "tail", "style": "wing", "diameter": 8, "power": 100}),
    ("pulley", {"style": "elevator", "diameter": 8, "power": 100}),
    ("pulley", {"backstop_diameter": "1 7/16", "shaft": "3 15/16"}),
    ("pulley", {"belt": "3-ply 330 PIW", "diameter": 10}),
    ("pulley", {"connection": "keyless", "shaft": 2, "bearing_centers": 60}),
    ("pulley", {"diameter": 8, "duty": "xpd", "shaft": 6, "min_diameter": 8}),
    ("pulley", _TAIL | _BY_TENSIONS | _SPINDLY),
    ("pulley", _TAIL | {"shaft": "2.92", "diameter": 16.5, "bearing_centers": 46, "shaft_length": 47}),
    ("pulley", _BY_SIZE),
    ("pulley", _BY_SIZE | {"hub": "xt25"}),
    ("pulley", _BY_SIZE | {"diameter": None, "circumference": 52.5, "role": "drive", "with_bearing": "no"}),
    ("bearing-life", {"bearing": "UC208-24", "rating": None, "kind": None}),
    ("bearing-life", {"bearing": "22220", "kind": None}),
]
