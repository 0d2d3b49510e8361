"""Starting, stopping and holding a conveyor, taken as one rigid body. Elastic waves in the belt are not covered."""

import math

from pulleycalc.quantities.units import ACCELERATION, FORCE, MASS, NUMBER, SECONDS, TORQUE
from pulleycalc.worksheet.expression import formula
from pulleycalc.worksheet.sources import MECHANICS, Source

from .tables import interpolate

DRIVE_MASS = Source("Assumed", "", "The motor’s inertia is our estimate, for a four-pole motor.")
HARD_START = Source("Assumed", "", "We assumed that PPI’s K covers a start at 1.5 times full load.")
STARTERS = Source("Assumed", "", "Each starter’s torque is our estimate, within the published ranges.")
BRAKES = Source("Assumed", "", "The brake size is our estimate, from general practice. Confirm it.")
BACKSTOPS = Source(
    "Belt Analyst", "backstops, with Tsubaki’s factors", "The backstop’s runback factor is our estimate."
)
_MOTOR_SPEED = 1500 / 60 * 2 * math.pi  # rad/s


def drive_mass(power: float, belt_speed: float) -> float:
    """m = J·ω²/v², with J = 0.0035·P^1.3 kg·m² for P in kW, and ω of 1,500 rpm.

    Units: W, m/s; gives kg. Valid: a four-pole induction motor with no flywheel or fluid coupling, so it errs low.
    Source: our own estimate.
    """
    return float(0.0035 * (power / 1000) ** 1.3 * (_MOTOR_SPEED / belt_speed) ** 2)


def acceleration(effort: float, resistance: float, mass: float) -> float:
    """a = (F − FU)/m

    Units: N, kg; gives m/s². Valid: a steady effort, negative for a brake. Source: mechanics.
    """
    return (effort - resistance) / mass


@formula("t_start", "Starting time, fully loaded", SECONDS, MECHANICS)
def starting_time(mass: float, belt_speed: float, effort: float, resistance: float) -> float:
    """t = m·v / (F − FU), where F is the start factor times the installed motor's pull.

    Units: SI. Valid: F above FU. Source: mechanics; checked against Helix DeltaT's demonstration reports.

    >>> round(starting_time(110_000, 3, 1.3 * 30_347, 30_347), 1)
    36.2
    """
    return mass * belt_speed / (effort - resistance)


@formula("a", "Acceleration on the ramp", ACCELERATION, MECHANICS)
def ramp_acceleration(shape: float, belt_speed: float, ramp_time: float) -> float:
    """a = s·v/t, at its steepest.

    Units: SI. Valid: s is 1 for a straight ramp, π/2 for a half cosine, and 2 for an S. Source: mechanics.
    """
    return shape * belt_speed / ramp_time


@formula("f_s", "Start factor for the ramp", NUMBER, MECHANICS)
def ramp_factor(resistance: float, mass: float, acceleration: float, full_pull: float) -> float:
    """fs = (Te + m·a)/(P·η/v).

    Units: SI. Valid: m is the whole moving mass, with the rotor. Source: mechanics; checked against Helix's reports.

    >>> round(ramp_factor(297.71e3, 841.03e3, 5.2 / 13.71, 2250e3 * 0.95 / 5.2), 3)
    1.5
    """
    return (resistance + mass * acceleration) / full_pull


@formula("t_stop", "Stopping time", SECONDS, MECHANICS)
def stopping_time(mass: float, belt_speed: float, force: float) -> float:
    """t = m·v / F, where F is the resistance and any brake together.

    Units: SI. Valid: F above zero. Source: mechanics.
    """
    return mass * belt_speed / force


@formula("F_back", "Pull on a backstop", FORCE, MECHANICS)
def backstop_force(lifting: float, friction: float) -> float:
    """F = lift force − friction/2

    Units: N. Valid: with the inclines loaded; it has no service factor. Source: CEMA, through Belt Analyst's help.

    >>> backstop_force(29_430, 12_709)
    23075.5
    """
    return lifting - friction / 2


def stall_factor(breakdown: float) -> float:
    """Factor = 1.3 for a breakdown torque of up to 200 %, 1.67 at 250 % and 2.0 at 300 %, and in proportion above.

    Units: a share of the motor's full torque. Valid: linear between those. Source: Tsubaki's BS-F manual.

    >>> stall_factor(2.5)
    1.67
    """
    return interpolate([(0, 1.3), (2, 1.3), (2.5, 1.67), (3, 2.0)], breakdown) or breakdown * 2 / 3


@formula("T_back", "Backstop torque", TORQUE, BACKSTOPS)
def backstop_torque(factor: float, pull: float, diameter: float) -> float:
    """T = factor·F·D/2, where F is the runback, or the motor's nameplate power over the belt's speed.

    Units: N, m; gives N·m. Valid: at the pulley's shaft. Source: Belt Analyst's notes and Tsubaki's BS-F manual.
    """
    return factor * pull * diameter / 2


@formula("m_t", "Counterweight, with its pulley and carriage", MASS, MECHANICS)
def counterweight(tension: float, g: float) -> float:
    """m = 2·T/g

    Units: SI. Valid: a mass that hangs straight on two strands. Source: mechanics.
    """
    return 2 * tension / g


def grip_for_start(start_factor: float) -> float:
    """Factor on K = 1 up to a start of 1.5, rising in a line to the whole start factor at 2.5 and above.

    Units: none. Valid: with PPI's K, when only the motor is known. Source: our own.

    >>> [grip_for_start(factor) for factor in (1.5, 2, 2.5)]
    [1.0, 1.75, 2.5]
    """
    return min(start_factor, max(1.0, 1 + 1.5 * (start_factor - 1.5)))
