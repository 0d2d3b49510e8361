"""Run by Pyodide under Node, in /build: compiles `source` into `core`, and the modules it imports into `stdlib`."""

import ast
import importlib
import importlib.util
import json
import marshal
import sys
from pathlib import Path

BUILD = Path("/build")
# Imported only when something is first tried or goes wrong, so importing the core does not reveal them.
LATE = """difflib encodings.ascii encodings.cp1252 encodings.latin_1 encodings.utf_16 encodings.utf_16_be
encodings.utf_16_le encodings.utf_8_sig glob linecache traceback warnings"""


def write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def without_docstrings(source: bytes) -> ast.Module:
    """Docstrings would only add to the download. `optimize=2` drops them, but with the asserts, which must stay."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.ClassDef) and node.decorator_list:
            continue  # a dataclass that has no docstring spends start-up time writing one
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node):
            docstring = node.body.pop(0)
            if not node.body:
                node.body.append(ast.copy_location(ast.Pass(), docstring))
    return tree


def write_bytecode(part: str, name: str, source: bytes) -> None:
    if part == "core":
        code = compile(without_docstrings(source), name, "exec", dont_inherit=True, optimize=0)
    else:
        code = compile(source, name, "exec", dont_inherit=True, optimize=2)
    unchecked = b"\1\0\0\0" + importlib.util.source_hash(source)
    write(BUILD / part / f"{name}c", importlib.util.MAGIC_NUMBER + unchecked + marshal.dumps(code))


def compile_core() -> None:
    source = BUILD / "source"
    sys.path.insert(0, str(source))
    for path in sorted(each for each in source.rglob("*") if each.is_file()):
        name = path.relative_to(source).as_posix()
        if path.suffix == ".py":
            importlib.import_module(name.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
            write_bytecode("core", name, path.read_bytes())
        else:
            write(BUILD / "core" / name, path.read_bytes())
    directory = importlib.import_module("pulleycalc.calculators").directory()
    write(BUILD / "core/pulleycalc/bundled/directory.json", json.dumps(directory).encode())


def compile_stdlib() -> None:
    for name in LATE.split():
        importlib.import_module(name)
    used = set(sys.modules)
    import zipfile  # only now, so that it is not among them

    with zipfile.ZipFile(BUILD / "pyodide/python_stdlib.zip") as archive:
        for name in archive.namelist():
            module = name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            if name.endswith(".py") and module in used:
                write_bytecode("stdlib", name, archive.read(name))


if __name__ == "__main__":
    compile_core()
    compile_stdlib()
