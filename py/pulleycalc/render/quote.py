"""The quote as a document. On screen its boxes can be typed in, and in print they are plain text."""

from collections.abc import Sequence

from pulleycalc.jobs.company import Company
from pulleycalc.jobs.design import Texts
from pulleycalc.jobs.digest import Digest
from pulleycalc.jobs.ordering import marked_text, ordering_entries
from pulleycalc.jobs.other_parts import Group
from pulleycalc.jobs.project import Item
from pulleycalc.jobs.quote import Assembly, customer_name
from pulleycalc.jobs.quote_heading import HEADINGS, title_block
from pulleycalc.jobs.request import REQUEST
from pulleycalc.quantities.reading import Marks
from pulleycalc.shop.drawing import shop_drawing
from pulleycalc.shop.parts import own_units
from pulleycalc.worksheet.fields import MAX_TEXT

from . import html
from .markup import NOTHING, Html, join, markup
from .quote_lines import has_prices, lines_html
from .shop import shop_html
from .terms import terms
from .widgets import bullets, pairs, table, text_box

_COLUMNS = 5
Quoted = Sequence[tuple[Item, Digest]]


def title(heading: Texts, groups: Sequence[Group]) -> str:
    """`Quotation Q270101-1`. A job's own name is not for its customer."""
    return f"{'Quotation' if has_prices(groups) else 'Request for quote'} {heading.get('reference', '')}".strip()


def _heading(heading: Texts, named: str) -> Html:
    boxes = (text_box(key, label, heading.get(key, ""), MAX_TEXT) for key, label in HEADINGS.items())
    given = [(label, heading[key]) for key, label in HEADINGS.items() if heading.get(key) and key != "reference"]
    if heading.get(REQUEST):
        given.append(("Your request", heading[REQUEST]))
    return markup(
        '<div class="title-block stack"><h1>{}</h1><form class="details" novalidate>{}</form>'
        '<div class="printed">{}</div></div>',
        named,
        join(boxes),
        pairs(given),
    )


def _ordering(assemblies: Sequence[Assembly]) -> Html:
    tables = []
    for start in range(0, len(assemblies), _COLUMNS):
        columns = []
        for each in assemblies[start : start + _COLUMNS]:
            pulley = each.worst.pulley
            entries = ordering_entries(pulley._replace(quantity=each.quantity or 0))
            columns.append([(entry.label, marked_text(entry, pulley)) for entry in entries])
        rows = [[row[0][0], *(text for _, text in row)] for row in zip(*columns, strict=True)]
        headings = ["Item", *(str(start + offset + 1) for offset in range(len(columns)))]
        tables.append(table("Pulleys and shafts", headings, rows))
    note = "Extensions and shoulders are measured from the bearing center. * marks an estimate, to confirm."
    return markup('<div class="figures stack">{}</div>{}', join(tables), bullets([note], "notes"))


def makers_data(picked: Sequence[Assembly], quoted: Quoted) -> Html:
    conveyors = []
    for item, digest in quoted:
        if digest.engineering:
            data = ((entry.label, entry.text(item.design.units)) for entry in digest.engineering)
            conveyors.append(markup("<h3>{}</h3>{}", customer_name(item), pairs(data)))
    return markup(
        '<section class="sheet stack"><h2>For the pulley manufacturer</h2>{}{}</section>',
        join(conveyors),
        _ordering(picked),
    )


def drawings(picked: Sequence[Assembly], heading: Texts, company: Company) -> Html:
    sheets, details = [], {"company": heading.get("company", ""), "name": heading.get("reference", "")}
    for each in picked:
        order = each.worst.quoted
        block = title_block(each.worst.title, details, heading.get("date", ""), company)
        sheets.append(shop_html(shop_drawing(order, block, own_units(order.spec))))
    return join(sheets)


def quote(heading: Texts, groups: Sequence[Group], quoted: Quoted, marks: Marks, offer: Html, data: Html) -> Html:
    """`offer` goes under the box for the terms, and `data` at the end."""
    named, own_terms = title(heading, groups), heading.get("terms", "")
    failing = (f"{customer_name(item)}: {digest.headline}" for item, digest in quoted if not digest.belt_ok)
    return markup(
        '<article class="report quote card" data-running="{named}">{heading}{lines}'
        '<div class="screen">{terms_box}{offer}</div><div class="printed">{terms}</div>'
        '<div id="doubts" class="stack">{failing}{words}</div>{data}</article>',
        named=named,
        heading=_heading(heading, named),
        lines=lines_html(groups, marks, heading.get("currency", "")),
        terms_box=text_box("terms", "Terms, for the customer", own_terms, lines=2),
        offer=offer,
        terms=pairs([("Terms", own_terms)], "remarks") if own_terms else NOTHING,
        failing=join(html.answer("fail", text) for text in failing),
        words=terms(*(line.part.description for each in groups for line in each.picked)),
        data=data,
    )
