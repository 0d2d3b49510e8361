"""What is refused before openpyxl parses anything, since a small zip can unpack to more than a tablet holds."""

import io
import re

from .grid import HEADER_WITHIN, MAX_COLUMNS, MAX_UNPACKED, TOO_WIDE, letters, refuse, too_long

ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
DAMAGED = "This workbook is damaged, or is not an Excel workbook. Open it in Excel, and save it again as .xlsx."
# A cell with only a format closes itself, and does not count. Some programs put a prefix before each tag.
_FILLED_ROW = re.compile(rb"(?:</c>|:c>)(?:\s*<(?:\w{1,9}:)?c [^<>]*/>)*\s*</(?:\w{1,9}:)?row>")
_FAR_CELL = re.compile(rb' r="([A-Z]{2,3})[0-9]+"[^<>]*[^/<>]>| r="([A-Z]{2,3})[0-9]+">')


def refuse_old_office(content: bytes) -> None:
    if not content.startswith(OLD_OFFICE):
        return
    if "EncryptedPackage".encode("utf-16-le") in content:
        refuse("This workbook has a password. Save a copy without one.")
    refuse("This is an old .xls workbook. In Excel, use Save As and choose .xlsx.")


def _check_sheet(xml: bytes, most_rows: int) -> None:
    most = most_rows + HEADER_WITHIN
    if xml.count(b"row>") > most and len(_FILLED_ROW.findall(xml)) > most:
        refuse(too_long(most_rows))
    last = letters(MAX_COLUMNS - 1).encode()
    for found in _FAR_CELL.finditer(xml):
        column = found[1] or found[2]
        if (len(column), column) > (len(last), last):
            refuse(TOO_WIDE)


def check_limits(content: bytes, most_rows: int) -> None:
    import zipfile

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never unpacks more than an entry says it holds.
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
            refuse(f"Unpacked, it is over the limit of {MAX_UNPACKED // 10**6} MB. Copy the sheet to a new workbook.")
        names = archive.namelist()
        if "content.xml" in names or "xl/workbook.bin" in names:
            refuse("This workbook is .ods or .xlsb. Use Save As and choose .xlsx.")
        for name in names:
            if "worksheets/" in name and name.endswith(".xml"):
                with archive.open(name) as sheet:
                    _check_sheet(sheet.read(MAX_UNPACKED), most_rows)
