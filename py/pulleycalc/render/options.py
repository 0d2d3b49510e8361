"""The box in which two options are named, picked and compared."""

from pulleycalc.jobs.design import Options
from pulleycalc.worksheet.fields import MAX_TEXT
from pulleycalc.worksheet.result import Result

from .comparison import comparison
from .markup import Html, markup
from .widgets import actions, button, text_box


def _option(options: Options, index: int) -> Html:
    letter, is_picked = "AB"[index], index == options.picked
    pick = markup('<p class="state">✓ Picked</p>') if is_picked else button(f"Pick {letter}", "pick", index, "primary")
    return markup(
        '<div id="option-{}" class="option {}">{}{}</div>',
        letter,
        "is-picked" if is_picked else "",
        text_box(f"option.{letter.lower()}", f"Option {letter}", options.names[index], MAX_TEXT, blank="Name it"),
        actions(pick, button(f"Keep only {letter}", "keep_only", index, "quiet")),
    )


def differences(options: Options, picked: Result | None, other: Result | None, has_alike: bool = True) -> Html:
    first, second = (other, picked) if options.picked else (picked, other)
    if not (first and second):
        return markup("<p>Fix the inputs of {} to compare the two.</p>", options.title(bool(first)))
    titles = [options.title(index) + (" (picked)" if index == options.picked else "") for index in (0, 1)]
    return comparison((titles[0], first), (titles[1], second), has_alike)


def options_html(options: Options, picked: Result | None, other: Result | None) -> Html:
    return markup(
        '<form class="options" novalidate>{}{}</form>'
        '<p class="note screen">Both options are saved. Only the one you pick is shown in the form, ordered and '
        "quoted.</p><div>{}</div>",
        _option(options, 0),
        _option(options, 1),
        differences(options, picked, other),
    )
