"""Two results side by side, with their differences marked."""

from pulleycalc import calculators
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.quantities.notation import in_sentence, percent, show_cell
from pulleycalc.quantities.units import System
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.shop.schedule import part_entries
from pulleycalc.worksheet.result import Result

from .markup import NOTHING, Html, markup, prose
from .values_used import entered_values, value_text
from .widgets import bullets, fold, html_table

_OF_A_PULLEY = ("verdict", "resultant", "diameter", "face", "duty", "crown", "lagging", "shaft", "hub", "bearing")
_OF_ONE_ALONE = ("t1", "t2", "style", "bearing_centers", "rpm", "weight", "spare_tension")
Option = tuple[str, Result]


def _figures(result: Result, system: System) -> dict[tuple[str, str], tuple[str, str]]:
    """A label and a text, by kind and key. Both options are shown in the same units, or everything would differ."""
    verdict = "checking…" if result.is_pending else result.verdict
    found: dict[tuple[str, str], tuple[str, str]] = {("verdict", ""): ("Verdict", verdict)}
    for field, value in result.inputs:
        if field.kind != "way":
            found["input", field.key] = f"{field.label} (input)", value_text(field, value, system)
    for check in result.checks:
        found["check", check.id] = f"{check.label}, % of limit", percent(check.utilisation)
    found |= {("output", key): figure for key, figure in _outputs(result, system).items()}
    return found | (_pulley_figures(result, system) if isinstance(result, ConveyorResult) else {})


def _outputs(result: Result, system: System) -> dict[str, tuple[str, str]]:
    """Those of what was checked. When it fails, some of its result's are its replacement's."""
    if isinstance(result, PulleyResult) and result.pulley:
        entries = (each for each in part_entries(result.pulley) if each.key in (*_OF_A_PULLEY, *_OF_ONE_ALONE))
        return {each.key: (each.label, each.text(system)) for each in entries if each.key != "verdict"}
    keys = [key for key in result.declared if key in result.outputs and not (result.replacement and key == "order")]
    return {key: (result.declared[key].label, show_cell(result.outputs[key], system)) for key in keys}


def _pulley_figures(design: ConveyorResult, system: System) -> dict[tuple[str, str], tuple[str, str]]:
    found, entered = {}, entered_values(design)
    for member in design.members:
        for field in calculators.find(design.calculator).row_fields:
            if (value := entered.get(member.prefix + field.key)) is not None:
                label = f"{member.label}: {in_sentence(field.label)} (input)"
                found["input", member.prefix + field.key] = label, value_text(field, value, system)
        verdict = "checking…" if design.is_pending else design.verdict_for(member)
        for entry in design.entries_of(member):
            if entry.key in _OF_A_PULLEY:
                text = verdict if entry.key == "verdict" else entry.text(system)
                found[member.label, entry.key] = f"{member.label}: {in_sentence(entry.label)}", text
    return found


def comparison(first: Option, second: Option, has_alike: bool = True) -> Html:
    """Without `has_alike`, only what differs is listed."""
    system = second[1].units
    left, right = _figures(first[1], system), _figures(second[1], system)
    different, same = [], []
    order = {"verdict": 0, "input": 1, "output": 2, "check": 3}
    for key, (label, _) in sorted((left | right).items(), key=lambda each: order.get(each[0][0], 4)):
        a, b = (side.get(key, ("", ""))[1] or "–" for side in (left, right))
        if a == b:
            same.append([prose(label), prose(a), prose(b)])
        else:
            different.append([prose(label), *(markup("<mark>{}</mark>", prose(text)) for text in (a, b))])
    columns = ("Item", first[0], second[0])
    if different:
        top = html_table(f"Differences ({len(different)})", columns, different)
    else:
        top = markup("<p>The two options are the same. Change an input to see the differences.</p>")
    rest = fold("alike", f"Same in both ({len(same)})", html_table("Same in both", columns, same), style="unfolds")
    advised = (
        f"{name} fails, and is compared as you entered it. {each.advice.text}"
        for name, each in (first, second)
        if each.advice
    )
    return markup(
        '<div class="comparison stack">{}{}{}</div>', top, bullets(advised, "notes"), rest if has_alike else NOTHING
    )
