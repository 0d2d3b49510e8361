"""What a visitor is told after pressing Send. Only an answer from the other end is called sent."""

from pulleycalc.jobs.company import Company
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.web.request_slot import SENT

SENDING, UNCONFIRMED, MAILED = "sending", "unconfirmed", "mailed"
_ANOTHER_WAY = "send it another way below"
# By the word that static/app/requests.js reports: a style, a heading and a sentence.
_OUTCOMES = {
    SENDING: ("plain", "Sending…", "Wait here for the answer."),
    SENT: ("pass", "Sent", "{who} has received your request."),
    "offline": ("fail", "Not sent", "You are offline. Send it again when you have a connection."),
    "refused": ("fail", "Not sent", f"The website did not accept it. Try again, or {_ANOTHER_WAY}."),
    UNCONFIRMED: ("ask", "Not confirmed", f"We got no answer, so it may not have arrived. To be sure, {_ANOTHER_WAY}."),
    MAILED: ("ask", "Finish in your email", f"Press Send in your email program. If none opened, {_ANOTHER_WAY}."),
    "shared": ("ask", "Finish in the other app", "We cannot tell whether that app sent it."),
    "not-shared": ("fail", "Not sent", f"It was not passed to another app. Try again, or {_ANOTHER_WAY}."),
}
NEEDS_ANOTHER_WAY = {"offline", "refused", UNCONFIRMED, "not-shared"}


def outcome_html(outcome: str, company: Company, receiver: str) -> Html:
    if outcome not in _OUTCOMES:
        return NOTHING
    style, heading, sentence = _OUTCOMES[outcome]
    said = sentence.replace("{who}", receiver or "This website")
    if outcome in NEEDS_ANOTHER_WAY:
        said += " Your request is still here." + (f" You can also call {company.phone}." if company.phone else "")
    return markup('<div class="answer {}"><span class="verdict">{}</span><p>{}</p></div>', style, heading, said)
