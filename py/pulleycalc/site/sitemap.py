"""What search engines are told, when the build knows where the site will be."""

import re
from collections.abc import Iterable
from urllib.parse import quote

from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.worksheet.fields import InputError

from .archives import Files

_ADDRESS = re.compile(r"(https?://[a-z0-9](?:[a-z0-9.-]*[a-z0-9])?(?::[0-9]{1,5})?)(/[^\s?#<>\"\\]*)?", re.IGNORECASE)


def read_address(text: str) -> str:
    """The site's folder, ending in a slash. Empty if none is given."""
    if not text:
        return ""
    found = _ADDRESS.fullmatch(text.strip())
    if not found:
        example = "https://example.com/pulleys/"
        raise InputError({"address": f"Give the site’s whole address, such as {example}, with no ? or # part."})
    folder = (found[2] or "").removesuffix("/index.html").rstrip("/")
    return f"{found[1].lower()}{quote(folder, safe='/%', errors='replace')}/"


def _url(address: str, path: str) -> str:
    return address if path == "index.html" else address + path


def canonical(address: str, path: str) -> Html:
    return markup('<link rel="canonical" href="{}">\n', _url(address, path)) if address else NOTHING


def for_crawlers(address: str, pages: Iterable[str]) -> Files:
    if not address:
        return {}
    entries = join(markup("<url><loc>{}</loc></url>\n", _url(address, path)) for path in pages)
    sitemap = markup(
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n{}</urlset>\n',
        entries,
    )
    files = {"sitemap.xml": sitemap.encode()}
    if not address.partition("://")[2].partition("/")[2]:  # a crawler reads robots.txt only at a host's root
        files["robots.txt"] = f"User-agent: *\nAllow: /\nSitemap: {address}sitemap.xml\n".encode()
    return files
