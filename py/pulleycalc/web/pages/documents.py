"""The report and the quote of a design that is in no job. Their links hold everything."""

from pulleycalc.jobs.project import Item, Project
from pulleycalc.web.links import design_link, take_prefixed
from pulleycalc.web.loose_quotes import EDIT, LooseQuote
from pulleycalc.web.page import Page, Visit

from .quote import QuotePage
from .report import ON_LINK, ReportPage
from .tool import linked_forms


def open_document(name: str, visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    edits = take_prefixed(EDIT, values)
    details = take_prefixed(ON_LINK, values)
    design = linked_forms(visit, name, values).design
    if path[0] == "quote":
        return QuotePage(visit, LooseQuote(visit, design, edits))
    return ReportPage(visit, Project(details, (Item(design),)), design_link(design))
