"""The distributor whose site this is. It is fixed when the site is built, and no link can change it."""

import re
from typing import NamedTuple


def is_email(text: str) -> bool:
    """One address, with nothing in it that a mail link would take for another."""
    pattern = r"[^\s@<>,;:\"()\[\]\\?]+@[\w.-]+\.[^\W\d_][\w-]+"
    return 0 < len(text) < 255 and text.isprintable() and bool(re.fullmatch(pattern, text))


class Company(NamedTuple):
    name: str = ""  # empty on a site that is nobody's
    short_name: str = ""  # for the top of the page, and the installed app
    email: str = ""
    phone: str = ""
    address: str = ""
    website: str = ""
    currency: str = ""
    terms: str = ""
    form_address: str = ""  # where a request for a quote is posted
    logo: str = ""  # its path in the site
    drawing_logo: str = ""  # a small copy as a data: URL, so that a drawing's file is whole

    @property
    def contacts(self) -> list[str]:
        return list(filter(None, (", ".join(self.address.splitlines()), self.phone, self.email)))

    @property
    def on_one_line(self) -> str:
        """For a drawing's title block."""
        return " · ".join(filter(None, (self.name, self.phone, self.email)))
