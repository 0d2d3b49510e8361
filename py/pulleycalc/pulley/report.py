"""One pulley from its service to its words: selected, checked, and described, with each part's working apart."""

from dataclasses import dataclass
from functools import cached_property

from pulleycalc.methods import drive
from pulleycalc.quantities.units import FORCE, MM, SIZE, Quantity, System
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.guesses import Assumption, Estimate
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.working import Scratch, Working

from .check import CheckedPulley, check_pulley
from .describe import cannot_judge, describe_pulley
from .fixed import Fixed
from .select.pulley import search_for_pulley
from .service import Margin, Service
from .spare_tension import SpareTension, find_spare_tension
from .spec import PulleySpec, Style
from .static_shaft import StaticDuty, StaticShaft, select_static_shaft
from .tolerance import Tolerance, ToleranceDuty, find_tolerance
from .topics import HEADINGS, PulleyKey, Topic


def _sheet(topic: Topic, units: System, is_trial: bool = False) -> Working:
    title, calculator, _ = HEADINGS[topic]
    return Working(Result(calculator, title, units, {}), is_trial)


@dataclass(frozen=True)
class Pulley:
    """`checked` is None if nothing can be built. Keys of inputs here are the pulley's own."""

    service: Service
    fixed: Fixed
    margin: Margin
    units: System
    checked: CheckedPulley | None
    results: dict[Topic, Result]  # each part's checks, and its working and words unless this is a trial

    @property
    def spec(self) -> PulleySpec | None:
        return self.checked.spec if self.checked else None

    @cached_property
    def resultant(self) -> Quantity:
        return Quantity(drive.resultant(self.service.load.t1, self.service.load.t2, self.service.wrap), FORCE)

    @property
    def checks(self) -> list[Check]:
        return [check for result in self.results.values() for check in result.checks]

    @cached_property
    def failed(self) -> list[Result]:
        """The parts that fail, worst first."""
        return sorted((each for each in self.results.values() if not each.ok), key=lambda each: -each.severity)

    @property
    def ok(self) -> bool:
        return not self.failed

    @property
    def fault(self) -> str:
        """What each part that fails says of itself."""
        return " ".join(result.headline for result in self.failed)

    @property
    def cautions(self) -> list[str]:
        return list(dict.fromkeys(text for result in self.results.values() for text in result.cautions))

    @cached_property
    def unchecked(self) -> list[str]:
        """A sentence for each thing that the method cannot judge, whether or not the maker has confirmed it."""
        return list(cannot_judge(self.checked, Scratch(self.units))) if self.checked else []

    @cached_property
    def _asked(self) -> list[Assumption]:
        results = self.results.items()
        return [each._replace(key=HEADINGS[topic].key(each.key)) for topic, result in results for each in result.asked]

    @property
    def to_confirm(self) -> list[str]:
        """What the manufacturer has still to confirm."""
        of_parts = [each.text for each in self._asked if each.key == PulleyKey.CONFIRMED]
        return ([] if self.service.maker.confirmed else self.unchecked) + of_parts

    @property
    def questions(self) -> list[Assumption]:
        """What no trial can settle. All that the manufacturer must confirm is one question."""
        doubts = self.to_confirm
        together = [Assumption(PulleyKey.CONFIRMED.value, " ".join(doubts), "yes")] if doubts else []
        return together + [each for each in self._asked if each.key != PulleyKey.CONFIRMED]

    @property
    def estimates(self) -> list[Estimate]:
        """Those that its parts declared."""
        return [
            each.renamed(HEADINGS[topic].key) for topic, result in self.results.items() for each in result.estimated
        ]

    @cached_property
    def _static(self) -> tuple[StaticShaft | None, Result] | None:
        spec, service = self.spec, self.service
        if spec is None or spec.drives or spec.shell.style is Style.ELEVATOR:
            return None
        s = _sheet(Topic.STATIC, self.units)
        return select_static_shaft(static_duty(spec, service), s)[1], s.result

    @property
    def static(self) -> StaticShaft | None:
        """The static shaft pulley that could stand in its place. One that is large only to reach the blocks cannot."""
        found = self._static[0] if self._static else None
        if found and self.spec and found.size * 5 * MM > max(2 * self.spec.shaft.diameter, 100 * MM):
            return None
        return found

    @cached_property
    def _tolerance(self) -> tuple[Tolerance, Result] | None:
        if self.spec is None:
            return None
        shaft, s = self.spec.shaft, _sheet(Topic.TOLERANCE, self.units)
        turndown = Quantity(shaft.turndown.diameter, SIZE) if shaft.turndown else None
        return find_tolerance(ToleranceDuty(shaft.diameter, turndown), s), s.result

    @property
    def tolerance(self) -> Tolerance:
        return self._tolerance[0] if self._tolerance else Tolerance(None, None)

    @cached_property
    def _spare(self) -> tuple[SpareTension, Result] | None:
        if self.checked is None:
            return None
        s = _sheet(Topic.SPARE, self.units)
        spare = find_spare_tension(self.checked, s)
        s.answer(f"This pulley can take {s.show(spare.tension)} more belt tension. It is limited by {spare.limit}.")
        return spare, s.result

    @cached_property
    def spare(self) -> SpareTension | None:
        """A conveyor asks every pulley for this, and shows none of the working."""
        return find_spare_tension(self.checked, Scratch()) if self.checked else None

    def all_results(self) -> dict[Topic, Result]:
        """With the working that only informs, which is found when it is first asked for."""
        informing = {Topic.TOLERANCE: self._tolerance, Topic.STATIC: self._static, Topic.SPARE: self._spare}
        return self.results | {topic: found[1] for topic, found in informing.items() if found}


def static_duty(spec: PulleySpec, service: Service) -> StaticDuty:
    """What would be asked of a static shaft pulley of the same size, in the same frame."""
    belt, shell = service.belt, spec.shell
    sizes = (shell.face, spec.bearings.centers, shell.diameter)
    return StaticDuty(service.load.tension, service.wrap, belt.width, *sizes, belt.speed, service.life)


def work_out_pulley(
    service: Service, fixed: Fixed, margin: Margin, units: System, is_trial: bool = False, is_draft: bool = False
) -> Pulley:
    """Select what is not fixed, check the whole, and describe it. Raises InputError for impossible geometry.

    A draft is described only if it fails.
    """
    first = _sheet(Topic.LOAD, units, is_trial or is_draft)

    def new_sheet(topic: Topic) -> Working:
        return first if topic is Topic.LOAD else _sheet(topic, units, is_trial or is_draft)

    sheets, checked = {Topic.LOAD: first}, None
    if found := search_for_pulley(service, fixed, margin, first, new_sheet):
        checked = check_pulley(found.spec, service, units, new_sheet, found.mounted, fixed.shaft.worn_to)
        sheets = {topic: s for topic, s in checked.works.items() if isinstance(s, Working)}
    if checked and not (is_trial or (is_draft and checked.ok)):
        describe_pulley(checked, sheets)
    for s in sheets.values():
        s.point_the_way("")  # a part's own way out is not the pulley's
    return Pulley(service, fixed, margin, units, checked, {topic: s.close() for topic, s in sheets.items()})
