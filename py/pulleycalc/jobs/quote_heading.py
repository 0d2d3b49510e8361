"""What a quote has besides its lines: a number, a date, a customer, terms, a currency and attachments."""

from pulleycalc.shop.sheet.frame import TitleBlock

from .company import Company
from .design import Texts
from .project import Project

HEADINGS = {
    "company": "Customer",
    "contact": "Contact",
    "address": "Address",
    "phone": "Phone",
    "email": "Email",
    "seller": "From",
    "reference": "Quote number",
    "date": "Date",
    "currency": "Currency",
}
ATTACHMENTS = {"drawings": "Add the drawings", "data": "Add the manufacturer’s data sheet"}  # each is "yes" or "no"
KEYS = (*HEADINGS, "terms", *ATTACHMENTS)
CUSTOMER = ("company", "contact", "address", "phone")


def heading(project: Project, usual: Texts, pulleys: int) -> Texts:
    """The quote's own heading, with its gaps filled from its job and `usual`. `pulleys` counts the different ones."""
    new = {key: project.details[key] for key in CUSTOMER if project.details.get(key)}
    new |= {key: text for key, text in usual.items() if text}
    new |= {"drawings": "yes" if pulleys == 1 else "no", "data": "yes" if pulleys > 1 else "no"}
    return new | dict(project.quote)


def title_block(title: str, details: Texts, date: str, company: Company) -> TitleBlock:
    """A drawing's title block, from its job's details."""
    return TitleBlock(
        title, details.get("company", ""), details.get("name", ""), date, company.on_one_line, company.drawing_logo
    )
