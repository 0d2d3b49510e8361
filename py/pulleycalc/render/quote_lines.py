"""A quote's lines. On screen they have boxes and our cautions. In print they have only what is for the customer."""

from collections.abc import Sequence

from pulleycalc.jobs.prices import INCLUDED, Pricing, money, read_price
from pulleycalc.jobs.quote import Assembly, Line, Place, read_quantity, unless_typed
from pulleycalc.quantities.reading import Marks, ReadError
from pulleycalc.shop.order import LOAD_NOT_CHECKED
from pulleycalc.shop.parts import as_assumed
from pulleycalc.worksheet.fields import MAX_TEXT

from . import html
from .markup import NOTHING, Html, attribute, join, markup, prose
from .widgets import actions, bullets, button, check_box, text_box

_NOT_CHECKED = markup('<span class="state provisional">{}</span>', LOAD_NOT_CHECKED)
_DOUBTS = {
    "changed": "This price was for a different pulley, chosen by an earlier release.",
    "unknown": "This price was entered in an earlier release, and the pulley may have changed since.",
}


def _number_box(name: str, label: str, text: str, placeholder: str, problem: str) -> Html:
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


def _quantity_box(place: Place, label: str) -> Html:
    design, problem = place.item.design, ""
    try:
        read_quantity(design, place.number)
    except ReadError as error:
        problem = str(error)
    return _number_box(
        f"{place.name}.quantity", label, design.quantity_text(place.number), unless_typed(design), problem
    )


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


def _line(line: Line, place: Place, marks: Marks, currency: str, is_priced: bool) -> Html:
    pricing, part, name = line.pricing, line.part, f"{place.name}.{line.part.kind}"
    text = pricing.text or ("" if pricing.price is None else money(pricing.price, marks))
    each, amount = _figures(line, marks) if is_priced else ("", "")
    described = part.description
    if part.part_number not in described:
        described += f", {part.part_number}"
    return markup(
        '<li id="line-{name}" class="{style}"><div>{tick}<p class="printed">{described}</p></div>'
        '<p class="count"><small class="screen">Quantity</small>{quantity}</p><form novalidate>{price}</form>'
        '<p class="printed">{each}</p><p class="amount">{amount}</p>{caution}</li>',
        name=name,
        style="omitted screen" if pricing.is_omitted else "",
        tick=check_box(f"{name}.pick", prose(described), not pricing.is_omitted),
        described=prose(described),
        quantity=line.quantity or "?",
        price=_number_box(f"{name}.price", "Price each", text, "", _price_problem(pricing, marks, currency)),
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
    boxes = [_quantity_box(place, label) for place, label in zip(assembly.places, labels, strict=True)]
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
        lines=join(_line(line, first, marks, currency, is_priced) for line in assembly.lines),
        one_price=_one_price_button(assembly),
        note=assembly.note,
        remarks=bullets(remarks, "notes"),
    )


def has_prices(assemblies: Sequence[Assembly]) -> bool:
    return any(line.pricing.price is not None for each in assemblies for line in each.picked)


def _total(assemblies: Sequence[Assembly], marks: Marks, currency: str) -> Html:
    """A total that leaves a line out says so."""
    amounts = [line.amount for each in assemblies for line in each.picked]
    missing = amounts.count(None)
    label = f"Total, without {missing} unpriced {'line' if missing == 1 else 'lines'}" if missing else "Total"
    total = money(sum(filter(None, amounts)), marks, currency)
    if missing and not any(amounts):
        label, total = "Total", "to be confirmed"
    unnamed = NOTHING if currency.strip() else bullets(["Enter the currency, at the top."], "cautions screen")
    return markup('<p id="total">{}: <strong>{}</strong></p>{}', label, total, unnamed)


def lines_html(assemblies: Sequence[Assembly], marks: Marks, currency: str) -> Html:
    is_priced, number, listed = has_prices(assemblies), 0, []
    for each in assemblies:
        number += bool(each.picked)
        listed.append(_assembly(each, number, marks, currency, is_priced))
    in_currency = f", {currency.strip()}" if currency.strip() else ""
    prices = markup("<p>Each{0}</p><p>Amount{0}</p>", in_currency) if is_priced else NOTHING
    return markup(
        '<div class="{}"><div class="columns printed"><p>Part</p><p>Quantity</p>{}</div><ol class="quoted">{}</ol>'
        '</div><div id="sum">{}</div>',
        "priced" if is_priced else "",
        prices,
        join(listed),
        _total(assemblies, marks, currency) if is_priced else NOTHING,
    )
