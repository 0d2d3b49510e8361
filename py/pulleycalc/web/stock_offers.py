"""The stock pulleys that are offered beside a design's own."""

from pulleycalc.jobs.prices import money
from pulleycalc.quantities.notation import digits
from pulleycalc.quantities.reading import Marks
from pulleycalc.render.markup import NOTHING, Html, join, markup, prose
from pulleycalc.render.widgets import actions, bullets, button, fold
from pulleycalc.shop.order import LOAD_NOT_CHECKED
from pulleycalc.stock.offer import Offer
from pulleycalc.stock.search import Search


def _state(offer: Offer) -> Html:
    if not offer.checked.is_load_checked:
        return markup('<span class="state provisional">It fits. {}.</span>', LOAD_NOT_CHECKED)
    if offer.checked.verdict == "provisional":
        return markup('<span class="state provisional">? Provisional</span>')
    return markup('<span class="state">✓ Passes</span>')


def _offer(offer: Offer, currency: str, marks: Marks) -> Html:
    number, pulley, price, quantity = offer.item
    figures = [
        f"{money(price, marks, currency)} each" if price else "",
        f"{digits(quantity, 6)} on hand" if quantity else "",
    ]
    use = actions(button("Use this pulley", "use_stock", offer.checked.number))
    return markup(
        '<li><div class="line"><p><strong>{}: {}</strong></p>{}</div><p>{}</p><p class="figures">{}</p>{}{}{}</li>',
        offer.checked.label if offer.checked.number else "In stock",
        number,
        _state(offer),
        prose(pulley.description),
        " · ".join(filter(None, figures)),
        bullets(offer.questions, "cautions"),
        bullets(offer.remarks, "notes"),
        markup('<p class="soft">This is the pulley in the parts list.</p>') if offer.is_in_parts_list else use,
    )


def offers_html(search: Search, currency: str, marks: Marks) -> Html:
    if not search.needs:
        return NOTHING
    offered = {offer.checked.number for offer in search.offers}
    missing = [need.order.label for need in search.needs if need.order.number not in offered]
    rest = ""
    if not search.offers:
        rest = "No pulley in stock fits and passes."
    elif missing:
        rest = f"Nothing in stock fits and passes for: {', '.join(missing)}."
    elif not (search.needs[1:] or search.offers[0].is_in_parts_list):
        rest = "Or have this one made:"
    listed = join(_offer(offer, search.inventory.currency or currency, marks) for offer in search.offers)
    content = markup('<ul>{}</ul><p class="soft">{}</p>', listed, rest)
    if search.offers and search.needs[1:]:
        return fold("in-stock", f"In stock: {len(search.offers)} of {len(search.needs)} pulleys", content)
    return content
