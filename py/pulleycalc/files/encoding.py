"""A text file's bytes, in any encoding that Excel or a Windows editor saves."""

import codecs

GUESS = "cp1252"
# Nothing in a file says which of these it is in, so its reader is asked.
CODE_PAGES = {
    GUESS: "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp1258": "Vietnamese",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
    "cp850": "MS-DOS",
    "mac_roman": "Macintosh",
}


def unicode_form(content: bytes) -> str | None:
    """None if it is not Unicode."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # UTF-16 with no mark: plain letters have a zero byte, second in little-endian and first in big-endian.
    start = content[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        content.decode()
    except UnicodeDecodeError:
        return "utf-8-sig" if content.startswith(codecs.BOM_UTF8) else None
    return "utf-8-sig"


def decode(content: bytes) -> str:
    return content.decode(unicode_form(content) or GUESS, "replace")
