"""What to change in a drive that fails. Each remedy is tried before it is shown."""

from collections.abc import Iterator

from pulleycalc import catalog
from pulleycalc.calculators import drive_fields as fields
from pulleycalc.drive.belts.select import CENTERS_TOLERANCE
from pulleycalc.drive.belts.spec import VBelts
from pulleycalc.drive.train.spec import DriveKind, Train, TrainService
from pulleycalc.methods import reducers
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import in_sentence, rounded, with_article
from pulleycalc.quantities.units import NUMBER, PERCENT, RPM, Quantity, within
from pulleycalc.worksheet.fields import Named
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.wording import Wording

from .form import In
from .new_speed import effect, swaps
from .reading import BELT_LIMITS, OF_A_CHAIN, OF_BELTS, Job

Edits = dict[Named, Cell | None]


class Advisor:
    """`rpm` is the pulley's speed with the parts as they stand, if there are any."""

    def __init__(self, inputs: Inputs, job: Job, rpm: float | None, s: Wording, belts: VBelts | None = None) -> None:
        self.inputs = inputs
        self.job = job
        self.rpm = rpm
        self.s = s
        self.belts = belts
        self.is_off_speed = rpm is not None and not job.is_on_speed(rpm)
        # Only a drive that was typed in whole has a speed to change from.
        is_changing = self.is_off_speed and job.exists and inputs.typed(In.REDUCER_RATIO)
        self.old_rpm = inputs.get(In.OLD_RPM) or (rpm if is_changing else None)

    def larger_motor(self, rpm: float) -> Quantity | None:
        """The stock motor for this speed, if the one that it has would be overloaded."""
        power, load = self.inputs.get(In.POWER), self.inputs.get(In.MOTOR_LOAD)
        if not (power and load):
            return None
        needed = power * reducers.load_at_speed(load, rpm, self.old_rpm or rpm)
        row = first_from(catalog.rows("motors-iec" if self.job.is_metric else "motors-nema"), "power", needed)
        return row["power"] if row and not within(needed, power) else None

    def _whole(self, words: str, sizes: Edits, rpm: float) -> Remedy:
        """A change of parts, with the speed that it gives and what follows from that."""
        inputs, s = self.inputs, self.s
        said, edits = [words], dict(sizes)
        if self.is_off_speed:
            said.append(self.job.runs_at(rpm, s, will=True))
        if self.is_off_speed and self.old_rpm:
            said.append(effect(inputs, rpm, self.old_rpm, s))
            edits[In.OLD_RPM] = rounded(self.old_rpm, RPM, s.units, up=False, figures=4)
        if not (self.job.exists or inputs.typed(In.MOTOR_RPM)):
            edits[In.MOTOR_RPM] = self.job.motor_rpm  # it is still a motor to buy, and not one to ask about
        if motor := self.larger_motor(rpm):
            size = Wording(s.rounds_in).show(motor)
            said[0] = f"Use {with_article(size)} motor" + (f", and {in_sentence(words)}" if words else ".")
            said.append("Check the reducer’s rating for that motor.")
            edits[In.POWER] = motor
            if self.job.exists and sizes.get(In.REDUCER_RATIO) in (None, self.job.fixed.reducer_ratio):
                edits[In.OLD_POWER] = inputs.get(In.OLD_POWER) or inputs[In.POWER]
            edits[In.MOTOR_LOAD] = Quantity(inputs[In.MOTOR_LOAD] * inputs[In.POWER] / motor, PERCENT)
        return remedy(" ".join(filter(None, said)), edits)

    def _from_sheave_numbers(self) -> Edits:
        """The section and the count that a sheave's number gave, which must outlast that number."""
        fixed, kept = self.job.fixed, Edits()
        if fixed.section and not self.inputs.typed(In.V_BELT):
            kept[In.V_BELT] = fixed.section
        if fixed.belts and not self.inputs.typed(In.BELTS):
            kept[In.BELTS] = Quantity(fixed.belts, NUMBER)
        return kept

    def _keeps_rating(self, section: str | None, driver: float | None, driven: float | None) -> bool:
        """A manufacturer's rating holds only for the same belt, on a small sheave that is no smaller."""
        if not (self.inputs.typed(In.BELT_RATING) and self.belts and driver and driven):
            return True
        return section == self.belts.section.name and within(self.belts.small, min(driver, driven))

    def of_one_part(self) -> Iterator[Remedy]:
        """A sheave, a sprocket or the reducer, for the wanted speed. If it has that speed, a larger motor."""
        job = self.job
        if self.rpm is None:
            return
        if job.is_on_speed(self.rpm):
            if self.larger_motor(self.rpm):
                yield self._whole("", {}, self.rpm)
        elif job.exists:
            for swap in swaps(job, self.s):
                new = swap.fixed
                rpm = job.rpm_with(new)
                if job.is_on_speed(rpm) and self._keeps_rating(new.section, new.driver_sheave, new.driven_sheave):
                    yield self._whole(swap.words, self._from_sheave_numbers() | swap.sizes, rpm)

    def of_the_train(self, train: Train | None, service: TrainService) -> Iterator[Remedy]:
        """Other stock parts, from the smallest change to the greatest."""
        aim = self.job.wanted_rpm or self.rpm
        if aim is None:
            return
        service = service._replace(power=self.larger_motor(aim) or service.power, pulley_rpm=Quantity(aim, RPM))
        centers = self.job.fixed.centers
        for words, new in fields.other_trains(train, service, self.job.fixed):
            if new.belts and not self._keeps_rating(new.belts.section.name, new.belts.driver, new.belts.driven):
                continue
            edits: Edits = {**fields.sizes_of_train(new)}
            if centers and new.belts and abs(new.belts.centers / centers - 1) > CENTERS_TOLERANCE:
                words += f" The centers become {self.s.show(new.belts.centers)}."
                edits[In.CENTERS] = None
            yield self._whole(words, edits, service.motor_rpm / new.total_ratio)

    def of_the_kind(self) -> Iterator[Remedy]:
        """A coupled reducer, for a new drive that V-belts or a chain cannot make."""
        if self.job.fixed.kind is not DriveKind.DIRECT and not self.job.exists:
            parts = In.REDUCER_RATIO, In.CENTERS, *OF_BELTS, *OF_A_CHAIN, *BELT_LIMITS
            cleared: Edits = {field: None for field in parts if self.inputs.typed(field)}
            yield remedy("Use a coupled gear reducer.", {**cleared, In.DRIVE: DriveKind.DIRECT})
