"""Builds the snippet that puts a calculator on another site, with a live preview."""

import re
from collections.abc import Mapping
from urllib.parse import urlencode

from pulleycalc import calculators
from pulleycalc.render.markup import Html, attribute, join, markup
from pulleycalc.render.route import parse, route
from pulleycalc.render.widgets import (
    actions,
    button,
    fold,
)
from pulleycalc.web.drafts import Draft
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import form
from pulleycalc.web.links import is_input
from pulleycalc.web.page import LOGO_SCHEMES, Page, Visit
from pulleycalc.worksheet.fields import Field, choice

_LOOK = ("calculators", "name", "logo", "accent", "theme")
_LISTENER = """document.querySelector("pulley-calc").addEventListener("pulleycalc:result", (event) => {
  const { ok, summary, outputs } = event.detail;
});"""


def _source(code: str) -> Html:
    """Code to read and copy. `str` makes text of it, even if it is markup."""
    return markup("<pre>{}</pre>", str(code))


class EmbedPage(Page):
    title = "Embed"

    def __init__(self, visit: Visit, values: dict[str, str]) -> None:
        super().__init__(visit)
        self.known = {name: each.title for name, each in calculators.directory().items()}
        fields = (
            choice("calculator", "Opens on", self.known, "shaft"),
            choice("start_units", "Units", {"us": "US", "si": "SI"}, "us"),
            choice("theme", "Theme", {"light": "Light", "dark": "Dark"}),
            Field("name", "Your name", kind="text"),
            Field("accent", "Accent color", kind="text", hint="Like #0a7a45"),
            Field("logo", "Your logo’s address", kind="text", hint="Starting https://"),
            Field("others", "Other calculators to offer", kind="text", hint="Like bushing, ssp, conveyor"),
            Field(
                "values",
                "Values to start with",
                kind="text",
                hint="Like face=38&load=9000, or paste a calculator’s link",
            ),
        )
        self._blank = Entries(fields, visit.units, "point")
        self.draft = visit.drafts.of("embed")
        if values:
            self._change({key: text for key, text in values.items() if key in self._blank.by_key})

    def _change(self, values: Mapping[str, str]) -> None:
        """Its whole state is its link."""
        if (link := route("embed", values)) != self.route():
            self.visit.history.change(self.draft, Draft(link, is_typed=False))

    @property
    def entries(self) -> Entries:
        return self._blank.loaded(parse(self.route())[1])

    def route(self) -> str:
        return self.draft.value.link if self.draft.value else self.place()

    def place(self) -> str:
        return route("embed")

    def _settings(self) -> tuple[dict[str, str], dict[str, str]]:
        """The element's attributes, and what is wrong. Whatever is wrong is left out of them."""
        text, problems = self.entries.shown, {}
        first, others = self.entries.chosen("calculator") or "shaft", text("others").replace(",", " ").lower().split()
        if unknown := [name for name in others if name not in self.known]:
            problems["others"] = f"There is no calculator “{unknown[0][:40]}”. Choose from {', '.join(self.known)}."
        if text("accent") and not re.fullmatch(r"#([0-9a-fA-F]{3}){1,2}", text("accent").strip()):
            problems["accent"] = "Write a # and six hex digits, like #0a7a45."
        if text("logo") and not text("logo").strip().startswith(LOGO_SCHEMES):
            problems["logo"] = "Give the image’s whole address, starting https://."
        values = parse("?" + text("values").rpartition("?")[2].strip())[1]
        units = values.pop("units", self.entries.chosen("start_units"))
        strange = [key for key in values if is_input(key) and not calculators.find(first).field_named(key)]
        if strange:
            problems["values"] = f"{self.known[first]} has no input “{min(strange)[:40]}”."
        settings = {"calculator": first, "units": units, "theme": self.entries.chosen("theme")}
        settings |= {key: text(key).strip() for key in ("name", "logo", "accent") if key not in problems}
        settings["calculators"] = ",".join(dict.fromkeys([first, *others])) if others and not unknown else ""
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

    def html(self) -> Html:
        script, address = self._snippets()
        plain = markup('<iframe src="{}" title="Pulley calculator" width="100%" height="900"></iframe>', address)
        return markup(
            '<article class="tool"><div class="heading"><h1>Embed</h1><p>Put a calculator on your own site.</p></div>'
            '<form aria-label="Settings" novalidate>{form}{clear}</form>'
            '<section class="result"><h2>Paste this into your page</h2><pre id="snippet">{script}</pre>'
            "{copy}<div>{listening}{plain}</div></section></article>"
            '<h2>Preview</h2><iframe id="preview" class="preview" title="Preview" data-src="{address}"></iframe>',
            form=form(self.entries, self._settings()[1], self.visit.folds),
            clear=actions(button("Clear", "clear", style="quiet")),
            script=script,
            copy=actions(button("Copy the snippet", "copy", style="primary")),
            listening=fold("listening", "Receive each result", _source(_LISTENER)),
            plain=fold("plain", "A plain iframe instead", _source(plain)),
            address=address,
        )

    def on_input(self, name: str, text: str) -> None:
        self._change({**parse(self.route())[1], name: text})

    def do_clear(self, _: str) -> None:
        self._change({})
        self.visit.tell_done("The form is cleared.")

    def do_copy(self, _: str) -> None:
        self.visit.browser.share(self._snippets()[0])


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return EmbedPage(visit, values)
