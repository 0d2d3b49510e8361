"""The drive that is ordered with a pulley, drawn to scale."""

from pulleycalc.drawings.drive_train import DriveSizes, drive_figure
from pulleycalc.drive.belts.parts import as_sold
from pulleycalc.drive.train.check import CheckedTrain
from pulleycalc.drive.train.parts import ratio_words
from pulleycalc.pulley.check import CheckedPulley
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.wording import Wording


def draw_drive(checked: CheckedTrain, pulley: CheckedPulley, s: Wording) -> Figure:
    """Each part is labeled as the parts list has it."""
    train, power, spec = checked.train, checked.service.power, pulley.spec
    sizes = DriveSizes(train.kind, power, spec.shaft.drive_end.diameter, spec.shell.finished_diameter)
    labels = {
        "motor": f"{s.show(power)} motor",
        "reducer": f"{ratio_words(train.reducer_ratio)} reducer",
        "pulley": f"{s.size(spec.shell.diameter)} pulley",
    }
    if belts := train.belts:
        sizes = sizes._replace(driver=belts.driver, driven=belts.driven, centers=belts.centers)
        labels["driver"] = f"{as_sold(belts.section, belts.driver)} sheave"
        labels["driven"] = f"{as_sold(belts.section, belts.driven)} sheave"
        labels["loop"] = f"{belts.belts} × {belts.number}"
    if chain := train.chain:
        sizes = sizes._replace(driver=chain.driver_diameter, driven=chain.driven_diameter, centers=chain.centers)
        labels["driver"] = f"{chain.driver_teeth} teeth"
        labels["driven"] = f"{chain.driven_teeth} teeth"
        labels["loop"] = f"No. {chain.number} chain"
    return drive_figure(sizes, **labels)
