"""What the page says of whether a job is saved."""

from enum import StrEnum

from pulleycalc.render.markup import Html, markup
from pulleycalc.render.widgets import actions, bullets, button

_ROOM = "The browser allows about 5 MB for all your jobs together."
_IN_A_FRAME = "On this website, your browser may delete jobs as soon as it closes. Export a job to keep it."
_SEVEN_DAYS = "This browser deletes a site’s jobs after seven days without a visit. Export a job to keep it."


class Trouble(StrEnum):
    """Why a job is not stored."""

    FULL = "full"
    LARGE = "large"
    DENIED = "denied"
    DELETED = "deleted"
    CLEARED = "cleared"

    @property
    def cause(self) -> str:
        return _CAUSES[self]


_CAUSES = {
    Trouble.FULL: "this site’s storage is full",
    Trouble.LARGE: "it is too large for this site’s storage",
    Trouble.DENIED: "this browser does not allow storage here",
    Trouble.DELETED: "another tab deleted or replaced it",
    Trouble.CLEARED: "this site’s storage was cleared",
}
_REMEDIES = {
    Trouble.FULL: f"{_ROOM} Export and delete other jobs, or clear a large batch, to make room.",
    Trouble.LARGE: f"{_ROOM} Delete items or shorten notes to make it fit.",
}


def caution(framed: bool, forgets: bool) -> str:
    if framed:
        return _IN_A_FRAME
    return _SEVEN_DAYS if forgets else ""


def status(trouble: Trouble | None, cautioned: str, framed: bool) -> Html:
    """For the top of a job's own pages."""
    if trouble:
        state = markup('<p class="state fail">Not saved: {}.</p>', trouble.cause)
    elif cautioned:
        saved = "Kept for now." if framed else "Saved on this device."
        state = markup('<p class="state provisional">{} {}</p>', saved, cautioned)
    else:
        return markup('<p class="state screen">✓ Saved on this device</p>')
    return markup('<div class="line screen">{}{}</div>', state, actions(button("Export to a file", "export")))


def warning(key: str, name: str, trouble: Trouble, has_stored_copy: bool, is_exported: bool) -> Html:
    """For every page, while a job is not saved."""
    if is_exported:
        said = f"“{name}” is exported, but not saved here: {trouble.cause}."
        buttons = [button("Export it again", "export_job", key)]
    else:
        loss = "your latest changes" if has_stored_copy else "it"
        said = f"“{name}” is not saved: {trouble.cause}. Export it now, or you will lose {loss} when this page closes."
        buttons = [button("Export it now", "export_job", key, style="primary")]
    if trouble in (Trouble.DELETED, Trouble.CLEARED):
        buttons += [button("Save it again", "save_job", key), button("Discard it", "drop_job", key)]
    said = f"{said} {_REMEDIES.get(trouble, '')}".strip()
    return markup('<div class="line">{}{}</div>', bullets([said], "cautions"), actions(*buttons))
