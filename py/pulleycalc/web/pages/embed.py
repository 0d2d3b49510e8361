"""Builds the snippet that puts a calculator on another site, with a live preview."""

import re
from collections.abc import Mapping
from urllib.parse import urlencode

from pulleycalc import calculators
from pulleycalc.jobs.company import is_email
from pulleycalc.render.markup import Html, attribute, join, markup
from pulleycalc.render.route import parse, route
from pulleycalc.render.widgets import (
    actions,
    button,
    check_box,
    fold,
)
from pulleycalc.web.drafts import Draft
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import form
from pulleycalc.web.leading_tasks import FIRST_CALCULATORS
from pulleycalc.web.links import is_input
from pulleycalc.web.page import LOGO_SCHEMES, Page, Visit
from pulleycalc.worksheet.fields import Field, choice

_LOOK = ("calculators", "name", "logo", "email", "accent", "theme")
_OFFER = "offer."  # before a calculator's name, in that of its check box
_LISTENER = """document.querySelector("pulley-calc").addEventListener("pulleycalc:result", (event) => {
  const { ok, summary, outputs } = event.detail;
});"""


def _source(code: str) -> Html:
    """Code to read and copy. `str` makes text of it, even if it is markup."""
    return markup("<pre>{}</pre>", str(code))


def _titles() -> dict[str, str]:
    """Each calculator's, in the home page's order."""
    listed = calculators.directory()
    by_task = sorted(listed, key=lambda name: calculators.TASKS.index(listed[name].task))
    return {name: listed[name].title for name in (*FIRST_CALCULATORS, "pulley", "conveyor", *by_task)}


class EmbedPage(Page):
    title = "Embed"

    def __init__(self, visit: Visit, values: dict[str, str]) -> None:
        super().__init__(visit)
        self.known = _titles()
        fields = (
            choice("calculator", "Calculator", self.known, "shaft"),
            choice("start_units", "Units", {"us": "US", "si": "SI"}, "us"),
            choice("theme", "Theme", {"light": "Light", "dark": "Dark"}),
            Field("name", "Company name", kind="text"),
            Field("accent", "Accent color", kind="text", hint="A hex color, like #0a7a45"),
            Field("logo", "Logo URL", kind="text", hint="Starts with https://"),
            Field("email", "Email for quote requests", kind="text"),
            Field(
                "values",
                "Starting values",
                kind="text",
                hint="Paste a link from that calculator",
            ),
        )
        fixed = ("name", "logo", "email") if visit.company.name else ()  # a company's site keeps its own
        self._blank = Entries(tuple(field for field in fields if field.key not in fixed), visit.units, "point")
        self.draft = visit.drafts.of("embed")
        if values:
            self._change({key: text for key, text in values.items() if key in (*self._blank.by_key, "others")})

    def _change(self, values: Mapping[str, str]) -> None:
        """Its whole state is its link."""
        if (link := route("embed", values)) != self.route():
            self.visit.history.change(self.draft, Draft(link, is_typed=False))

    @property
    def entries(self) -> Entries:
        return self._blank.loaded({key: text for key, text in parse(self.route())[1].items() if key != "others"})

    @property
    def others(self) -> list[str]:
        """The calculators that are checked."""
        named = parse(self.route())[1].get("others", "").replace(",", " ").lower().split()
        return [name for name in dict.fromkeys(named) if name in self.known]

    def route(self) -> str:
        return self.draft.value.link if self.draft.value else self.place()

    def place(self) -> str:
        return route("embed")

    def _settings(self) -> tuple[dict[str, str], dict[str, str]]:
        """The element's attributes, and what is wrong. Whatever is wrong is left out of them."""
        entries, problems = self.entries, {}

        def text(key: str) -> str:
            return entries.shown(key) if key in entries.by_key else ""

        first = self.entries.chosen("calculator") or "shaft"
        others = [name for name in self.others if name != first]
        if text("accent") and not re.fullmatch(r"#([0-9a-fA-F]{3}){1,2}", text("accent").strip()):
            problems["accent"] = "Type a # and six hex digits, like #0a7a45."
        if text("logo") and not text("logo").strip().startswith(LOGO_SCHEMES):
            problems["logo"] = "Type the image’s full address, starting with https://."
        if text("email") and not is_email(text("email").strip()):
            problems["email"] = "Type one whole address, like sales@example.com."
        values = parse("?" + text("values").rpartition("?")[2].strip())[1]
        units = values.pop("units", self.entries.chosen("start_units"))
        strange = [key for key in values if is_input(key) and not calculators.find(first).field_named(key)]
        if strange:
            problems["values"] = f"{self.known[first]} has no input “{min(strange)[:40]}”."
        settings = {"calculator": first, "units": units, "theme": self.entries.chosen("theme")}
        settings |= {key: text(key).strip() for key in ("name", "logo", "email", "accent") if key not in problems}
        settings["calculators"] = ",".join([first, *others]) if others else ""
        settings["values"] = "" if "values" in problems else route("", values).partition("?")[2]
        return {key: value for key, value in settings.items() if value}, problems

    def _snippets(self) -> tuple[str, str]:
        """The element with its script, as text to paste, and the address for a plain iframe."""
        settings, site = self._settings()[0], self.visit.browser.address()
        script = markup(
            '<script src="{}embed.js" defer></script>\n<pulley-calc{}></pulley-calc>',
            site,
            # With `src`, it still finds the site after a caching plug-in has copied the script elsewhere.
            join(attribute(key, value) for key, value in (settings | {"src": site}).items()),
        )
        look = {"calculators": settings["calculator"]} | {key: settings[key] for key in _LOOK if key in settings}
        _, values = parse("?" + settings.get("values", ""))
        start = route(settings["calculator"], values | {"units": settings.get("units", "")})
        return str(script), f"{site}?{urlencode(look, errors='replace')}{start}"

    def _offered(self) -> Html:
        first, others = self._settings()[0]["calculator"], self.others
        boxes = join(
            check_box(_OFFER + name, title, name in others) for name, title in self.known.items() if name != first
        )
        return markup('<fieldset class="offer"><legend>Other calculators to offer</legend>{}</fieldset>', boxes)

    def html(self) -> Html:
        script, address = self._snippets()
        plain = markup('<iframe src="{}" title="Pulley calculator" width="100%" height="900"></iframe>', address)
        return markup(
            '<article class="tool"><div class="heading"><h1>Embed</h1><p>Put a calculator on your website.</p></div>'
            '<form aria-label="Settings" novalidate>{form}{offered}{clear}</form>'
            '<section class="result"><h2>Paste this into your page</h2><pre id="snippet">{script}</pre>'
            "{copy}<div>{listening}{plain}</div></section></article>"
            '<h2>Preview</h2><iframe id="preview" class="preview" title="Preview" data-src="{address}"></iframe>',
            form=form(self.entries, self._settings()[1], self.visit.folds),
            offered=self._offered(),
            clear=actions(button("Clear", "clear", style="quiet")),
            script=script,
            copy=actions(button("Copy the code", "copy", style="primary")),
            listening=fold("listening", "Send results to your own script", _source(_LISTENER)),
            plain=fold("plain", "Use a plain iframe instead", _source(plain)),
            address=address,
        )

    def on_input(self, name: str, text: str) -> None:
        if name.startswith(_OFFER):
            checked = dict.fromkeys(self.others, True) | {name.removeprefix(_OFFER): bool(text)}
            name, text = "others", ",".join(each for each in self.known if checked.get(each))
        self._change({**parse(self.route())[1], name: text})

    def do_clear(self, _: str) -> None:
        self._change({})
        self.visit.tell_done("Form cleared.")

    def do_copy(self, _: str) -> None:
        self.visit.browser.share(self._snippets()[0])


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return EmbedPage(visit, values)
