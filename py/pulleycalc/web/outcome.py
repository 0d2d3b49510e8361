"""What backs an answer on a live page. What most people want is in the open, and the rest is folded."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache

from pulleycalc.quantities.units import LENGTHS, SIZE
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, flag, join, markup, prose
from pulleycalc.render.widgets import bullets, button, fold
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.guesses import Chosen
from pulleycalc.worksheet.result import Part, PartKind, Result

FEW = 3  # a list that is no longer than this is not worth a fold
_MOST_MAIN = 6
PART = "part."  # before the kind of part, in the name of its checkbox


def folded(key: str, title: str, content: Html, count: int = 0) -> Html:
    """A fold that is open in print. Nothing, if it would be empty."""
    return fold(key, f"{title} ({count})" if count else title, content, style="unfolds") if content else NOTHING


@lru_cache(maxsize=64)  # most keystrokes change few parts
def _part_row(part: Part, is_ordered: bool, can_be_left_out: bool, is_unchanged: bool) -> Html:
    number = NOTHING if part.part_number in part.description else markup(" <strong>{}</strong>", part.part_number)
    used_at = markup(" <small>For {}</small>", part.used_at) if part.used_at else NOTHING
    named = prose(part.description) + number + used_at
    if is_unchanged:
        keep = "Keep yours, if it has this rating." if part.kind is PartKind.REDUCER else "No change. Keep yours."
        named += markup(" <small>{}</small>", keep)
    if can_be_left_out:
        named = markup(
            '<label class="tick"><input type="checkbox" name="{}" value="yes"{}><span>{}</span></label>',
            PART + part.kind,
            flag("checked", is_ordered),
            named,
        )
    return markup(
        '<tr data-kind="{}" class="{}"><td>{}</td><td>{}</td></tr>',
        part.kind,
        "" if is_ordered else "left-out",
        named,
        part.quantity,
    )


def parts_table(result: Result, optional: Collection[PartKind] = (), kinds: Collection[PartKind] = ()) -> Html:
    """What to buy, or only its parts of these `kinds`.

    A part of an `optional` kind has a checkbox, and stays in its place when it is left out.
    """
    ordered = result.to_order
    if ordered is None or not result.parts:
        return NOTHING
    listed = [part for part in (*result.parts, *ordered.left_out) if part.kind in kinds or not kinds]
    if optional:
        listed.sort(key=lambda part: list(PartKind).index(part.kind))
    listed.sort(key=lambda part: part in result.unchanged)
    return markup(
        '<table class="parts-table {}" aria-label="Parts"><thead><tr><th scope="col">{}</th><th scope="col">Qty</th>'
        "</tr></thead><tbody>{}</tbody></table>",
        "ticked" if optional else "",
        "To order" if result.ok else "To order instead",
        join(
            _part_row(part, part not in ordered.left_out, part.kind in optional, part in result.unchanged)
            for part in listed
        ),
    )


def _only_suits(check: Check) -> bool:
    """It is no news that a size just fits, or that a rating which is ordered to suit just meets its need."""
    return check.dimension is SIZE or (check.is_minimum and (check.dimension in LENGTHS or check.utilisation > 0.99))


def _governing(result: Result) -> list[Check]:
    """What is blamed for a failure, or else the load that is nearest its limit."""
    if blamed := result.blamed:
        return blamed[:FEW]
    loads = [
        check for check in result.checks if not (_only_suits(check) or check.id in result.side_checks)
    ] or result.checks
    return [max(loads, key=lambda check: check.utilisation)] if loads else []


def checks(result: Result) -> tuple[Html, Html]:
    """The governing check, and a fold of the others."""
    governing = _governing(result)
    others = sorted((check for check in result.checks if check not in governing), key=lambda check: check.ok)
    failing = sum(not check.ok for check in others)
    title = f"Other checks ({failing} of {len(others)} fail)" if failing else f"Other checks ({len(others)})"
    return html.checks(governing, result.units), folded("checks", title, html.checks(others, result.units))


def figures(result: Result, in_the_bar: Collection[str]) -> tuple[Html, Html]:
    """The main outputs and the others. The bar's are left out, and one that is in view already is folded."""
    in_a_check = {figure for check in _governing(result) for figure in (check.demand, check.limit)}
    said = f" {result.summary} ".replace(". ", " ").replace(", ", " ")
    keys = [key for key in result.declared if key in result.outputs and key not in in_the_bar]
    main = [
        key
        for key in keys
        if result.declared[key].is_main
        and result.outputs[key] not in in_a_check
        and f" {result.shown(key)} " not in said
    ][:_MOST_MAIN]
    return html.readouts(result, keys=main), html.readouts(result, keys=[key for key in keys if key not in main])


@lru_cache(maxsize=64)
def _chosen(chosen: Chosen) -> Html:
    key, label, text = chosen
    return markup("<li>{}</li>", button(markup("<span>{}: <u>{}</u></span>", label, prose(text)), "go_to", key))


def choices(listed: Sequence[Chosen], most_in_the_open: int = FEW) -> Html:
    """What was chosen for the user. A tap goes to the field that overrides it."""
    once: Mapping[str, Chosen] = {each.key: each for each in listed}
    if not once:
        return NOTHING
    items = markup('<ul class="picked" aria-label="What we chose">{}</ul>', join(map(_chosen, once.values())))
    return items if len(once) <= most_in_the_open else folded("chosen", "What we chose", items, len(once))


def small_print(result: Result, abbreviations: Html) -> Html:
    """What changes no decision: the notes, the estimates, each leading to its field, and the second-hand figures."""
    estimates, caveats = html.said_once(result.estimates), result.caveats
    items = join(markup("<li>{}</li>", button(prose(each.text), "go_to", each.key)) for each in estimates)
    listed = markup('<ul class="estimates notes">{}</ul>', items) if items else NOTHING
    content = bullets(result.notes, "notes") + listed + bullets(caveats, "notes") + abbreviations
    return folded("estimates", "Notes and sources", content, len(result.notes) + len(estimates) + len(caveats))
