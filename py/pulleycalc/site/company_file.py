"""Reads and checks a company file. docs/distributors.md lists its keys."""

import re
import tomllib
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from pulleycalc.files.encoding import decode
from pulleycalc.jobs.company import Company, is_email
from pulleycalc.stock.inventory import Inventory
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.values import nearest

_MOST_BYTES = 100_000
_LONGEST = {"name": 80, "short_name": 30, "phone": 40, "address": 200, "currency": 8, "terms": 4000}  # else 300
_TEXTS = ("name", "short_name", "email", "phone", "address", "website", "logo", "icon", "accent", "currency", "terms")
_SWITCHES = ("show_prices", "show_quantities")
_KEYS = (*_TEXTS, "inventory", "form_address", *_SWITCHES)
_OTHER_NAMES = {"color": "accent", "colour": "accent", "stock": "inventory", "url": "website", "company": "name"}
_WEB_ADDRESS = re.compile(
    r"https?://[a-z0-9](?:[a-z0-9.-]*[a-z0-9])?(?::[0-9]{1,5})?(?:[/?#][^\s<>\"\\]*)?", re.IGNORECASE
)


class CompanyFile(NamedTuple):
    company: Company = Company()
    accent: str = ""  # as #rrggbb
    logo: Path | None = None
    icon: Path | None = None
    inventory: Path | None = None
    show_prices: bool = False
    show_quantities: bool = False


def _table(path: Path) -> dict[str, object]:
    try:
        with path.open("rb") as file:
            content = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise InputError({"company": f"{path}: {error.strerror}."}) from None
    if len(content) > _MOST_BYTES:
        raise InputError({"company": f"{path} is over {_MOST_BYTES // 1000} KB, so it is not a company file."})
    text = re.sub(r"\r\n?", "\n", decode(content)).replace("\u00a0", " ")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = re.search(r"line ([0-9]+)", str(error))
        lines = text.split("\n")
        line = f" The line is: {lines[int(found[1]) - 1].strip()[:100]}" if found else ""
        advice = 'Write each line as key = "text", with straight quotation marks, each key once, and / in a path.'
        if "show_" in line:
            advice = "Write true or false in small letters, with no quotation marks."
        raise InputError({"company": f"{path}: {error}. {advice}{line}"}) from None


def _form_problem(address: str) -> str:
    if re.fullmatch(r"/(?!/)[^\s<>\"\\]*", address):
        return ""
    if not _WEB_ADDRESS.fullmatch(address):
        return "Give a whole address that starts with https://, or a path on the same site that starts with /."
    parts = urlsplit(address)
    is_private = parts.scheme == "https" or parts.hostname in ("localhost", "127.0.0.1")
    return "" if is_private else "It must start with https://, since visitors send their names to it."


def _text_problem(key: str, text: str) -> str:
    if len(text) > _LONGEST.get(key, 300):
        return f"It is longer than the limit of {_LONGEST.get(key, 300)} characters."
    if re.search(r"[\x00-\x08\x0b-\x1f\x7f]" if key in ("address", "terms") else r"[\x00-\x1f\x7f]", text):
        return "It has a line break or a control character. In a path, write / and not \\."
    if key == "email" and not is_email(text):
        return f"“{text}” is not one email address, such as sales@example.com."
    if key == "website" and not _WEB_ADDRESS.fullmatch(text):
        return f"“{text}” is not a web address, such as https://www.example.com."
    if key == "accent" and not re.fullmatch(r"#(?:[0-9a-fA-F]{3}){1,2}", text):
        return f"“{text}” is not a color. Write a # and six hex digits, such as #0a7a45."
    return _form_problem(text) if key == "form_address" else ""


def _problem(key: str, value: object) -> str:
    if key not in _KEYS:
        near = _OTHER_NAMES.get(key.lower()) or nearest(key.lower()[:60], _KEYS)
        if isinstance(value, dict):
            return f"Take out the line [{key[:60]}]. A company file has no sections."
        return "There is no such key. " + (f"Did you mean {near}?" if near else f"The keys are {', '.join(_KEYS)}.")
    if key in _SWITCHES:
        return "" if isinstance(value, bool) else "Write true or false, with no quotation marks."
    if not isinstance(value, str):
        return "Put its text in quotation marks."
    return _text_problem(key, value) if value else ""


def _tidied(key: str, value: object) -> object:
    if not isinstance(value, str):
        return value
    text = value.strip()
    is_bare_domain = key == "website" and re.match(r"[\w-]+(?:\.[\w-]+)+(?:/|$)", text)
    return f"https://{text}" if is_bare_domain else text


def read_company(path: Path) -> CompanyFile:
    """Its paths are from its own folder. Raises InputError, with each key that is wrong."""
    given = {key: _tidied(key, value) for key, value in _table(path).items()}
    problems = {key[:60]: problem for key, value in given.items() if (problem := _problem(key, value))}
    texts = {key: value for key, value in given.items() if isinstance(value, str) and value and key not in problems}
    if "name" not in texts and not any(isinstance(value, dict) for value in given.values()):
        problems.setdefault("name", 'It is needed. Add a line such as name = "Your Company".')
    files = {key: path.parent / texts[key].replace("\\", "/") for key in ("logo", "icon", "inventory") if key in texts}
    for key, file in files.items():
        if not file.is_file():
            problems[key] = f"There is no file “{texts[key]}”. It is looked for in {path.resolve().parent}."
    if problems:
        raise InputError({f"{path.name}: {key}": problem for key, problem in problems.items()})
    accent = texts.get("accent", "").lower()
    return CompanyFile(
        Company(**{key: texts[key] for key in Company._fields if key in texts and key != "logo"}),
        re.sub(r"\w", r"\g<0>\g<0>", accent) if len(accent) == 4 else accent,
        files.get("logo"),
        files.get("icon"),
        files.get("inventory"),
        *(bool(given.get(key)) for key in _SWITCHES),
    )


def _left_from_the_sample(company: Company, inventory: Inventory | None) -> list[str]:
    texts = company._asdict() | {"inventory": inventory.items[0].part_number if inventory and inventory.items else ""}
    return [
        key for key, text in texts.items() if re.search(r"^SAMPLE|Sample (?:Conv|Street)|555-0100|example\.com", text)
    ]


def for_its_builder(given: CompanyFile, inventory: Inventory | None) -> list[str]:
    """A built site is public, so its builder is told what of the stock list is in it."""
    said = []
    if inventory:
        said.append(f"Pulleys in stock, whose part numbers and sizes are published: {len(inventory.items):,}.")
        shown = given.show_prices, given.show_quantities
        for name, key, is_shown in zip(("Prices", "Quantities"), _SWITCHES, shown, strict=True):
            left_out = f"{name} are left out. To publish them, put {key} = true in the company file."
            said.append(f"{name} are published, because the company file has {key} = true." if is_shown else left_out)
        if any(shown):
            said.append("To withdraw them later, delete the site from your host before you upload a new build.")
    if left := _left_from_the_sample(given.company, inventory):
        said.append(f"These are still the sample’s: {', '.join(left)}. Change them, or delete their lines.")
    if given.company.name and not (given.company.email or given.company.form_address):
        said.append("The company file has no email and no form_address, so a visitor has nowhere to send a request.")
    return said
