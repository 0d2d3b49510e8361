"""One pulley's parts, each selected or checked by the function that its calculator uses."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from pulleycalc.methods import drive, hubs, rim
from pulleycalc.pulley.bearing import Bearing, BearingDuty, rate_bearing
from pulleycalc.pulley.bushing import Bushing, BushingDuty, select_bushing
from pulleycalc.pulley.end_disc import Disc, DiscDuty, check_disc
from pulleycalc.pulley.hub_fit import USUAL_WALL
from pulleycalc.pulley.keyless import Keyless, KeylessDuty, select_keyless
from pulleycalc.pulley.rim import Rim, RimDuty, select_rim
from pulleycalc.pulley.shaft import Shaft, select_shaft
from pulleycalc.pulley.shaft_duty import ShaftDuty
from pulleycalc.pulley.static_shaft import StaticDuty, StaticShaft, select_static_shaft
from pulleycalc.pulley.tolerance import Tolerance, ToleranceDuty, find_tolerance
from pulleycalc.pulley.tube import Tube, TubeDuty, check_tube
from pulleycalc.quantities.units import FORCE, INCH, LENGTH, MM, TORQUE, Quantity, within
from pulleycalc.worksheet.fields import Assumption, InputError
from pulleycalc.worksheet.result import Advice, Cell, Result
from pulleycalc.worksheet.sheet import Working

from .brief import Brief, Duty, Pulley
from .margin import Margin, find_margin
from .tensions import Load

D = TypeVar("D", bound=Duty)
Part = TypeVar("Part")

_ADVISORY = ("static", "tolerance")  # these inform, and cannot fail the pulley
# By topic, the pulley's name for an input where the part's differs.
_KEYS = {
    "rim": {"belt_width": "face"},
    "shaft": {"diameter": "shaft"},
    "hub": {"pulley_diameter": "diameter", "shaft_diameter": "shaft", "series": "connection"},
    "disc": {
        "thickness": "disc_thickness",
        "disc_diameter": "diameter",
        "shaft_diameter": "shaft",
        "yield_strength": "disc_yield",
    },
    "tube": {"pulley_diameter": "diameter"},
}


class Floor(NamedTuple):
    """The least sizes that a pulley may be given, to match its fellows."""

    diameter: float = 0.0
    shaft: float = 0.0
    duty: str = ""
    connection: str = ""


def _length(value: float) -> Quantity | None:
    return Quantity(value, LENGTH) if value else None


def _static_shaft(duty: StaticDuty, s: Working) -> StaticShaft | None:
    return select_static_shaft(duty, s, advise=False)[1]


class Selection:
    """A part is None if nothing fits, or an earlier one did not. `results` holds the working, by topic."""

    def __init__(
        self, brief: Brief, pulley: Pulley, load: Load, bearing_centers: float, floor: Floor, whole: bool = True
    ) -> None:
        self.brief, self.pulley, self.load, self.floor = brief, pulley, load, floor
        self.bearing_centers = pulley.get("bearing_centers") or Quantity(bearing_centers, LENGTH)
        self.style = pulley.word("style") or "drum"
        self.lagging = self._lagging()
        self.groove = (pulley.word("groove") or ("herringbone" if pulley.is_drive else "plain")) if self.lagging else ""
        trains = pulley.role in ("head", "tail", "take-up") or (pulley.is_drive and pulley.index == 0)
        self.crown = pulley.word("crown") or ("crown" if trains and brief.word("belt_type") != "steel" else "flat")
        self.results: dict[str, Result] = {}
        self.face: Quantity | None = None
        self.rim: Rim | None = None
        self.shaft: Shaft | None = None
        self.hub: Bushing | Keyless | None = None
        self.disc: Disc | None = None
        self.tube: Tube | None = None
        self.tolerance = Tolerance(None, None)
        self.bearing: Bearing | None = None
        self.static: StaticShaft | None = None
        self.rpm: Quantity | None = None
        self.torque: Quantity | None = None
        self.margin: Margin | None = None
        self.advice: Advice | None = None
        self._select()
        if self.rim and self.shaft and whole:
            self._follow_on(self.rim, self.shaft)

    @property
    def ok(self) -> bool:
        return not any(map(self.fails, self.results))

    def fails(self, topic: str) -> bool:
        return topic not in _ADVISORY and not self.results[topic].ok

    @property
    def hub_name(self) -> str:
        if isinstance(self.hub, Keyless):
            return self.hub.series
        return self.hub.hub if self.hub else ""

    @property
    def failed(self) -> list[Result]:
        """The parts that fail, worst first."""
        failing = [result for topic, result in self.results.items() if self.fails(topic)]
        return sorted(failing, key=lambda result: -result.severity)

    @property
    def fault(self) -> str:
        """What each part that fails says of itself, and what would mend them all."""
        said = [result.headline for result in self.failed]
        return " ".join([*said, self.advice.text] if self.advice else said)

    @property
    def assumptions(self) -> list[Assumption]:
        """Each under the key of the pulley's or the conveyor's field."""
        found = []
        for topic, result in self.results.items():
            if topic not in _ADVISORY:
                for each in result.assumptions:
                    key = self.brief.field_for(each.key, self.pulley, _KEYS.get(topic, {}))
                    found.append(each._replace(key=key) if key else Assumption("pulleys", each.text))
        if self.style == "wing":
            text = "A wing pulley’s diameter is taken from a table for drums. Confirm it with its maker."
            found.append(Assumption(self.pulley.prefix + "style", text))
        if self.pulley.get("disc_thickness") and self.ok and not self.disc:
            found.append(Assumption(self.pulley.prefix + "hub_diameter", "The end disc could not be checked."))
        return found

    @property
    def cautions(self) -> list[str]:
        texts = [text for topic, result in self.results.items() if topic not in _ADVISORY for text in result.cautions]
        if self.style == "wing" and self.pulley.get("wall"):
            texts.append("The tube check is for drums, and was not made.")
        if isinstance(self.hub, Keyless) and not self.disc:
            texts.append("With no end disc given, the assembly takes the shaft’s whole moment: an upper bound.")
        if self.groove not in ("", "plain") and not within(3 / 8 * INCH, self.lagging):
            texts.append("Grooves need at least 3/8 in of lagging.")
        return texts

    def find_advice(self) -> None:
        """Follow the failing parts' advice until the whole pulley passes. One change can call for another."""
        tried, changes, said = self, dict[str, Cell | None](), dict[str, str]()
        for _ in range(4):
            for topic, result in tried.results.items():
                if tried.fails(topic) and result.advice:
                    said[topic] = result.advice.text
                    changes |= {_KEYS.get(topic, {}).get(key, key): new for key, new in result.advice.inputs.items()}
            if not changes:
                return
            try:
                tried = Selection(self.brief, self.pulley.changed(changes), self.load, self.bearing_centers, self.floor)
            except InputError:
                return
            if tried.ok:
                named = [f"{topic.capitalize()}: {text}" for topic, text in said.items()]
                self.advice = Advice(" ".join(named if len(said) > 1 else said.values()), changes)
                return

    def _lagging(self) -> Quantity:
        if (given := self.pulley.get("lagging")) is not None:
            return given
        if not self.pulley.is_drive or self.brief.ordered_surface == "bare":
            return Quantity(0, LENGTH)
        return Quantity(3 / 8 * INCH if self.brief.units == "us" else 10 * MM, LENGTH)

    def _work_out(self, topic: str, calculator: str, function: Callable[[D, Working], Part], duty: D) -> Part:
        part, self.results[topic] = self.brief.work_out(calculator, function, duty, self.pulley, _KEYS.get(topic, {}))
        return part

    def _select(self) -> None:
        """Rim, shaft and hub. The shaft goes up until a keyless hub can carry it, and the rim until the hub fits."""
        least_diameter, least_shaft = self.floor.diameter, self.floor.shaft
        while True:
            self.results = {"load": self.load.working}
            self.hub = self.disc = None
            self.rim = self._rim(least_diameter)
            self.shaft = self._shaft(self.rim, least_shaft) if self.rim else None
            if not (self.rim and self.shaft):
                return
            self.hub = self._hub(self.rim, self.shaft)
            larger = [size for size in rim.diameters() if not within(size, self.rim.diameter)]
            too_weak = self._is_keyless() and not (isinstance(self.hub, Keyless) and self.hub.carries)
            if too_weak and not self.pulley.get("shaft"):
                least_shaft = self.shaft.diameter + MM
            elif self.hub and self.hub.fit.cramped and larger and not self.pulley.get("diameter"):
                least_diameter = larger[0]
            else:
                return

    def _rim(self, at_least: float) -> Rim | None:
        duty = RimDuty(
            tension=self.load.t1,
            belt_width=self.brief["belt_width"],
            wrap=self.pulley.wrap,
            min_diameter=self.brief.get("min_diameter"),
            lagging=self.lagging,
            diameter=self.pulley.get("diameter"),
            duty=self.pulley.word("duty") or self.floor.duty,
            face=self.pulley.get("face"),
            at_least=_length(at_least),
        )
        chosen = self._work_out("rim", "pulley-diameter", select_rim, duty)
        self.face = chosen.face
        return chosen if isinstance(chosen, Rim) else None

    def _turn(self, chosen: Rim) -> None:
        s = self.brief.blank_sheet("Speed and torque")
        outside = Quantity(chosen.finished_diameter, LENGTH, "D_f")
        self.rpm = s.step(drive.pulley_speed, self.brief["belt_speed"], outside)
        self.torque = s.step(drive.torque, self.load.te, outside) if self.load.te else None
        torque = f", with {s.show(self.torque)} of torque" if self.torque else ""
        s.answer(f"It turns at {s.show(self.rpm)}{torque}.")
        self.results["speed"] = s.result

    def _shaft(self, chosen: Rim, at_least: float) -> Shaft | None:
        brief, pulley = self.brief, self.pulley
        self._turn(chosen)
        duty = ShaftDuty(
            face=chosen.face,
            bearing_centers=self.bearing_centers,
            stock=brief.stock,
            t1=self.load.t1,
            t2=self.load.t2,
            wrap=pulley.wrap,
            diameter=pulley.get("shaft"),
            min_diameter=_length(at_least),
            hub_centers=pulley.get("hub_centers"),
            hub=pulley.word("hub"),
            connection="keyless" if self._is_keyless() else "bushing",
            pulley_weight=pulley.get("pulley_weight"),
            torque=self.torque or Quantity(0, TORQUE),
            coupling_diameter=pulley.get("coupling_diameter"),
            backstop_diameter=pulley.get("backstop_diameter"),
            steel=brief.chosen("steel"),
            tensile_strength=brief.get("tensile_strength"),
            yield_strength=brief.get("yield_strength"),
            hardness=brief.chosen("hardness"),
            start_factor=brief["start_factor"],
            start_allowance=brief["start_allowance"],
            turndown=pulley.get("turndown"),
            shoulder=pulley.get("shoulder"),
            fillet=pulley.entry("fillet"),
            overhung_load=pulley.get("overhung_load"),
            overhang=pulley.get("overhang"),
            limits=brief.word("limits"),
            style=self.style,
        )
        shaft = self._work_out("shaft", "shaft", select_shaft, duty)
        return shaft if isinstance(shaft, Shaft) else None

    def _connection(self) -> str:
        if hub := self.pulley.word("hub"):
            return hubs.system_of(hub.upper())
        return self.pulley.word("connection") or self.floor.connection or self.brief.word("connection")

    def _is_keyless(self) -> bool:
        return self._connection() not in ("xt", "qd")

    def _hub(self, chosen: Rim, shaft: Shaft) -> Bushing | Keyless | None:
        """The hub, and the end disc if there is one."""
        pulley, connection, wall = self.pulley, self._connection(), self.pulley.get("wall")
        if not self._is_keyless():
            asked = BushingDuty(shaft.diameter, connection, pulley.is_drive, pulley.word("hub"), chosen.diameter, wall)
            bushing = self._work_out("hub", "bushing", select_bushing, asked)
            if bushing and not bushing.fit.cramped:
                self._disc(chosen, shaft, pulley.get("hub_diameter") or bushing.outside_diameter)
            return bushing
        duty = KeylessDuty(
            shaft_diameter=shaft.diameter,
            torque=Quantity(shaft.torque * self.brief["start_factor"], TORQUE, "T"),
            moment=shaft.moment,
            series=connection if connection in hubs.SERIES else "",
            pulley_diameter=chosen.diameter,
            wall=wall,
            hub_diameter=pulley.get("hub_diameter"),
        )
        assembly = self._work_out("hub", "keyless", select_keyless, duty)
        if assembly and not assembly.fit.cramped and (share := self._disc(chosen, shaft, assembly.outside_diameter)):
            return self._work_out("hub", "keyless", select_keyless, duty._replace(moment=share))
        return assembly

    def _disc(self, chosen: Rim, shaft: Shaft, hub_diameter: float) -> Quantity | None:
        """The moment that the end disc takes, if its thickness is given."""
        thickness = self.pulley.get("disc_thickness")
        if not thickness:
            return None
        inside = rim.inside_diameter(chosen.diameter, self.pulley.get("wall") or USUAL_WALL)
        duty = DiscDuty(
            load=Quantity(shaft.load, FORCE, "W"),
            # An overhung drive adds to the moment at a hub, as a longer arm would.
            moment_arm=Quantity(2 * shaft.moment / shaft.load, LENGTH, "a"),
            hub_centers=shaft.hub_centers,
            shaft_diameter=Quantity(shaft.diameter, LENGTH, "d"),
            hub_diameter=Quantity(hub_diameter, LENGTH, "D_h"),
            disc_diameter=Quantity(inside, LENGTH, "D_d"),
            thickness=Quantity(thickness, LENGTH, "t"),
            allowed_range=self.pulley.get("allowed_range"),
            radial_stress=self.pulley.entry("radial_stress"),
            yield_strength=self.pulley.entry("disc_yield"),
            plate_theory=self.pulley.chosen("plate_theory"),
        )
        self.disc = self._work_out("disc", "end-disc", check_disc, duty)
        return Quantity(self.disc.disc_moment, TORQUE)

    def _follow_on(self, chosen: Rim, shaft: Shaft) -> None:
        """The checks that change no size."""
        brief, pulley = self.brief, self.pulley
        assert self.rpm
        duty = BearingDuty(shaft.bearing_load, self.rpm, brief.word("bearing"), pulley.get("rating"), brief["life"])
        self.bearing = self._work_out("bearing", "bearing-life", rate_bearing, duty)
        if (wall := pulley.get("wall")) and self.style == "drum":
            load, rating = Quantity(shaft.load, FORCE, "W"), Quantity(shaft.rating, FORCE, "W_max")
            wall = Quantity(wall, LENGTH, "t")
            asked = TubeDuty(chosen.diameter, wall, load, shaft.hub_centers, pulley.word("v_groove"), rating)
            self.tube = self._work_out("tube", "tube", check_tube, asked)
        stock = ToleranceDuty(shaft.diameter, pulley.get("turndown"))
        self.tolerance = self._work_out("tolerance", "shaft-tolerance", find_tolerance, stock)
        if not pulley.is_drive:
            static = StaticDuty(
                tension=self.load.t1,
                wrap=pulley.wrap,
                belt_width=brief["belt_width"],
                face=chosen.face,
                block_centers=self.bearing_centers,
                pulley_diameter=chosen.diameter,
                belt_speed=brief["belt_speed"],
                life=brief["life"],
            )
            self.static = self._work_out("static", "ssp", _static_shaft, static)

        growing = list(shaft.load_checks)
        if isinstance(self.hub, Keyless):
            growing.append(self.hub.bending)
        if self.disc:
            growing.append(self.disc.fatigue)
        if self.tube:
            growing.append(self.tube.strength)
        self.margin = find_margin(brief, pulley, self.load, growing, chosen.width_check)
