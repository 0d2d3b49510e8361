"""The licenses of what the site carries."""

from pathlib import Path
from string import Template

from . import packages
from .archives import unzipped
from .packages import MORPHDOM, PYODIDE, PYSCRIPT, npm_files

_BUNDLED = "src/3rd-party-licenses/"


def _bundled_in_pyscript() -> bytes:
    sections = []
    for path, text in sorted(npm_files(PYSCRIPT).items()):
        if path.startswith(_BUNDLED):
            title = f"{path.removeprefix(_BUNDLED).partition('.')[0]}, as PyScript gives it"
            sections.append(f"{title}\n{'-' * len(title)}\n\n".encode() + text.strip() + b"\n")
    return b"\n\n".join(sections)


def notices(static: Path) -> bytes:
    libraries = packages.sheet_libraries()
    et_xmlfile = f"et_xmlfile-{packages.ET_XMLFILE_VERSION}.dist-info"
    texts = {
        "openpyxl_license": libraries[f"openpyxl-{packages.OPENPYXL_VERSION}.dist-info/LICENCE.rst"],
        "et_xmlfile_license": libraries[f"{et_xmlfile}/LICENCE.rst"] + libraries[f"{et_xmlfile}/LICENCE.python"],
        "mpl": unzipped(packages.micropip())[f"micropip-{packages.MICROPIP_VERSION}.dist-info/licenses/LICENSE"],
        "apache": npm_files(PYSCRIPT)["LICENSE"],
        "bundled": _bundled_in_pyscript(),
        "morphdom_license": npm_files(MORPHDOM)["LICENSE"],
    }
    versions = {"pyodide": PYODIDE.version, "pyscript": PYSCRIPT.version, "morphdom": MORPHDOM.version}
    versions |= {"openpyxl": packages.OPENPYXL_VERSION, "et_xmlfile": packages.ET_XMLFILE_VERSION}
    licenses = {key: text.decode() for key, text in texts.items()}
    # The mark makes a browser read it as UTF-8, whatever the host says.
    return (
        b"\xef\xbb\xbf"
        + Template((static / "NOTICES.txt").read_text("utf-8"))
        .substitute(micropip=packages.MICROPIP_VERSION, **versions, **licenses)
        .encode()
    )
