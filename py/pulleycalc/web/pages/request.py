"""A visitor's request for a quote: its parts, who is asking, all that will be sent, and the ways to send it."""

import json

from pulleycalc.files.request_link import request_route
from pulleycalc.jobs import quote_edits
from pulleycalc.jobs.project import Project
from pulleycalc.jobs.request import MOST_NOTES, REQUEST, WHO, Asked, asked_in, problems
from pulleycalc.render.markup import NOTHING, Html, attribute, join, markup
from pulleycalc.render.request_message import Holds, Message
from pulleycalc.render.request_parts import design_html
from pulleycalc.render.route import MAX_ROUTE, route
from pulleycalc.render.widgets import actions, bullets, button, fold, link, text_box
from pulleycalc.web.file_names import file_name
from pulleycalc.web.links import design_link
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.request_slot import SENDING, RequestSlot, emptied
from pulleycalc.web.stored_keys import SENT

from .received import open_received
from .request_outcomes import MAILED, NEEDS_ANOTHER_WAY, outcome_html

_LONGEST_BOX = 120  # characters
_KEYBOARDS = {"email": "email", "phone": "tel"}
_AUTOFILL = {"contact": "name", "company": "organization", "email": "email", "phone": "tel"}
_SHORTER_MAIL = {
    Holds.PARTS: "To fit in an email, it will leave out what was checked and assumed. The link still has that.",
    Holds.LINK: "This is too long for an email. The email will have your details and the link, which opens every part.",
    Holds.NOTHING: "This is too long for an email. Save it as a file, and attach that to the email.",
}


def _box(name: str, text: str, problem: str) -> Html:
    return markup(
        '<div class="box {state}"><label for="in-{name}">{label}</label><input id="in-{name}" name="{name}" '
        'value="{text}" maxlength="{most}" enterkeyhint="next" autocomplete="{fill}" aria-describedby="note-{name}"'
        '{keyboard}{invalid}><p id="note-{name}" class="note">{problem}</p></div>',
        state="problem" if problem else "",
        name=name,
        label=WHO[name],
        text=text,
        most=_LONGEST_BOX,
        fill=_AUTOFILL[name],
        keyboard=attribute("inputmode", _KEYBOARDS.get(name, "")),
        invalid=attribute("aria-invalid", "true" if problem else ""),
        problem=problem,
    )


class RequestPage(Page):
    title = "Request a quote"
    shows_request = True

    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.slot: RequestSlot = visit.request
        self._has_tried = False  # so what is missing is now pointed out
        self._read: tuple[Project, list[Asked], Message] | None = None

    def route(self) -> str:
        return route("request")

    def _state(self) -> tuple[Project, list[Asked], Message]:
        request = self.slot.value
        if self._read is None or self._read[0] is not request:
            asked = asked_in(request, self.visit.digests)
            address = self.visit.browser.address() + request_route(request, asked)
            self._read = request, asked, Message(request, [each for each in asked if each.is_wanted], address)
        return self._read

    def _problems(self) -> dict[str, str]:
        request, asked, message = self._state()
        found = problems(request, asked)
        if len(message.link) > MAX_ROUTE:
            found["parts"] = "This is too much for one request. Remove a design, and send that one separately."
        return found

    # The view

    def _mail_button(self, message: Message, style: str) -> Html:
        """A real link, since a browser opens a mail program only for the tap itself."""
        if self._problems():
            return button("Send by email", "mail", style=style)
        return markup(
            '<a class="button {}" href="{}" data-do="mail" data-argument=""{}>Send by email</a>',
            style,
            message.mail(self.visit.host.email).link,
            attribute("target", "_blank" if self.visit.host.framed else ""),
        )

    def _ways(self, message: Message) -> Html:
        host, outcome = self.visit.host, self.slot.outcome
        if outcome == SENT:
            return actions(button("Start a new request", "clear", style="primary"), button("Save a copy", "file"))
        can_send = bool(self.visit.company.form_address) or host.framed
        ways = [button("Send", "send", style="primary")] if can_send and outcome != SENDING else []
        if host.email:
            ways.append(self._mail_button(message, "" if can_send else "primary"))
        if self.visit.browser.can_share():
            ways.append(button("Send with another app", "share"))
        ways += [button("Save as a file", "file"), button("Copy", "copy")]
        is_needed = host.email and (outcome in (MAILED, *NEEDS_ANOTHER_WAY) or not can_send)
        address = bullets([f"The address for requests is {host.email}."] if is_needed else [], "notes")
        return markup("<div>{}</div>{}{}", self._shorter_mail(message), actions(*ways), address)

    def _shorter_mail(self, message: Message) -> Html:
        mail = message.mail(self.visit.host.email)
        if not self.visit.host.email or mail.holds is Holds.ALL:
            return NOTHING
        body = fold("email-text", "What the email will say", markup('<pre class="message">{}</pre>', mail.body))
        return markup('<p class="soft">{}</p>{}', _SHORTER_MAIL[mail.holds], body)

    def _sending(self, message: Message, found: dict[str, str]) -> Html:
        visit, cautions = self.visit, list(found.values())
        if not self.slot.is_kept:
            cautions.append("This browser will not store your request. Send it or save it before you leave this page.")
        return markup(
            '<section class="card"><h2>What will be sent</h2><pre id="message" class="message">{}</pre>'
            '<p class="note">The link holds your figures and the details above.</p>'
            '<div id="outcome" class="stack" role="status" tabindex="-1">{}{}</div>'
            '<div class="stack screen">{}</div></section>',
            message.whole,
            bullets(cautions, "cautions"),
            outcome_html(self.slot.outcome, visit.host),
            self._ways(message),
        )

    def html(self) -> Html:
        request, asked, message = self._state()
        name = self.visit.host.name
        heading = markup("<h1>Request a quote{}</h1>", f" from {name}" if name else "")
        if not asked:
            said = "Your request is empty. Size a part in any calculator, then press “Request a quote”."
            return markup(
                '{}<p class="waiting">{}</p>{}', heading, said, actions(link("← Calculators", "#/", "button"))
            )
        found = self._problems() if self._has_tried else {}
        others = [link("← Add more parts", "#/", "button")]
        if self.slot.outcome != SENT:
            others.append(button("Start a new request", "clear", style="quiet"))
        return markup(
            '<article class="request stack">{}{}{}<section class="card screen"><h2>How to reach you</h2>'
            '<form class="stack" novalidate><div class="details">{}</div>{}</form></section>{}</article>',
            heading,
            actions(*others),
            join(design_html(at, each) for at, each in enumerate(asked)),
            join(_box(key, request.quote.get(key, ""), found.get(key, "")) for key in WHO),
            text_box("notes", "Notes, such as when you need it", request.details.get("notes", ""), MOST_NOTES, 2),
            self._sending(message, {key: text for key, text in found.items() if key not in WHO}),
        )

    # The edits

    def on_input(self, name: str, text: str) -> None:
        request, asked, _ = self._state()
        if name in WHO:
            request = request._replace(quote={**request.quote, name: text[:_LONGEST_BOX]})
        elif name == "notes":
            request = request.with_detail(name, text[:MOST_NOTES])
        elif name.endswith((".pick", ".quantity")):
            groups = [group for each in asked for group in each.groups]
            request = quote_edits.with_typed(request, groups, name, text, self.visit.marks)
        self.slot.change(request)

    def do_change(self, index: str) -> None:
        for item in self.slot.value.items[int(index) :][:1]:
            self.slot.being_changed = item.design
            self.visit.destination = design_link(item.design)

    def do_remove(self, index: str) -> None:
        request = self.slot.value
        if int(index) < len(request.items):
            self.slot.change(request.without_item(int(index)))
            self.visit.tell_done(f"“{request.items[int(index)].title}” is removed.")

    def do_clear(self, _: str) -> None:
        self.visit.history.change(self.slot, emptied(self.slot.value))
        self.visit.tell_done("The request is cleared.")

    def on_units(self) -> None:
        self.visit.tell("A request names each part in the units that it is sold in.")

    # The sending

    def _is_ready(self) -> bool:
        self._has_tried = True
        found = self._problems()
        self.visit.focus = "[aria-invalid]" if found.keys() & WHO else "#outcome"
        return not found

    def do_send(self, _: str) -> None:
        if self.slot.outcome in (SENDING, SENT) or not self._is_ready():
            return
        message, browser = self._state()[2], self.visit.browser
        if address := self.visit.company.form_address:
            browser.post_form(address, message.form, self.slot.begin_sending())
        else:
            browser.ask_host(json.dumps(message.event), self.slot.begin_sending())

    def do_mail(self, _: str) -> None:
        if self._is_ready():
            self.slot.record(MAILED)

    def do_share(self, _: str) -> None:
        if self._is_ready():
            message = self._state()[2]
            self.visit.browser.share_with_app(message.subject, message.whole, self.slot.begin_sending())

    def do_file(self, _: str) -> None:
        request, _asked, message = self._state()
        name = file_name(f"Request {request.quote.get(REQUEST, '')}", ".txt")
        self.visit.browser.download(name, "text/plain;charset=utf-8", message.whole)

    def do_copy(self, _: str) -> None:
        self.visit.browser.share(self._state()[2].whole)


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return open_received(visit, values) if path == ["open"] else RequestPage(visit)
