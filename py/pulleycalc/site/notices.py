"""The licenses of what the site carries."""

from pathlib import Path
from string import Template

from . import packages
from .archives import unzipped
from .packages import MORPHDOM, PYODIDE, PYSCRIPT, npm_files


def notices(static: Path) -> bytes:
    texts = {
        "mpl": unzipped(packages.micropip())[f"micropip-{packages.MICROPIP_VERSION}.dist-info/licenses/LICENSE"],
        "apache": npm_files(PYSCRIPT)["LICENSE"],
        "morphdom_licence": npm_files(MORPHDOM)["LICENSE"],
    }
    versions = {"pyodide": PYODIDE.version, "pyscript": PYSCRIPT.version, "morphdom": MORPHDOM.version}
    licences = {key: text.decode() for key, text in texts.items()}
    # The mark makes a browser read it as UTF-8, whatever the host says.
    return (
        b"\xef\xbb\xbf"
        + Template((static / "NOTICES.txt").read_text("utf-8"))
        .substitute(micropip=packages.MICROPIP_VERSION, **versions, **licences)
        .encode()
    )
