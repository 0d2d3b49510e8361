"""A request's link, opened at the sales desk. It becomes a job, once, and opens as that job's quote."""

import json
import zlib
from collections.abc import Mapping

from pulleycalc import calculators
from pulleycalc.files.request_link import CHECKSUM, read_request
from pulleycalc.jobs.project import Project
from pulleycalc.jobs.quote_heading import CUSTOMER
from pulleycalc.jobs.request import REQUEST, asked_in, parts_checksum
from pulleycalc.web.page import Page, Visit

from .quote import QuotePage

_CONTENT = "request_content"  # its key in the quote's heading. A request that is changed and sent again is a new job
_OTHER_PARTS = "This request was made with another version of the site, and some parts differ. Check them against it."


def _as_job(request: Project, content: str, is_revised: bool) -> Project:
    heading = {key: text for key, text in request.quote.items() if text and key != CHECKSUM}
    sender = heading.get("company") or heading.get("contact")
    name = f"Request {heading.get(REQUEST, '')}".strip() + (f" from {sender}" if sender else "")
    name += ", revised" if is_revised else ""
    details = {"name": name, **{key: heading[key] for key in CUSTOMER if key in heading}, **request.details}
    items = tuple(item.with_results(item.compute().result) for item in request.items)
    return Project(details, items, heading | {REQUEST: heading.get(REQUEST, ""), _CONTENT: content})


def open_received(visit: Visit, values: Mapping[str, str]) -> Page:
    request = read_request(values)
    for item in request.items:
        calculators.find(item.kind)  # which refuses one that this release does not have
    designs = [(item.design, item.lines) for item in request.items]
    content = f"{zlib.crc32(json.dumps([request.quote, request.details, designs]).encode()):08x}"
    if parts_checksum(asked_in(request, visit.digests)) != request.quote[CHECKSUM]:
        visit.tell(_OTHER_PARTS)
    earlier = [each for each in visit.store.jobs() if each.project.quote.get(REQUEST) == request.quote[REQUEST]]
    if job := next((each for each in earlier if each.project.quote.get(_CONTENT) == content), None):
        return QuotePage(visit, job)
    if earlier and not visit.notice:
        visit.tell("The customer has changed this request. The earlier one, with any prices, is on the Jobs page.")
    return QuotePage(visit, visit.store.create(_as_job(request, content, bool(earlier))))
