"""The built site, the wheel, and the workflow that deploys."""

import gzip
import os
import subprocess
import sys
import urllib.error
import urllib.request

import pytest

from pulleycalc.site import BuildError
from pulleycalc.site.archives import hashes, read_folder
from pulleycalc.site.build import build
from pulleycalc.site.packages import cache_folder
from tests.e2e.driving import output, started
from tests.support import TESTS
from tools.harness import OWN_HOSTS

ROOT = TESTS.parent
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def test_the_workflow_fits_github_s_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.github-workflows"]
    assert subprocess.run([*command, ROOT / ".github/workflows/pages.yml"]).returncode == 0


def test_the_site_carries_its_licences_and_no_path_of_this_machine(files):
    for wanted in ("Pyodide 314", "Mozilla Public License Version 2.0", "Apache License", "PSF", "morphdom"):
        assert wanted in files["NOTICES.txt"].decode()
    assert not [name for name, content in files.items() if os.fsencode(ROOT / "py") in content]


def test_a_build_replaces_only_its_own_files(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(BuildError, match="did not build"):
        build(tmp_path)
    (tmp_path / "index.html").rename(tmp_path / "CNAME")
    assert build(tmp_path) == build(tmp_path)
    assert (tmp_path / "CNAME").read_text() == "mine"


def test_an_installed_wheel_builds_the_same_site_and_serves_as_pages_does(tmp_path, files, profile):
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check", "-q"]
    subprocess.run([*pip, "wheel", "--no-deps", "-w", tmp_path, ROOT], check=True)
    subprocess.run(
        [*pip, "install", "--no-deps", "--target", tmp_path / "installed", *tmp_path.glob("*.whl")], check=True
    )
    # A cache with the downloads but no bytecode, so that everything is compiled afresh.
    (tmp_path / "cache").mkdir()
    for download in (path for path in cache_folder().iterdir() if path.suffix in (".tgz", ".whl")):
        (tmp_path / "cache" / download.name).write_bytes(download.read_bytes())
    settings = {"PYTHONPATH": str(tmp_path / "installed"), "PULLEYCALC_CACHE": str(tmp_path / "cache")}
    program = (
        [sys.executable, tmp_path / "installed/bin/pulleycalc"]
        if os.name == "posix"
        else [sys.executable, "-m", "pulleycalc"]
    )
    where = {"cwd": tmp_path, "env": os.environ | settings}

    subprocess.run([*program, "build", "site"], check=True, **where)
    built = read_folder(tmp_path / "site")
    del built["pulleycalc-files.txt"]
    assert hashes(built | {".nojekyll": b""}) == hashes(files)

    with subprocess.Popen([*program, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True, **where) as serving:
        try:
            url = serving.stdout.readline().split()[3]
            assert url.startswith("http://127.0.0.1:")
            OWN_HOSTS.add(url.split("/")[2])
            with DIRECT.open(urllib.request.Request(url, headers={"Accept-Encoding": "gzip"})) as response:
                assert response.headers["Access-Control-Allow-Origin"] == "*"
                assert gzip.decompress(response.read()) == files["index.html"]
                assert response.headers["Cache-Control"] == "max-age=600"
                held = {"If-None-Match": response.headers["ETag"]}
            with pytest.raises(urllib.error.HTTPError, match="304"):
                DIRECT.open(urllib.request.Request(url, headers=held))
            with DIRECT.open(urllib.request.Request(url + "embed.js", headers=held)) as response:
                assert response.read() == files["embed.js"]
            page = started(profile(service_workers="block"), url + "#/shaft?load=1000&face=38&bearing_centers=48")
            assert output(page, "load").text_content() == "1,000 lbf"
        finally:
            serving.terminate()
