"""A quote's lines. On screen they have boxes and our cautions. In print they have only what is for the customer."""

from collections.abc import Sequence

from pulleycalc.jobs.other_parts import Group, OtherParts
from pulleycalc.jobs.prices import INCLUDED, Pricing, money, read_price
from pulleycalc.jobs.quote import Assembly, Line, Place, read_count, read_quantity, unless_typed
from pulleycalc.quantities.reading import Marks, ReadError
from pulleycalc.shop.order import LOAD_NOT_CHECKED
from pulleycalc.shop.parts import as_assumed
from pulleycalc.worksheet.fields import MAX_TEXT
from pulleycalc.worksheet.result import Part, PartKind

from . import html
from .markup import NOTHING, Html, attribute, join, markup, prose
from .widgets import actions, bullets, button, check_box, text_box

_NOT_CHECKED = markup('<span class="state provisional">{}</span>', LOAD_NOT_CHECKED)
_DOUBTS = {
    "changed": "This price was for a different pulley, chosen by an earlier release.",
    "unknown": "This price was entered in an earlier release, and the pulley may have changed since.",
}


def number_box(name: str, label: str, text: str, placeholder: str, problem: str) -> Html:
    return markup(
        '<div class="box {state}"><label for="in-{name}">{label}</label><input id="in-{name}" name="{name}" '
        'value="{text}" placeholder="{placeholder}" maxlength="30" inputmode="decimal" enterkeyhint="next" '
        'autocomplete="off" aria-describedby="note-{name}"{invalid}>'
        '<p id="note-{name}" class="note">{problem}</p></div>',
        state="problem" if problem else "",
        name=name,
        label=label,
        text=text,
        placeholder=placeholder,
        invalid=attribute("aria-invalid", "true" if problem else ""),
        problem=problem,
    )


def quantity_box(place: Place, label: str) -> Html:
    design, problem = place.item.design, ""
    try:
        read_quantity(design, place.number)
    except ReadError as error:
        problem = str(error)
    return number_box(
        f"{place.name}.quantity", label, design.quantity_text(place.number), unless_typed(design), problem
    )


def count_box(group: OtherParts, line: Line) -> Html:
    """For the quantity of a part that is not a pulley's."""
    text, needed, problem = line.pricing.quantity, group.needed(line), ""
    try:
        if text.strip() and read_count(text) < needed:
            problem = f"The design takes {needed}."
    except ReadError as error:
        problem = str(error)
    return number_box(f"{group.names[0]}.{line.key}.quantity", "Quantity", text, str(needed), problem)


def described(part: Part) -> str:
    """A part with its number, and the pulleys that it is for."""
    number = "" if part.part_number in part.description else f", {part.part_number}"
    if part.part_number and part.kind is PartKind.PULLEY:
        number = f", stock number {part.part_number}"
    return part.description + number + (f", for {part.used_at}" if part.used_at else "")


def _price_problem(pricing: Pricing, marks: Marks, currency: str) -> str:
    if pricing.price is not None or pricing.word or not pricing.text.strip():
        return ""
    try:
        read_price(pricing.text, marks, currency)
    except ReadError as error:
        return str(error)
    return "Type this price again."  # it was refused in another currency, or another language


def _caution(line: Line, name: str, marks: Marks, currency: str) -> Html:
    """Why a price should be checked, with the button that says it was."""
    pricing = line.pricing
    if line.has_changed:
        price = "included it" if pricing.price is None else f"priced it at {money(pricing.price, marks, currency)}"
        said = f"This part has changed since you {price}, so it is not in the total."
        said += f" It was: {pricing.was}." if pricing.was else ""
    elif pricing.doubt in _DOUBTS:
        said = f"{_DOUBTS[pricing.doubt]} It is still in the total. Check it."
    else:
        return NOTHING
    keep = actions(button("Keep this price", "keep_price", name))
    return markup('<div class="line screen">{}{}</div>', bullets([said], "cautions"), keep)


def _figures(line: Line, marks: Marks) -> tuple[str, str]:
    """What a customer reads under Each and Amount."""
    pricing = line.pricing
    if line.has_changed:
        return "", "To be confirmed"
    if pricing.price is None:
        return "", pricing.word or "–"
    return money(pricing.price, marks), "–" if line.amount is None else money(line.amount, marks)


def _count(line: Line, group: Group) -> Html:
    """A pulley's parts follow its quantity. Any other has a box of its own."""
    if isinstance(group, Assembly):
        return markup('<p class="count"><small class="screen">Quantity</small>{}</p>', line.quantity or "?")
    box = count_box(group, line)
    return markup('<form novalidate>{}</form><p class="count printed">{}</p>', box, line.quantity or "?")


def _line(line: Line, group: Group, marks: Marks, currency: str, is_priced: bool) -> Html:
    pricing, name = line.pricing, f"{group.names[0]}.{line.key}"
    text = pricing.text or ("" if pricing.price is None else money(pricing.price, marks))
    each, amount = _figures(line, marks) if is_priced else ("", "")
    words = prose(described(line.part))
    return markup(
        '<li id="line-{name}" class="{style}"><div>{tick}<p class="printed">{described}</p></div>'
        "{count}<form novalidate>{price}</form>"
        '<p class="printed">{each}</p><p class="amount">{amount}</p>{caution}</li>',
        name=name,
        style="omitted screen" if pricing.is_omitted else "",
        tick=check_box(f"{name}.pick", words, not pricing.is_omitted),
        described=words,
        count=_count(line, group),
        price=number_box(f"{name}.price", "Price each", text, "", _price_problem(pricing, marks, currency)),
        each=each,
        amount=amount,
        caution=_caution(line, name, marks, currency),
    )


def _one_price_button(assembly: Assembly) -> Html:
    """A maker often prices a pulley with its shaft and bearings."""
    pulley, *others = assembly.lines
    if not pulley.amount or not any(line.pricing.awaits_price for line in others):
        return NOTHING
    return actions(button(f"Mark the rest as {INCLUDED.lower()}", "include", assembly.places[0].name, "quiet"))


def _assembly(assembly: Assembly, number: int, marks: Marks, currency: str, is_priced: bool) -> Html:
    first, worst = assembly.places[0], assembly.worst.pulley
    labels = ["Quantity"] if len(assembly.places) == 1 else [f"Quantity for {each.title}" for each in assembly.places]
    boxes = [quantity_box(place, label) for place, label in zip(assembly.places, labels, strict=True)]
    remarks = [*assembly.left_open, *map(as_assumed, assembly.assumed)]
    return markup(
        '<li id="assembly-{name}" class="{style}"><div class="line">{tick}<h2 class="printed">{number}. {title}</h2>'
        '{state}</div><p class="soft">{used_at}</p>{fault}<form class="details" novalidate>{boxes}{note_box}</form>'
        '<ol class="lines">{lines}</ol><div>{one_price}</div><p class="printed">{note}</p>{remarks}</li>',
        name=first.name,
        style="" if assembly.picked else "omitted screen",
        tick=check_box(f"{first.name}.pick", assembly.title, bool(assembly.picked)),
        number=number,
        title=assembly.title,
        state=html.state(worst.verdict) if worst.is_load_checked else _NOT_CHECKED,
        used_at="" if assembly.used_at == assembly.title else f"For {assembly.used_at}",
        fault=markup('<p class="state fail">{}</p>', prose(worst.fault)) if worst.fault else NOTHING,
        boxes=join(boxes),
        note_box=text_box(f"{first.name}.note", "Note for the customer", assembly.note, MAX_TEXT),
        lines=join(_line(line, assembly, marks, currency, is_priced) for line in assembly.lines),
        one_price=_one_price_button(assembly),
        note=assembly.note,
        remarks=bullets(remarks, "notes"),
    )


def _other_parts(group: OtherParts, number: int, marks: Marks, currency: str, is_priced: bool) -> Html:
    [name] = group.names
    return markup(
        '<li id="assembly-{name}" class="{style}"><div class="line">{tick}<h2 class="printed">{number}. {title}</h2>'
        '{state}</div><p class="soft">{used_at}</p><ol class="lines">{lines}</ol>{remarks}</li>',
        name=name,
        style="" if group.picked else "omitted screen",
        tick=check_box(f"{name}.pick", group.title, bool(group.picked)),
        number=number,
        title=group.title,
        state=html.state(group.verdict) if group.verdict != "answer" else NOTHING,
        used_at=f"For {group.used_at}" if group.used_at else "",
        lines=join(_line(line, group, marks, currency, is_priced) for line in group.lines if group.picked),
        remarks=bullets(group.remarks if group.picked else [], "notes"),
    )


def has_prices(groups: Sequence[Group]) -> bool:
    return any(line.pricing.price is not None for each in groups for line in each.picked)


def _total(groups: Sequence[Group], marks: Marks, currency: str) -> Html:
    """A total that leaves a line out says so."""
    amounts = [line.amount for each in groups for line in each.picked]
    missing = amounts.count(None)
    label = f"Total, without {missing} unpriced {'line' if missing == 1 else 'lines'}" if missing else "Total"
    total = money(sum(filter(None, amounts)), marks, currency)
    if missing and not any(amounts):
        label, total = "Total", "to be confirmed"
    unnamed = NOTHING if currency.strip() else bullets(["Enter the currency, at the top."], "cautions screen")
    return markup('<p id="total">{}: <strong>{}</strong></p>{}', label, total, unnamed)


def lines_html(groups: Sequence[Group], marks: Marks, currency: str) -> Html:
    is_priced, number, listed = has_prices(groups), 0, []
    for each in groups:
        number += bool(each.picked)
        if isinstance(each, Assembly):
            listed.append(_assembly(each, number, marks, currency, is_priced))
        else:
            listed.append(_other_parts(each, number, marks, currency, is_priced))
    in_currency = f", {currency.strip()}" if currency.strip() else ""
    prices = markup("<p>Each{0}</p><p>Amount{0}</p>", in_currency) if is_priced else NOTHING
    return markup(
        '<div class="{}"><div class="columns printed"><p>Part</p><p>Quantity</p>{}</div><ol class="quoted">{}</ol>'
        '</div><div id="sum">{}</div>',
        "priced" if is_priced else "",
        prices,
        join(listed),
        _total(groups, marks, currency) if is_priced else NOTHING,
    )
