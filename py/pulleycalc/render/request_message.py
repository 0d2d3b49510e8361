"""All that a request for a quote sends: as a message, as a mail link, as a form's fields and as an event."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

from pulleycalc.calculators._pulley.form import LOAD_FIELDS, In
from pulleycalc.jobs.other_parts import Group
from pulleycalc.jobs.project import Project
from pulleycalc.jobs.quote import WITH_PULLEYS, Assembly
from pulleycalc.jobs.request import REQUEST, Asked, who
from pulleycalc.shop.parts import as_assumed, duty_text, own_units
from pulleycalc.worksheet.values import input_text

from .quote_lines import described

LONGEST_MAIL_LINK = 2000  # characters. Chrome on Windows, and Outlook, drop or cut a longer one
_LABELS = {"contact": "Name", "company": "Company", "email": "Email", "phone": "Phone"}
_VERDICTS = {
    "pass": "It passes.",
    "provisional": "It passes if these figures are right.",
    "fail": "IT FAILS.",
    "answer": "",
}


def _duty(asked: Asked) -> str:
    """What the visitor entered. A pulley's sizes are left out, since its parts give them."""
    design = asked.item.design
    entered = (each for each in asked.digest.entered if design.kind != "pulley" or each[0] in (In.ROLE, *LOAD_FIELDS))
    return "; ".join(f"{field.label} {input_text(field, value, design.units)}" for field, value in entered)


def _remarks(group: Group) -> list[str]:
    """Its verdict, and then what is open about it."""
    if not isinstance(group, Assembly):
        return [_VERDICTS[group.verdict], *group.remarks]
    worst = group.worst.pulley
    loads = f"{duty_text(worst, own_units(worst.spec))} {_VERDICTS[worst.printed_verdict]}".strip()
    return [loads, *group.left_open, *map(as_assumed, group.assumed)]


def _design(number: int, asked: Asked, has_remarks: bool = True) -> str:
    lines = [f"{number}. {asked.item.title}"]
    if duty := _duty(asked):
        lines.append(f"{'Duty' if asked.item.kind in WITH_PULLEYS else 'Sized for'}: {duty}")
    picked = [group for group in asked.groups if group.picked]
    said: set[str] = set()  # a conveyor's assumptions bear on every pulley
    for group in picked:
        lines += ["", group.title] if picked[1:] else []
        lines += [f"- Qty {line.quantity or '?'}: {described(line.part)}" for line in group.picked]
        verdict, *remarks = _remarks(group)
        lines += filter(None, [verdict, *(each for each in remarks if each not in said)] if has_remarks else [])
        said.update(remarks)
    if not asked.groups:
        lines += [asked.digest.summary, *(as_assumed(each.text) for each in asked.digest.assumptions)]
    return "\n".join(lines if has_remarks else [*lines, "See the link for what was checked and assumed."])


class Holds(Enum):
    """How much of a request an email has room for."""

    ALL = auto()
    PARTS = auto()  # with the duty and the link
    LINK = auto()
    NOTHING = auto()


class Mail(NamedTuple):
    link: str
    holds: Holds
    body: str


def _mail_link(address: str, subject: str, body: str) -> str:
    fields = {"subject": subject, "body": "\r\n".join(body.splitlines())}
    return f"mailto:{quote(address, safe='@')}?{urlencode(fields, safe='/:,()', errors='replace', quote_via=quote)}"


class Message(NamedTuple):
    request: Project
    asked: Sequence[Asked]  # those that are wanted
    link: str

    @property
    def subject(self) -> str:
        given = who(self.request)
        sender = given["company"] or given["contact"]
        return f"Request for quote {self.request.quote.get(REQUEST, '')}" + (f" from {sender[:60]}" if sender else "")

    @property
    def _notes(self) -> str:
        return self.request.details.get("notes", "").strip()

    def _text(self, designs: list[str]) -> str:
        sender = "\n".join(f"{_LABELS[key]}: {text}" for key, text in who(self.request).items() if text)
        ending = f"Open this link for the design and a quote to price:\n{self.link}"
        return "\n\n".join(filter(None, [sender, self._notes, *designs, ending]))

    @property
    def text(self) -> str:
        return self._text([_design(number, each) for number, each in enumerate(self.asked, 1)])

    @property
    def whole(self) -> str:
        """For a file, or to paste."""
        return f"{self.subject}\n\n{self.text}\n"

    def mail(self, address: str) -> Mail:
        """The fullest that fits in a mailto: link."""
        numbered = list(enumerate(self.asked, 1))
        bodies = {
            Holds.ALL: self.text,
            Holds.PARTS: self._text([_design(number, each, has_remarks=False) for number, each in numbered]),
            Holds.LINK: self._text(["\n".join(f"{number}. {each.item.title}" for number, each in numbered)]),
            Holds.NOTHING: "Please quote the parts in the attached file.",
        }
        mails = (Mail(_mail_link(address, self.subject, body), holds, body) for holds, body in bodies.items())
        return next(each for each in mails if len(each.link) <= LONGEST_MAIL_LINK or each.holds is Holds.NOTHING)

    def _posted(self) -> dict[str, str]:
        given = who(self.request)
        fields = {"reference": self.request.quote.get(REQUEST, ""), "name": given.pop("contact"), **given}
        return fields | {"notes": self._notes, "subject": self.subject, "message": self.text, "link": self.link}

    @property
    def form(self) -> str:
        """As a browser would post it."""
        return urlencode(self._posted(), errors="replace")

    @property
    def event(self) -> dict[str, Any]:
        """docs/embedding.md lists the keys."""
        designs = [
            {
                "calculator": each.item.kind,
                "name": each.item.title,
                "duty": _duty(each),
                "parts": [
                    line.part.to_dict() | {"quantity": line.quantity} for group in each.groups for line in group.picked
                ],
            }
            for each in self.asked
        ]
        return {**self._posted(), "designs": designs}
