"""All that makes a built site a company's own: its name, colors, logo, icons and stock."""

import json
from typing import NamedTuple
from urllib.parse import urlsplit

from pulleycalc.jobs.company import Company
from pulleycalc.render.markup import Html, escape, markup
from pulleycalc.resources import ROOT
from pulleycalc.stock.inventory import Inventory
from pulleycalc.web.page import Host

from .archives import Files, fingerprint
from .company_file import CompanyFile
from .logos import Logo, centered, data_url, draw, read_logo

STOCK_FILE = "stock.json"  # in its pack, which the browser unpacks into /core
_ICONS = ROOT / "static/icons"
_MASTHEAD = "#16222e"
# Each icon's side, and how much of it a logo takes. A launcher may crop a maskable one to a circle.
_ICON_SIZES = {"icon-192": (192, 0.84), "icon-512": (512, 0.84), "maskable-512": (512, 0.62)}
_LIGHT_CARD, _DARK_CARD = 1.0, 0.015  # the luminance of a card in each theme
_LEAST_CONTRAST = 2  # of a button against its card


class Branding(NamedTuple):
    company: Company = Company()
    accent: str = ""
    logo_ground: str = "#fff"
    files: Files | None = None  # its own logo and icons
    stock: Inventory | None = None  # as it is published

    @property
    def name(self) -> str:
        return self.company.name or "pulleycalc"

    @property
    def host(self) -> Host:
        return Host(name=self.company.name, logo=self.company.logo, company=self.company)

    @property
    def settings(self) -> str:
        """For a page that is rendered ahead of time."""
        return json.dumps({"company": self.company._asdict()})

    @property
    def fixed(self) -> dict[str, object]:
        """The settings that the browser gives Python."""
        fixed: dict[str, object] = {"company": self.company._asdict()} if self.company.name else {}
        return fixed | ({"stockFile": f"/core/{STOCK_FILE}"} if self.stock else {})

    def icon_link(self, up: str = "") -> Html:
        if self.files:
            return markup('<link rel="icon" href="{}icons/icon-192.png" type="image/png">', up)
        return markup('<link rel="icon" href="{}icons/icon.svg" type="image/svg+xml">', up)

    @property
    def page_parts(self) -> dict[str, str]:
        """For a page's template. Its policy lets it reach the form's host, and no other."""
        form = urlsplit(self.company.form_address)
        return {
            "site_name": escape(self.name),
            "color": self.accent or _MASTHEAD,
            "icon": self.icon_link(),
            "form_origin": f" {form.scheme}://{form.netloc}" if form.netloc else "",
        }

    def manifest(self, usual: bytes) -> bytes:
        if not self.company.name:
            return usual
        manifest = json.loads(usual) | {"name": self.name, "short_name": self.company.short_name or self.name}
        manifest["theme_color"] = self.accent or _MASTHEAD
        if self.files:
            manifest["icons"] = [icon for icon in manifest["icons"] if icon["src"] in self.files]
        return json.dumps(manifest, indent=2).encode()

    @property
    def styles(self) -> bytes:
        """For the end of the page's style sheet. A button keeps the usual color where the company's would not show."""
        rules = [f":root {{ --logo-ground: {self.logo_ground}; }}"] if self.company.logo else []
        if self.accent:
            luminance = _luminance(self.accent)
            on_it = "#000" if luminance > 0.18 else "#fff"
            masthead = f"--masthead: {self.accent}; --on-masthead: {on_it};"
            light, dark = (
                f"--accent: {self.accent}; --on-accent: {on_it};" if _stands_out(luminance, card) else ""
                for card in (_LIGHT_CARD, _DARK_CARD)
            )
            rules += [
                f":root {{ {masthead} {light} }}",
                f'@media screen {{ :root[data-theme="dark"] {{ {masthead} {dark} }} }}',
                "@media screen and (prefers-color-scheme: dark) {",
                f'  :root:not([data-theme="light"]) {{ {masthead} {dark} }}',
                "}",
            ]
        return "".join(f"{rule}\n" for rule in rules).encode()


def _luminance(color: str) -> float:
    red, green, blue = (((int(color[at : at + 2], 16) / 255 + 0.055) / 1.055) ** 2.4 for at in (1, 3, 5))
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


def _stands_out(luminance: float, against: float) -> bool:
    return (max(luminance, against) + 0.05) / (min(luminance, against) + 0.05) >= _LEAST_CONTRAST


def _ground(logo: Logo | None, accent: str) -> str:
    if not (logo and logo.is_pale):
        return "#fff"
    return accent if accent and _luminance(accent) < 0.3 else _MASTHEAD


def _icons(logo: Logo | None, accent: str) -> dict[str, bytes]:
    """With no logo, they are our own in the company's color."""
    if logo:
        return {
            name: centered(logo.pixels, side, side, share, _ground(logo, accent))
            for name, (side, share) in _ICON_SIZES.items()
        }
    own = (_ICONS / "icon.svg").read_text("utf-8").replace(_MASTHEAD, accent)
    if _luminance(accent) > 0.3:
        own = own.replace("#fff", _MASTHEAD).replace("#ffb938", _MASTHEAD)
    address = data_url(own.encode(), "svg")
    return {name: centered(address, side, side, share + 0.16, accent) for name, (side, share) in _ICON_SIZES.items()}


def branding_for(given: CompanyFile, inventory: Inventory | None) -> Branding:
    """Raises InputError if a logo is no image."""
    logo = read_logo(given.logo, "logo") if given.logo else None
    icon = read_logo(given.icon, "icon") if given.icon else logo
    company, ground, files = given.company, _ground(logo, given.accent), {}
    if icon or given.accent:
        small = {"small": centered(logo.pixels, 330, 105, 0.94, ground)} if logo else {}
        drawn = draw(_icons(icon, given.accent) | small)
        files = {f"icons/{name}.png": drawn[f"{name}.png"] for name in _ICON_SIZES}
        if logo:
            path = f"logo-{fingerprint({'': logo.content})}.{logo.ending}"
            files[path] = logo.content
            company = company._replace(logo=path, drawing_logo=data_url(drawn["small.png"], "png"))
    stock = inventory and inventory.for_the_public(given.show_prices, given.show_quantities)
    return Branding(company, given.accent, ground, files, stock)
