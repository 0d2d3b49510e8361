"""What the trade calls things, and the pages that answer each, the best first.

A page may carry inputs, as in a link. Case, hyphens, plurals and British spellings do not matter.
"""

SYNONYMS = {
    # Pulleys. A head pulley may or may not drive, so its role is left for the user to say.
    "pulley|head|head pulley|head drum|head roller|discharge pulley|drum pulley|conveyor pulley|roller|roll"
    "|replacement|replace|spare|mine duty|mdd|xpd|standard duty": "pulley pulley-diameter conveyor",
    "drive pulley|drive drum|drive roller|head drive": "pulley?role=drive drive-tension",
    "tail|tail pulley|tail drum|tail roller|foot pulley|return pulley|idler pulley": "pulley?role=tail ssp",
    "snub|snub pulley|snubber": "pulley?role=snub ssp",
    "bend|bend pulley|deflector": "pulley?role=bend ssp",
    "take up pulley|takeup pulley|tension pulley": "pulley?role=take-up conveyor",
    "wing|wing pulley|self cleaning|spiral|squirrel cage|beater|buildup|carryback": "pulley-style pulley",
    "elevator|bucket elevator|boot|boot pulley|leg": "pulley-style shaft",
    "dead shaft|static shaft|fixed shaft|internal bearing|xhd": "ssp pulley-style",
    "pulley size|pulley diameter|minimum diameter|face|face width": "pulley-diameter pulley",
    "quote|rfq|price|cost|order|drawing|dxf|cad|bom": "pulley conveyor jobs",
    # The conveyor
    "stacker|radial stacker|overland|feeder|belt conveyor|incline|decline|lift|profile": "conveyor belt-pull",
    "hp|horsepower|horse power|kw|kilowatt|power|motor|motor size|amp|vfd|nema|iec": "belt-pull drive-tension conveyor",
    "counterweight|counter weight|take up|takeup|gravity|gravity take up|screw take up|gtu|tensioner|travel"
    "|winch": "conveyor belt-pull drive-tension",
    "idler|idler spacing|troughing|trougher|return idler|return roller|carrying roller|sag|skirt|skirtboard"
    "|scraper|cleaner|plow|chute|hopper": "belt-pull conveyor belt-capacity",
    "gearbox|gear box|reducer|gear reducer|gearmotor|gear motor|shaft mount|torque arm": "drive-train shaft "
    "overhung drive-tension",
    "drive train|drivetrain|conveyor drive|gear ratio|gearbox ratio|reducer ratio|reducer size|reducer class|agma"
    "|change speed|speed change|speed up|slow down|faster|slower|pulley rpm|txt|smr": "drive-train",
    "torque|nm|coupling": "drive-tension shaft keyless",
    "weight|mass|weigh|heavy|pulley weight|lb|kg": "pulley conveyor belt-pull",
    "belt weight|slider bed|roller bed|package|unit handling": "belt-pull conveyor",
    "tph|mtph|stph|t h|ton|tonne|tonnage|ton per hour|tonne per hour|throughput|capacity|bushel|density|pcf"
    "|material|aggregate|rock|ore|grain|coal|repose|belt width": "belt-capacity conveyor belt-pull",
    # Materials that the catalog lacks, for which the form asks a density
    "fertilizer|phosphate|barley|rice|mulch|compost|sawdust|bark|glass|cullet|scrap": "conveyor belt-capacity",
    "idler class|splice|belt cover|parts list|bill of material|bom": "conveyor",
    "fpm|ft min|m s|belt speed|feet per minute|speed": "belt-capacity drive-tension drive-train belt-length",
    "tension|belt tension|tight side|slack side|t1|t2|te|wrap|lbf|kn|traction": "drive-tension belt-pull",
    "backstop|back stop|holdback|hold back|rollback": "belt-pull conveyor drive-train",
    "brake|coast|runaway|soft start|starting|starter|vfd|fluid coupling": "belt-pull conveyor",
    "belting|conveyor belt|belt rating|piw|ply|plies|ep|steel cord|carcass|splice|safety factor"
    "|transition": "conveyor belt-pull pulley-diameter",
    # Shafts, hubs and bearings
    "shaft|axle|shafting|shaft size|shaft diameter|1018|1045|4140|c45|en8|psi|mpa": "shaft pulley shaft-tolerance",
    "journal|turn down|turndown|step down|shoulder": "shaft shaft-tolerance",
    "key|keyway|key way|keyseat|key seat|keystock|key stock|key size": "bushing shaft",
    "bushing|bush|taper lock|taperlock|taper bushing|tapered bushing|xt|xtb|qd|quick detachable|bore|bolt torque"
    "|hub|part number": "bushing keyless hub",
    "keyless|locking assembly|locking element|ringfeder|bikon|b loc|shrink disc|cone clamp": "keyless hub",
    "bearing|pillow block|pillowblock|plummer block|flange bearing|saf|ucp|spherical|l10|b10|bearing life"
    "|bearing failure|hot bearing|bearing hot|bearing noise": "bearing-life pulley ssp",
    "shell|rim|wall|wall thickness|shell thickness|pipe": "tube drum",
    "end plate|endplate|end disc|side plate|weld": "end-disc drum",
    "lagging|lag|relag|rubber|ceramic|durometer|slide lag|vulcanized|urethane|coating": "lagging pulley",
    # V-belts
    "v belt|vbelt|vee belt|v belt drive|belt drive|fan belt|wedge belt|sheave|shiv|v pulley|motor pulley"
    "|li|la|lw|ld"
    "|belt size|belt number|center distance|ratio|speed ratio|pulley ratio|rpm": "belt-length overhung v-flat "
    "variable-speed",
    "how many belts|number of belts|belt count|v belt tension|vbelt tension|how tight|tension gauge|pencil gauge"
    "|deflection force|belt deflection|belt frequency|service factor": "belt-length",
    "design v belt|design belt drive|v belt design|select sheave|sheave size": "belt-length?find=drive",
    "sprocket|chain|chain drive": "overhung drive-train?drive=chain",
    "ohl|side load|radial load|chain pull|minimum sprocket": "overhung",
    "varispeed|vari speed|reeves|adjustable sheave|variable pitch": "variable-speed",
    # What went wrong
    "broken shaft|shaft broke|shaft broken|broke shaft|snapped shaft|shaft snapped|sheared shaft|shaft failure"
    "|cracked shaft|shaft breaking|bent shaft": "failure?symptom=shaft pulley shaft",
    "slip|slipping|slippage|belt slip|belt slipping|squeal|squealing|spinning": "failure?symptom=slip drive-tension "
    "lagging",
    "tracking|mistracking|belt tracking|training|wander|wandering|drift|drifting|running off|run off|belt walking"
    "|alignment|misalignment": "failure?symptom=tracking crown v-groove runout",
    "cracked weld|weld cracked|weld crack|cracked disc|disc cracked|cracked end disc": "failure?symptom=disc end-disc",
    "loose hub|hub loose|loose bushing|bushing loose|hub slipping|pulley walking|fretting|sheared key": "failure"
    "?symptom=hub bushing keyless",
    "dent|dented|collapsed|cracked shell|worn shell|worn through": "failure?symptom=shell tube",
    "broken|broke|failed|failure|broken pulley|crack|cracked|worn|noise|troubleshoot": "failure pulley",
    # In the field
    "field check|inspect|inspection|measure|measurement": "crown runout shaft-tolerance balance v-groove",
    "vibration|vibrating|shaking|shake|wobble|out of round|eccentric|unbalance|imbalance": "runout balance "
    "failure?symptom=tracking",
    "camber|crowned|crowning|flat face": "crown",
    "undersize|oversize|caliper|mic|h9|h11": "shaft-tolerance",
    # The other pages
    "xlsx|xls|csv|excel|spreadsheet|survey|bulk upload": "batch",
    "chart|table|dimension|spec|datasheet": "catalog",
    "save|saved|backup|customer": "jobs",
    "website|widget": "embed",
}
