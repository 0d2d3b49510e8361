"""Remakes the math font, a subset of STIX Two Math. The same pinned packages give the same bytes."""

import io
import string
import unicodedata

from fontTools import subset  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

from pulleycalc.resources import ROOT
from pulleycalc.site.packages import Package, npm_files

SOURCE = Package(
    "@fontsource/stix-two-math",
    "5.3.0",
    "negoeozw6VSXjZMozwKRSm/dhCQT62csZcuea9I8KYqPaZq/8KbbBBrA02ZHF7AyuR5mVML/p+q0bwFuSIf2GQ==",
)
FONT = ROOT / "static/app/math.woff2"
# Under the Open Font License a subset is a modified font, so it does not pass under the original's name.
FAMILY = "pulleycalc Math"
LETTERS = string.ascii_letters + "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΣΦΨΩ"
SIGNS = string.digits + " !%'()*+,-./:<=>[]_|°²³·×−′″√∞µ⁴\u00a0\u202f"


def italic(letter: str) -> str:
    """The character that a browser draws for a letter that is alone in an <mi>."""
    if letter == "h":  # Unicode had this one already, so the italic alphabet has a hole here
        return "\N{PLANCK CONSTANT}"
    _, case, _, name = unicodedata.name(letter).split(maxsplit=3)
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {case} {name}")


def made() -> bytes:
    whole = npm_files(SOURCE)["files/stix-two-math-latin-400-normal.woff2"]
    font = TTFont(io.BytesIO(whole), recalcTimestamp=False)
    # The subsetter keeps the MATH table, and the larger radicals and brackets that it names.
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=["kern"], name_IDs=["*"]))
    cutter.populate(text=LETTERS + "".join(map(italic, LETTERS)) + SIGNS)
    cutter.subset(font)
    names = {1: FAMILY, 3: FAMILY, 4: FAMILY, 6: FAMILY.replace(" ", "-")}
    for record in font["name"].names:
        record.string = names.get(record.nameID, record.string)
    font.save(written := io.BytesIO())
    return written.getvalue()


if __name__ == "__main__":
    print(f"Wrote {FONT.write_bytes(made()):,} bytes to {FONT.relative_to(ROOT)}")
