"""Belt pull, tensions and motor size from the tonnage, for a conveyor of one slope."""

import math
from dataclasses import replace

from pulleycalc import catalog
from pulleycalc.belt.doubts import assume_blanks, unrated
from pulleycalc.belt.grip import doubt_own_k, drive_factor, grip_fields
from pulleycalc.belt.load_fields import LOAD_FIELDS
from pulleycalc.belt.resistances import EMPTY, LOADED, RUNAWAY, STOPPED, Case, Pull, pull
from pulleycalc.calculators.shared import BELT_SPEED, BELT_WIDTH, PULLEYS, SURFACE, TAKEUP, WRAP, optional
from pulleycalc.drawings.plot import draw_bars
from pulleycalc.drawings.profile import draw_profile
from pulleycalc.methods import drive, resistance
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import percent, show
from pulleycalc.quantities.units import ANGLE, FORCE, LENGTH, NUMBER, PERCENT, POWER, RPM, TORQUE, Quantity, within
from pulleycalc.worksheet.fields import Field, choice, yes_no
from pulleycalc.worksheet.result import Cell, Output, Table
from pulleycalc.worksheet.sheet import Calculator, Scratch, Sheet
from pulleycalc.worksheet.sources import CEMA, MECHANICS, Source

from ._pull_handoffs import send_conveyor, send_shaft

_DRIVE, _MOTOR = "Drive and take-up", "Motor"
_MOTORS = Source(
    "Customary sizes", "", "Motor sizes are those commonly sold, not checked against NEMA’s or IEC’s text."
)

FIELDS = (
    *LOAD_FIELDS[:2],
    BELT_SPEED,
    *LOAD_FIELDS[2:],
    optional(BELT_WIDTH, "For a cleaner’s drag, and room for the load"),
    replace(WRAP, required=False, default="210", group=_DRIVE),
    replace(SURFACE, default="lagged", group=_DRIVE),
    replace(TAKEUP, default="automatic", group=_DRIVE),
    *grip_fields(_DRIVE),
    Field("t2_margin", "Margin on T2", PERCENT, "m", zero=True, high=10, group=_DRIVE),
    Field("leaving_tension", "Tension as really set", FORCE, "S", group=_DRIVE, hint="Just behind the drive"),
    Field(
        "drive_place",
        "Drive’s place",
        PERCENT,
        "p",
        default="0",
        zero=True,
        high=1,
        group=_DRIVE,
        hint="0 at the head, 100 at the tail",
    ),
    Field("pulley_diameter", "Drive pulley diameter", LENGTH, "D", group=_DRIVE, hint="Gives the torque"),
    Field("efficiency", "Drive efficiency", PERCENT, "η", default="90", low=0.1, high=1, group=_MOTOR),
    choice("motors", "Motor sizes", {"auto": "Follow the units", "nema": "NEMA", "iec": "IEC"}, "auto", group=_MOTOR),
    Field("motor", "Installed motor", POWER, "P_i", group=_MOTOR, hint="To check it"),
    yes_no("full_power", "Grip at full power", hint="Sets T2 for the motor", group=_MOTOR),
)
OUTPUTS = (
    Output("te", "Effective tension Te", FORCE),
    Output("t2", "Slack side T2", FORCE),
    Output("t1", "Tight side T1", FORCE),
    Output("t2_slip", "T2 for grip", FORCE),
    Output("t2_sag", "T2 for sag", FORCE),
    Output("governs", "T2 is governed by"),
    Output("tail_tension", "At the tail", FORCE),
    Output("max_tension", "Greatest in the belt", FORCE),
    Output("takeup_force", "Take-up force", FORCE),
    Output("power", "Power at the belt", POWER),
    Output("motor_power", "Needed at the motor", POWER),
    Output("motor", "Motor", POWER),
    Output("holding", "To hold it stopped"),
    Output("leaving_tension", "Behind the drive", FORCE),
    Output("max_te", "Te, greatest of all cases", FORCE),
    Output("min_te", "Te, least of all cases", FORCE),
    Output("return_friction", "Return run friction", FORCE),
    Output("belt_lift", "Belt’s weight over the lift", FORCE),
    Output("torque", "Torque, greatest of all cases", TORQUE),
    Output("rpm", "Pulley speed", RPM),
)


def _refuse_impossible(s: Sheet) -> None:
    if within(s["length"], abs(s["lift"])):
        s.refuse("lift", f"Must be less than the length along the belt, {s.show(s['length'])}.")
    if s.get("feed_speed"):
        s.require_at_most("feed_speed", s["belt_speed"], "the belt speed")
    for key in ("skirt_depth", "skirt_factor"):
        if s.get("skirt_length") and s.get(key) is None:
            s.refuse(key, "Enter this too, for the skirtboards.")
    if s.get("t2_margin") and s.get("leaving_tension"):
        s.refuse("t2_margin", "Give a margin or the real tension, not both.")


def _series(s: Sheet) -> str:
    if s.word("motors") != "auto":
        return s.word("motors")
    return "nema" if s.units == "us" else "iec"


def _next_motor(s: Sheet, needed: float) -> Quantity | None:
    row = first_from(catalog.rows(f"motors-{_series(s)}"), "power", needed)
    return row["power"] if row else None


def _nameplate(s: Sheet, motor: float) -> str:
    return show(motor, POWER, "us" if _series(s) == "nema" else "si")


def _motor(s: Sheet, te: float) -> Quantity | None:
    power = s.step(drive.belt_power, te, s["belt_speed"])
    needed = s.step(resistance.motor_power, power, s["efficiency"])
    motor, enough = s.get("motor"), _next_motor(s, needed)
    if motor:
        s.check("Motor power", needed, motor, POWER, "The motor is too small.")
        if enough and motor > 2 * enough and not s.yes("full_power"):
            s.caution("This motor can pull far harder than the load needs. Choose grip at full power to allow for it.")
    elif enough:
        motor = s.look_up("P_i", f"Next {_series(s).upper()} motor", enough, POWER, _MOTORS)
    s.output(power=power, motor_power=needed, motor=motor)
    return motor


def _at_full_power(s: Sheet, motor: float, running: list[Pull]) -> list[Pull]:
    """The motor pulling with all it has, and braking so if the load can drive it."""
    te = s.step(
        drive.effective_tension, motor, s["efficiency"], s["belt_speed"], symbol="Te_m", label="Te at full power"
    )
    cases = [running[0]._replace(case=Case("motor at full power", True, False), te=te)]
    if running[-1].te < 0:
        braking = -drive.effective_tension(motor, 1, s["belt_speed"])
        cases.append(running[-1]._replace(case=Case("motor braking fully", True, True), te=braking))
    return cases


def _leaving(s: Sheet, pulls: list[Pull], belt_lift: float) -> tuple[float, float, float]:
    """The tension behind the drive: what grip needs, what sag needs, and what is set. One setting serves all cases."""
    k = drive_factor(s, s["wrap"])
    doubt_own_k(s, two_drives=True)
    worst = max(pulls, key=lambda each: resistance.leaving_for_grip(k, each.te))
    label = f"Tension that grip needs behind the drive ({worst.case.name})"
    grip = s.step(resistance.leaving_for_grip, k, Quantity(worst.te, FORCE, "Te"), label=label)

    def terms(each: Pull) -> tuple[float, ...]:
        forces = zip((each.sag_tension, each.te, each.return_friction), ("T0", "Te", "F_U"), strict=True)
        least, te, friction = (Quantity(force, FORCE, symbol) for force, symbol in forces)
        return least, te, Quantity(s["drive_place"], NUMBER, "p"), friction, belt_lift

    worst = max(pulls, key=lambda each: resistance.leaving_for_sag(*terms(each)))
    sag = s.step(
        resistance.leaving_for_sag, *terms(worst), label=f"Tension that sag needs behind the drive ({worst.case.name})"
    )
    leaving = s.get("leaving_tension") or Quantity(max(grip, sag), FORCE, "S")
    if margin := s.get("t2_margin"):
        leaving = s.step(drive.with_margin, leaving, margin, symbol="S", label="Behind the drive, with the margin")
    if s.get("leaving_tension"):
        s.check("Tension for grip", grip, leaving, FORCE, "The take-up is too slack.")
        if sag > 0:  # else the belt's own weight keeps it tight enough
            s.check("Tension for sag", sag, leaving, FORCE, "The take-up is too slack.")
    return grip, sag, leaving


def _holding(s: Sheet, running: list[Pull]) -> str:
    """What keeps a stopped, loaded belt still."""
    if running[-1].te < 0:
        s.caution("The load can drive the belt. It needs a brake, and a drive that can hold it back.")
        return "brake"
    if running[0].lifting > 0:
        loaded = pull(s, Scratch(), STOPPED)
        source = CEMA.at("backstops", "The backstop rule, lift above half the friction, is CEMA’s, second-hand.")
        if loaded.lifting > s.look_up("F_b", "Half the friction", (loaded.te - loaded.lifting) / 2, FORCE, source):
            s.caution("A stopped, loaded belt can run back. It needs a backstop.")
            return "backstop"
    return "nothing"


def _greatest(s: Sheet, pulls: list[Pull], leaving: float, belt_lift: float) -> Quantity:
    """The tension changes steadily between the drive, the tail and the head, so it peaks at one of them."""
    place, tensions = s["drive_place"], [leaving]
    for each in pulls:
        arriving, run = leaving + each.te, (each.return_friction, belt_lift)
        tensions += [arriving, resistance.along_return(leaving, 1 - place, *run)]
        tensions.append(resistance.along_return(arriving, -place, *run))
    return s.look_up("T_max", "Greatest at the drive, tail or head, in any case", max(tensions), FORCE, MECHANICS)


def _tensions(s: Sheet, main: Pull, pulls: list[Pull]) -> None:
    label = "The belt’s own weight over the lift"
    belt_lift = s.step(resistance.lifting, s["belt_weight"], s["lift"], resistance.G, symbol="F_B", label=label)
    grip, sag, leaving = _leaving(s, pulls, belt_lift)
    arriving = s.step(drive.tight_tension, leaving, main.te, symbol="T_in", label="Tension arriving at the drive")
    run = Quantity(1 - s["drive_place"], NUMBER, "x")
    tail = s.step(resistance.along_return, leaving, run, main.return_friction, belt_lift, label="Tension at the tail")
    half_turn = Quantity(math.pi, ANGLE, "θ")
    force = s.step(drive.idler_resultant, leaving, half_turn, symbol="F_T", label="Force on a take-up behind the drive")
    t2, t1 = sorted((leaving, arriving))
    shift, greatest = min(main.te, 0), _greatest(s, pulls, leaving, belt_lift)
    s.output(te=main.te, t2=t2, t1=t1, t2_slip=grip + shift, t2_sag=max(sag + shift, 0), max_tension=greatest)
    s.output(governs="sag" if sag > grip else "slip", tail_tension=tail, takeup_force=force, leaving_tension=leaving)
    s.output(max_te=max(each.te for each in pulls), min_te=min(each.te for each in pulls))
    s.output(return_friction=max(each.return_friction for each in pulls), belt_lift=belt_lift)
    if not within(greatest, t1):
        s.note(f"Rate the belt for {s.show(greatest)}: its greatest tension is above T1.")
    s.result.drawings.append(lambda: draw_profile(s.units, s["length"], s["lift"], (tail, arriving, leaving)))


def _cases(s: Sheet, main: Pull, pulls: list[Pull]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for each in pulls:
        forces = (Quantity(force, FORCE) for force in (each.te, s.result.number("leaving_tension") + each.te))
        rows.append((each.case.name.capitalize(), *forces, Quantity(drive.belt_power(each.te, s["belt_speed"]), POWER)))
    chosen = [each.case for each in pulls].index(main.case)
    return Table("Each case", ("Case", "Te", "Arriving at the drive", "Belt power"), rows, chosen)


def _drive_pulley(s: Sheet, pulls: list[Pull]) -> None:
    if diameter := s.get("pulley_diameter"):
        te = Quantity(max(abs(each.te) for each in pulls), FORCE, "Te")
        s.output(torque=s.step(drive.torque, te, diameter), rpm=s.step(drive.pulley_speed, s["belt_speed"], diameter))


def _advise(s: Sheet) -> None:
    """Mend the motor, and then the tension, which at full power depends on it."""
    changes: dict[str, Cell | None] = {}
    remedies = []
    needed = s.result.number("motor_power")
    if not within(needed, s.result.number("motor")):
        listed = _next_motor(s, needed)
        changes["motor"] = motor = listed or s.round_up(needed, POWER)
        remedies.append(f"a motor of {_nameplate(s, motor)}" if listed else f"motors of {s.show(motor)} in all")
    if (held := s.get("leaving_tension")) and (free := s.retry(**changes, leaving_tension=None)):
        least = free.number("leaving_tension")
        if not within(least, held):
            changes["leaving_tension"] = enough = s.round_up(least, FORCE)
            remedies.append(f"a tension of {s.show(enough)} behind the drive")
    s.advise(f"Use {' and '.join(remedies)}.", **changes)


def _answer(s: Sheet, te: float, motor: Quantity | None, holding: str) -> None:
    pulling = f"{'The load drives the belt with' if te < 0 else 'The belt pull is'} {s.show(abs(te), FORCE)}."
    if reason := unrated(s):
        return s.no_answer(reason)
    if not motor:
        remedy = "above the largest listed motor: enter the drives’ total as the installed motor"
        return s.no_answer(f"{pulling} It needs {s.result.shown('motor_power')}, {remedy}.")
    if s.get("motor"):
        sentence = f"{pulling} The motor of {s.show(motor)} is at {percent(s.result.number('motor_power') / motor)}."
    else:
        sentence = f"{pulling} Use a motor of {_nameplate(s, motor)}."
    if holding != "nothing":
        sentence += f" It needs a {holding}."
    if s.word("method") == "iso" and None in (s.get("carrying_idlers"), s.get("return_idlers")):
        sentence += " This is low: the idlers’ masses are missing."
    s.answer(sentence, "The conveyor")
    if not s.result.ok:
        _advise(s)


def solve(s: Sheet) -> None:
    _refuse_impossible(s)
    cases = (LOADED, EMPTY, RUNAWAY) if s["lift"] < 0 else (LOADED, EMPTY)
    running = [pull(s, Scratch(), case) for case in cases]
    main = pull(s, s, max(running, key=lambda each: abs(each.te)).case)
    bars = [*main.parts, ("Effective tension", main.te, "")]
    s.result.drawings.append(lambda: draw_bars(s.units, FORCE, bars, f"The resistances, {main.case.name}."))
    motor = _motor(s, main.te)
    pulls = running + (_at_full_power(s, motor, running) if motor and s.yes("full_power") else [])
    _tensions(s, main, pulls)
    _drive_pulley(s, pulls)
    s.result.tables.append(_cases(s, main, pulls))
    s.output(holding=(holding := _holding(s, running)))
    s.note("An estimate for one slope in steady running. Starting, stopping and curves are not covered.")
    _answer(s, main.te, motor, holding)
    assume_blanks(s, running[0])
    if s.result.ok:  # what mends a failure raises the loads
        send_shaft(s, pulls)
    if not s.result.unmet:
        send_conveyor(s)


CALCULATOR = Calculator(
    "belt-pull",
    "Belt pull and motor",
    purpose="Tensions and motor size from tonnage, length and lift.",
    task=PULLEYS,
    keywords="capacity tph iso 5048 din 22101 cema horsepower sag backstop brake incline decline",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={
        "capacity": "800 t/h",
        "belt_speed": "2.5 m/s",
        "length": "150 m",
        "lift": "18 m",
        "belt_weight": "16.44 kg/m",
        "idler_spacing": "1.2 m",
        "carrying_idlers": "12.9 kg/m",
        "return_idlers": "4.4 kg/m",
        "wrap": "210",
        "surface": "lagged",
        "takeup": "automatic",
    },
    solve=solve,
)
