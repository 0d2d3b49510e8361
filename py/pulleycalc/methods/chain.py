"""Roller chains and their sprockets."""

from pulleycalc.quantities.units import HP, INCH, LBF, LENGTH
from pulleycalc.worksheet.expression import formula, pi, sin
from pulleycalc.worksheet.sources import GEOMETRY, Source

RATINGS = Source(
    "Shigley",
    "roller chain ratings",
    "Chain ratings are from the ANSI equations in Shigley, for a well-oiled chain. Check your manufacturer’s table.",
)

_LIGHT = 41  # a narrow chain with the pitch of a 40
_ROLLER_CONSTANTS: dict[float, float] = {25: 29, 35: 29, _LIGHT: 3.4}


def numbers() -> tuple[int, ...]:
    """Numbers = the ANSI roller chains that a drive is selected from, rising. The light 25 and 41 are left out.

    Units: none. Valid: standard series. Source: Shigley, table 17-20, second-hand.
    """
    return (35, 40, 50, 60, 80, 100, 120, 140, 160, 180, 200, 240)


def pitch(number: float) -> float:
    """p = the chain's number without its last digit, in eighths of an inch.

    Units: gives m. Valid: ANSI chains 25 to 240. Source: Shigley, table 17-19, second-hand.

    >>> round(pitch(80) / INCH, 3), round(pitch(35) / INCH, 3)
    (1.0, 0.375)
    """
    return round(number) // 10 * INCH / 8


@formula("d_m", "Sprocket pitch diameter", LENGTH, GEOMETRY)
def pitch_diameter(pitch: float, teeth: float) -> float:
    """d = p/sin(π/N).

    Units: m. Valid: 3 teeth or more. Source: geometry.

    >>> round(pitch_diameter(1, 15), 3)
    4.81
    """
    return pitch / sin(pi / teeth)


def load_factor(teeth: float) -> float:
    """m = 1.0, or 1.3 under 20 teeth and 1.4 under 13. Most manufacturers use 1.0 for any sprocket.

    Units: none. Valid: a single chain. Source: avsld.com.sg, Overhung & Thrust Loads.
    """
    return 1.4 if teeth < 13 else 1.3 if teeth < 20 else 1.0


def working_load(pitch: float, strands: int) -> float:
    """F = 12,500·p²/6 for each strand, in pounds and inches: a sixth of the least breaking load that ANSI allows.

    Units: m; gives N. Valid: a slow chain with press-fit links; rough for ISO chains. Source: usual practice.

    >>> round(working_load(INCH, 1) / LBF)
    2083
    """
    return strands * 12_500 * LBF * (pitch / INCH) ** 2 / 6


def rating(number: float, teeth: float, speed: float) -> float:
    """P = min(0.004·N^1.08·n^0.9·p^(3 − 0.07·p), 1000·Kr·N^1.5·p^0.8/n^1.5), in hp, rpm and inches.

    One strand's power on the small sprocket: the lesser of what the link plates and the rollers allow.
    A 41 chain's plates take 0.0022 in place of 0.004.

    Units: rev/s; gives W. Valid: ANSI chains 25 to 240, well oiled, and not so fast that the pins gall, which
    begins near 2,000 ft/min on the largest. Source: Shigley, equations 17-32 and 17-33, second-hand.

    >>> round(rating(80, 17, 100 / 60) / HP, 2)  # Shigley's table 17-20
    5.38
    """
    inches, rpm = pitch(number) / INCH, 60 * speed
    plates = (0.0022 if number == _LIGHT else 0.004) * teeth**1.08 * rpm**0.9 * inches ** (3 - 0.07 * inches)
    rollers = 1000 * _ROLLER_CONSTANTS.get(number, 17) * teeth**1.5 * inches**0.8 / rpm**1.5
    return float(min(plates, rollers) * HP)
