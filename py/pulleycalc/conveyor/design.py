"""Every pulley of a conveyor, selected and checked."""

import math
from collections.abc import Sequence
from functools import cached_property

from pulleycalc.methods import hubs
from pulleycalc.pulley.keyless import Keyless
from pulleycalc.quantities.notation import in_sentence, listing, percent, with_article
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import FORCE, INCH, LENGTH, MM, Quantity, System
from pulleycalc.worksheet.fields import Assumption
from pulleycalc.worksheet.result import Advice, Result, Verdict, failure_list, failures, verdict_of

from .brief import Brief, Texts
from .selection import Floor, Selection
from .tensions import Load, find_belt, load_at

_BUILD = ("face", "bearing_centers", "hub_centers", "turndown", "wall", "v_groove", "disc_thickness")


def _given(each: Selection, keys: Sequence[str]) -> tuple[object, ...]:
    return tuple(round(value, 9) if isinstance(value, float) else value for value in map(each.pulley.values.get, keys))


def _build(each: Selection) -> tuple[object, ...]:
    """What sets a pulley apart from its fellows, whatever its loads."""
    return each.pulley.is_drive, each.style, round(each.lagging, 9), each.groove, _given(each, _BUILD)


def _family(each: Selection) -> tuple[object, ...]:
    """Pulleys of one family can be made alike."""
    return _build(each), _given(each, ("diameter", "duty", "shaft", "connection", "hub", "crown"))


def _kind(each: Selection) -> tuple[object, ...]:
    """Pulleys of one kind share a spare."""
    rim = each.rim and (round(each.rim.diameter, 9), each.rim.duty)
    return _build(each), each.crown, rim, each.shaft and round(each.shaft.diameter, 9), each.hub_name


def _floor(family: Sequence[Selection]) -> Floor:
    rims = [each.rim for each in family if each.rim]
    series = [each.hub.series.lower() for each in family if isinstance(each.hub, Keyless)]
    return Floor(
        max((rim.diameter for rim in rims), default=0),
        max((each.shaft.diameter for each in family if each.shaft), default=0),
        "mdd" if any(rim.duty == "MDD" for rim in rims) else "",
        max(series, key=hubs.SERIES.index, default=""),
    )


def _in_brief(each: Selection) -> str:
    checks = [check for result in each.failed for check in result.checks]
    faults = [failure_list(checks)] if failures(checks) else []
    faults += [f"no {result.title.lower()} fits" for result in each.failed if result.unmet]
    return f"{each.pulley.label}: {'; '.join(faults)}."


class Design:
    """Raises InputError for bad input. A pulley for which nothing fits is part of the design, and makes `ok` false."""

    def __init__(self, conveyor: Texts, pulleys: Sequence[Texts], system: System, marks: Marks = "point") -> None:
        self.brief = brief = Brief(conveyor, pulleys, system, marks)
        self.units = system
        self.belt = find_belt(brief)
        loads = [load_at(brief, self.belt, pulley) for pulley in brief.pulleys]
        self.bearing_centers = brief.get("bearing_centers") or self._assume_centers(loads)
        self.pulleys = [
            Selection(brief, pulley, load, self.bearing_centers, Floor())
            for pulley, load in zip(brief.pulleys, loads, strict=True)
        ]
        if brief.yes("standardise"):
            self._standardise()
        for each in self.pulleys:
            if not each.ok:
                each.find_advice()
        self.kinds = len(set(map(_kind, self.pulleys)))
        self.fewest_kinds = len(set(map(_family, self.pulleys)))
        margins = [each.margin for each in self.pulleys if each.margin]
        self.margin = min(margins, key=lambda margin: margin.tension) if len(margins) == len(self.pulleys) else None
        movers = [each for role in ("take-up", "tail") for each in self.pulleys if each.pulley.role == role]
        self.takeup = movers[0] if movers else None
        self.takeup_force = movers[0].load.resultant if movers else None
        self.ok = self.belt.result.ok and all(each.ok for each in self.pulleys)

    def _assume_centers(self, loads: list[Load]) -> Quantity:
        """One width for the frame: the face and four of the largest shaft, as PCI assumes, but 8 in at least."""
        brief = self.brief
        step = 2 * INCH if self.units == "us" else 50 * MM
        open_ones = [pulley for pulley in brief.pulleys if not pulley.get("bearing_centers")] or brief.pulleys
        heaviest = max(open_ones, key=lambda pulley: loads[pulley.index].resultant)
        face = max(brief["belt_width"] + 2 * INCH, *(pulley.get("face") or 0 for pulley in open_ones))
        centers, room = 0.0, 8 * INCH
        while (wanted := math.ceil(round((face + room) / step, 6)) * step) > centers:
            centers = wanted
            trial = Selection(brief, heaviest, loads[heaviest.index], centers, Floor(), whole=False)
            face = max(face, trial.face or 0)
            room = max(room, 4 * trial.shaft.diameter if trial.shaft else 0)
        return Quantity(centers, LENGTH)

    def _standardise(self) -> None:
        """Raise each pulley to the largest of its family. A larger drive has more torque, so go round again."""
        families: dict[tuple[object, ...], list[int]] = {}
        for index, each in enumerate(self.pulleys):
            families.setdefault(_family(each), []).append(index)
        for members in families.values():
            floor = Floor()
            for _ in range(3):
                before, floor = floor, _floor([self.pulleys[index] for index in members])
                if floor == before:
                    break
                for index in members:
                    old = self.pulleys[index]
                    self.pulleys[index] = Selection(self.brief, old.pulley, old.load, self.bearing_centers, floor)
            if len({self.pulleys[index].crown for index in members}) > 1:
                for index in members:
                    self.pulleys[index].crown = "crown"

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.ok, bool(self.assumptions), True)

    @cached_property
    def assumptions(self) -> list[Assumption]:
        """The conveyor's own first. One that several pulleys make about a field of the conveyor stands once."""
        brief = self.brief
        found = {each.key: each for each in brief.result.assumptions}
        for each in self.belt.result.assumptions:
            key = brief.field_for(each.key, None, {}) or "pulleys"
            found.setdefault(key, each._replace(key=key))
        if not brief.get("bearing_centers") and not all(pulley.get("bearing_centers") for pulley in brief.pulleys):
            text = f"The bearing centers are taken as {brief.show(self.bearing_centers)}. Every shaft depends on them."
            found["bearing_centers"] = Assumption("bearing_centers", text, self.bearing_centers)
        # From the smallest, whose diameter is the one that can be accepted as the belt's minimum.
        for chosen in sorted(self.pulleys, key=lambda each: each.rim.diameter if each.rim else 0):
            for each in chosen.assumptions:
                own = each.key.startswith(chosen.pulley.prefix)
                found.setdefault(each.key, each._replace(text=f"{chosen.pulley.label}: {each.text}") if own else each)
        return list(found.values())

    def assumptions_of(self, each: Selection) -> list[Assumption]:
        """Those that bear on one pulley: its own, and the conveyor's."""
        others = tuple(other.pulley.prefix for other in self.pulleys if other is not each)
        return [taken for taken in self.assumptions if not taken.key.startswith(others)]

    def verdict_for(self, each: Selection) -> Verdict:
        return verdict_of(each.ok, bool(self.assumptions_of(each)), True)

    @property
    def advice(self) -> Advice | None:
        """Every failing pulley's advice, if that mends the whole conveyor."""
        failing = [each for each in self.pulleys if not each.ok]
        advised = [(each.pulley.prefix, each.advice) for each in failing if each.advice]
        if not failing or len(advised) < len(failing) or not self.belt.result.ok:
            return None
        return Advice("", {prefix + key: new for prefix, each in advised for key, new in each.inputs.items()})

    @property
    def summary(self) -> str:
        said = [] if self.belt.result.ok else [self.belt.result.summary]
        failing = sorted((each for each in self.pulleys if not each.ok), key=lambda each: -each.failed[0].severity)
        if failing:
            said.append(f"{failing[0].pulley.label}: {failing[0].fault}")
        if failing[1:]:
            said += ["These fail too.", *map(_in_brief, failing[1:])]
        if said:
            return " ".join(said)
        driven = next(each for each in self.pulleys if each.pulley.is_drive)
        assert driven.rim and driven.shaft
        diameter, shaft = driven.rim.diameter, driven.shaft.diameter
        motor = f", with a motor of {self.belt.result.shown('motor')}" if self.brief.word("known") == "load" else ""
        size = self.brief.size
        return (
            f"All {len(self.pulleys)} pulleys pass. "
            f"The drive is {self.brief.show(diameter)} on {with_article(size(shaft))} shaft{motor}."
        )

    @property
    def margin_text(self) -> str:
        if self.margin is None:
            return ""
        tension, weakest, check, _ = self.margin
        where, limit = f"pulley {weakest.index + 1} ({weakest.name})", in_sentence(check.label)
        if tension <= 0:
            return f"The take-up has no margin: {where} is already {'past' if tension else 'at'} its limit for {limit}."
        added = f"{self.brief.show(tension, FORCE)} of belt tension ({percent(tension / self.belt.slack)} of T2)"
        return f"The take-up can add {added} before {where} reaches its limit for {limit}."

    @property
    def basis(self) -> str:
        if self.brief.word("known") == "motor":
            return ""
        return "These are the running tensions. Each pulley is checked at the motor’s full power, where that is worse."

    def working_for(self, key: str) -> Result:
        """The working behind one of the conveyor's own figures."""
        if key == "takeup_force" and self.takeup:
            return self.takeup.load.working
        if key == "spare_tension" and self.margin:
            return self.margin.working
        return self.belt.result

    def results(self) -> list[Result]:
        """Those that the design rests on."""
        chosen = (result for each in self.pulleys for topic, result in each.results.items() if topic != "static")
        return [self.belt.result, *chosen]

    @property
    def cautions(self) -> list[str]:
        """Each once, naming the pulleys that it is about unless that is all of them."""
        found: dict[str, list[str]] = {}
        for each in self.pulleys:
            for text in each.cautions:
                found.setdefault(text, []).append(each.pulley.label)
        texts = self.brief.result.cautions + self.belt.result.cautions
        return texts + [
            text if len(names) == len(self.pulleys) else f"{listing(names)}: {text}" for text, names in found.items()
        ]

    @property
    def notes(self) -> list[str]:
        caveats = dict.fromkeys(caveat for result in self.results() for caveat in result.caveats)
        return [*self.belt.result.notes, *caveats]
