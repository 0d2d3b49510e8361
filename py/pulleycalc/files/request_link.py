"""A request as one link, short enough for an email: its job file, deflated. docs/job-file.md gives the format."""

import base64
import re
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pulleycalc.jobs.prices import Pricing
from pulleycalc.jobs.project import Item, Project
from pulleycalc.jobs.quote import Assembly
from pulleycalc.jobs.record import Record
from pulleycalc.jobs.request import MOST_DESIGNS, REQUEST, Asked, parts_checksum, who
from pulleycalc.render.route import route
from pulleycalc.worksheet.fields import InputError

from . import job_file

CHECKSUM = "request_parts"  # its key in the quote's heading
_MOST_BYTES = 2_000_000
# What most requests hold, so that a link need not. Every link that was ever sent needs it unchanged.
_USUAL_WORDS = (
    b'"capacity": "length": "lift": "material": "layout": "gravity", "load": "tension": "known": "rpm": "estimate": '
    b'"chosen": "example": "description": "pulleys": [{"role": "snub"}, {"role": "bend"}, {"role": "take-up"}, '
    b'{"role": "tail"}], "shaft": "hub": "xt "duty": "xpd", "lagging": "groove": "herringbone", "crown": "crown", '
    b'"bearing_centers": "diameter": "face": "role": "drive", "takeup": "automatic", "belt_width": "belt_speed": '
    b'"power": "quantity": "x.sheave1": "x.reducer1": "x.v-belt1": {"add": "yes"}, "p1.bearing": {"omit": "yes"}, '
    b'"lines": {"p1.pulley": {"stock": "stock_for": "f-"recorded": {"release": "", "catalog": "", "results": {}}}]}'
    b'{"format": "pulleycalc-project", "version": 3, "quote": {"contact": "company": "email": .com", "phone": '
    b'"request": "R2 "request_parts": "items": [{"kind": "conveyor", "pulley", "name": "", "notes": "", "units": "us", '
    b'"decimal": "point", "inputs": {"'
)
_CUT_SHORT = "Part of this link is missing. Copy all of it from the message, or ask the customer to send it again."


def _item(asked: Asked, has_fellows: bool) -> Item:
    """A quote joins like pulleys unless their lines differ, so one that is wanted whole says that it is."""
    lines = dict(asked.item.lines)
    for group in asked.groups:
        for place in group.places if isinstance(group, Assembly) and has_fellows else ():
            key = f"p{place.number}.pulley"
            lines[key] = lines.get(key, Pricing(is_added=True))
    return replace(asked.item, lines=lines, recorded=Record())


def request_route(request: Project, asked: Sequence[Asked]) -> str:
    """It ends in a digit, since a mail program leaves a last dash or underscore out of a link."""
    wanted = [each for each in asked if each.is_wanted]
    heading = {key: text for key, text in who(request).items() if text}
    heading |= {REQUEST: request.quote.get(REQUEST, ""), CHECKSUM: parts_checksum(wanted)}
    job = Project(request.details, tuple(_item(each, len(wanted) > 1) for each in wanted), heading)
    deflater = zlib.compressobj(9, zdict=_USUAL_WORDS)
    packed = base64.urlsafe_b64encode(deflater.compress(job_file.to_json(job).encode()) + deflater.flush())
    return route("request/open", {"r": packed.decode().rstrip("="), "v": "1"})


def read_request(values: Mapping[str, str]) -> Project:
    """The job in a request's link. Anyone can write one, so it keeps no price, terms or seller. Raises InputError."""
    if values.get("v", "1").rstrip(".,;)>") not in ("", "1"):
        raise InputError({"link": "A newer pulleycalc made this request. Update, then open it."})
    packed = re.sub(r"[^A-Za-z0-9_-]", "", values.get("r", ""))  # a mail program may have wrapped it
    inflater = zlib.decompressobj(zdict=_USUAL_WORDS)
    try:
        content = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), _MOST_BYTES)
    except (ValueError, zlib.error):
        raise InputError({"link": _CUT_SHORT}) from None
    if not inflater.eof:
        raise InputError({"link": "This request is too large to open." if inflater.unconsumed_tail else _CUT_SHORT})
    job = job_file.parse(content)
    if not 0 < len(job.items) <= MOST_DESIGNS:
        raise InputError({"link": f"A request must have from 1 to {MOST_DESIGNS} designs."})
    heading = who(job) | {key: job.quote.get(key, "")[:40] for key in (REQUEST, CHECKSUM)}
    items = tuple(Item(item.design, item.name, lines=_unpriced(item.lines)) for item in job.items)
    return Project({"notes": job.details.get("notes", "")}, items, heading)


def _unpriced(lines: Mapping[str, Pricing]) -> dict[str, Pricing]:
    return {
        key: each._replace(price=None, text="", note="", priced="", was="", doubt="") for key, each in lines.items()
    }
