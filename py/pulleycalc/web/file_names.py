"""Names for the files that the page hands to its user."""

import re


def file_name(name: str, suffix: str) -> str:
    return (re.sub(r"\W+", "-", name).strip("-")[:60] or "pulleycalc") + suffix
