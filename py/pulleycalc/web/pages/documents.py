"""The report and the quote of a design that is in no job. Their links hold everything."""

from pulleycalc.jobs.project import Project
from pulleycalc.web.page import Page, Visit

from .calculator import CalculatorPage
from .quote import EDIT, QuotePage
from .report import ReportPage


def open_document(kind: type[CalculatorPage], name: str, visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    """The tool's own page, unless the path names a document."""
    if path[:1] not in (["report"], ["quote"]):
        return kind.from_link(visit, name, values)
    edits = {key.removeprefix(EDIT): values.pop(key) for key in list(values) if key.startswith(EDIT)}
    page = kind.from_link(visit, name, values)
    job = Project({"name": page.title}, [page.item()])
    if path[0] == "report":
        return ReportPage(visit, job, page.link())
    return QuotePage.without_job(visit, job, page.link(), edits)
