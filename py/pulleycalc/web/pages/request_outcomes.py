"""What a visitor is told after pressing Send. Only an answer from the other end is called sent."""

from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.web.page import Host
from pulleycalc.web.request_slot import SENDING, UNCONFIRMED
from pulleycalc.web.stored_keys import SENT

MAILED = "mailed"
# By the word that static/app/requests.js reports: a style, a heading and a sentence.
_OUTCOMES = {
    SENDING: ("plain", "Sending…", "Wait here for the answer."),
    SENT: ("pass", "Sent", "{who} has received your request."),
    "offline": ("fail", "Not sent", "You are offline. Send it again when you have a connection."),
    "refused": ("fail", "Not sent", "The website did not accept it. Try again, or {another_way}."),
    UNCONFIRMED: ("ask", "Not confirmed", "We got no answer, so it may not have arrived. To be sure, {another_way}."),
    MAILED: ("ask", "Finish in your email", "Press Send in your email program. If none opened, {another_way}."),
    "shared": ("ask", "Finish in the other app", "We cannot tell whether that app sent it."),
    "not-shared": ("fail", "Not sent", "It was not passed to another app. Try again, or {another_way}."),
}
NEEDS_ANOTHER_WAY = {"offline", "refused", UNCONFIRMED, "not-shared"}


def outcome_html(outcome: str, host: Host) -> Html:
    if outcome not in _OUTCOMES:
        return NOTHING
    style, heading, sentence = _OUTCOMES[outcome]
    another_way = "send it another way below"
    if not host.email:
        another_way = f"save it as a file, and give that to {host.name or 'the owner of this website'}"
    said = sentence.format(who=host.name or "This website", another_way=another_way)
    company = host.company
    if outcome in NEEDS_ANOTHER_WAY:
        said += " Your request is still here." + (f" You can also call {company.phone}." if company.phone else "")
    return markup('<div class="answer {}"><span class="verdict">{}</span><p>{}</p></div>', style, heading, said)
