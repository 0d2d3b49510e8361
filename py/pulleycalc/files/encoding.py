"""A text file's bytes, in any encoding that Excel or a Windows editor saves."""

import codecs


def decode(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    # UTF-16 with no mark: plain letters have a zero byte, second in little-endian and first in big-endian.
    start = content[:400]
    if start.count(0) > len(start) // 4:
        little_endian = start[1::2].count(0) > start[::2].count(0)
        return content.decode("utf-16-le" if little_endian else "utf-16-be", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")
