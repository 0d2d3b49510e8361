"""Assembles the site. Whatever changes between versions has its hash in its path, so versions cannot mix."""

import json
from pathlib import Path
from string import Template

from pulleycalc.render.markup import Html, markup
from pulleycalc.resources import ROOT

from . import BuildError, packages
from .archives import WHEEL, Files, fingerprint, hashes, read_folder, under, wheel, write_folder
from .bytecode import compiled
from .notices import notices
from .packages import MICROPIP_WHEEL, MORPHDOM, PYODIDE, PYSCRIPT, npm_files
from .prerender import page_names, stand_ins, whole_page

STATIC = ROOT / "static"
_INVENTORY = "pulleycalc-files.txt"
_ENGINE = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")


def _fill(template: Path, **values: str) -> bytes:
    return Template(template.read_text("utf-8")).substitute(values).encode()


def _lock(with_micropip: bool) -> dict[str, object]:
    """Pyodide's package list, cut to what the site has."""
    lock = json.loads(npm_files(PYODIDE)["pyodide-lock.json"])
    pinned = {"file_name": MICROPIP_WHEEL, "sha256": packages.MICROPIP_SHA256, "version": packages.MICROPIP_VERSION}
    return {
        "info": lock["info"],
        "packages": {"micropip": lock["packages"]["micropip"] | pinned} if with_micropip else {},
    }


def _runtime() -> tuple[str, Files, Files]:
    """Its folder, the files that the calculators need, and those that only the workbench does."""
    pyodide = npm_files(PYODIDE)
    engine = {name: pyodide[name] for name in _ENGINE}
    rest = {
        "python_stdlib.zip": pyodide["python_stdlib.zip"],
        "pyodide-lock.json": json.dumps(_lock(True)).encode(),
        MICROPIP_WHEEL: packages.micropip(),
    }
    folder = f"runtime-{fingerprint(engine | rest)}"
    return folder, under(folder, engine), under(folder, rest)


def _calculators(runtime: str, engine: Files) -> tuple[str, Files]:
    """The app's folder, and every file of the calculators' page but the engine."""
    bytecode = compiled()
    paths = {part: f"{part}-{fingerprint({part: content})}.pack" for part, content in bytecode.items()}
    files = {paths[part]: content for part, content in bytecode.items()}
    sizes = {path: len(content) for path, content in (engine | files).items() if not path.endswith(".mjs")}
    facts = {"runtime": runtime, **paths, "sizes": sizes, "lock": _lock(False), "pages": page_names()}
    app = read_folder(STATIC / "app") | under("pages", stand_ins())
    app["build.js"] = f"export default {json.dumps(facts)};\n".encode()
    app["morphdom.js"] = npm_files(MORPHDOM)["dist/morphdom-esm.js"]
    folder = f"app-{fingerprint(app)}"
    scripts = [name for name in app if name.endswith(".js")]
    preloads = "\n".join(markup('<link rel="modulepreload" href="{}/{}">', folder, name) for name in scripts)
    files["index.html"] = _fill(ROOT / "index.html", app=folder, preloads=preloads, page=whole_page("home", "us"))
    return folder, files | under(folder, app)


def _example(source: bytes) -> Html:
    title, _, code = source.decode().replace("\r\n", "\n").partition("\n\n")
    # A browser reads no entities in a script, so the example, which is our own file, goes in as it is.
    return markup(
        '<section class="card"><h2>{}</h2><script type="py-editor" env="bench">\n{}</script></section>',
        title.strip('"'),
        Html(code),
    )


def _workbench(app: str, runtime: str) -> tuple[bytes, Files]:
    """Its page, and the files that load only when it is opened."""
    source = STATIC / "workbench"
    files = {name: (source / name).read_bytes() for name in ("workbench.js", "workbench.css")} | {WHEEL: wheel()}
    for name, content in npm_files(PYSCRIPT).items():
        if name.startswith("dist/") and not name.endswith(".map") and not name.startswith("dist/xterm"):
            files[name.replace("dist/", "pyscript/", 1)] = content
    folder = f"workbench-{fingerprint(files)}"
    examples = "\n".join(map(_example, read_folder(source / "examples", "*.py").values()))
    page = _fill(source / "workbench.html", app=app, runtime=runtime, workbench=folder, wheel=WHEEL, examples=examples)
    return page, under(folder, files)


def site_files() -> Files:
    runtime, engine, full_runtime = _runtime()
    app, core = _calculators(runtime, engine)
    page, workbench = _workbench(app, runtime)
    workbench |= full_runtime
    core |= (
        engine
        | under("icons", read_folder(STATIC / "icons"))
        | {"workbench.html": page, "NOTICES.txt": notices(STATIC)}
    )
    core |= {name: (STATIC / name).read_bytes() for name in ("embed.js", "manifest.webmanifest")}
    worker = (STATIC / "sw.js").read_bytes()
    version = fingerprint(core | workbench | {"sw.js": worker})
    facts = json.dumps({"version": version, "core": hashes(core), "workbench": hashes(workbench)})
    return core | workbench | {"sw.js": f"const BUILD = {facts};\n".encode() + worker, ".nojekyll": b""}


def _clear(folder: Path) -> None:
    """Remove what an earlier build wrote, and nothing else."""
    for name in (folder / _INVENTORY).read_text("utf-8").splitlines():
        path = (folder / name).resolve()
        if folder in path.parents:
            path.unlink(missing_ok=True)
            for parent in path.parents:
                if parent == folder or not parent.is_dir() or any(parent.iterdir()):
                    break
                parent.rmdir()


def build(folder: Path) -> int:
    """Write the site, and return how many files it has."""
    folder = folder.resolve()
    files = site_files()
    if (folder / _INVENTORY).is_file():
        _clear(folder)
    elif clash := next((name for name in files if name != ".nojekyll" and (folder / name).exists()), None):
        raise BuildError(f"{folder} already has a {clash} that pulleycalc did not build. Choose an empty folder.")
    write_folder(folder, {_INVENTORY: "\n".join(sorted(files)).encode()} | files)
    return len(files)
