"""py/dev.py, with nothing really installed."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import dev

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has apt")


def test_an_old_python_gets_as_far_as_the_message(monkeypatch):
    tree = ast.parse(Path(dev.__file__).read_text("utf-8"), feature_version=(3, 8))
    imports = [ast.unparse(node) for node in tree.body if isinstance(node, ast.Import | ast.ImportFrom)]
    assert "from __future__ import annotations" in imports and "import tomllib" not in imports
    monkeypatch.setattr(sys, "version_info", (3, 8, 18))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11"):
        dev.main("serve")


@pytest.fixture
def commands(monkeypatch, tmp_path):
    """What is run as root on a machine that has only apt. With an install goes its policy's answer for nginx."""
    policy, seen = tmp_path / "policy-rc.d", []

    def as_root(*command):
        if str(policy) in command:
            return subprocess.call(command)
        if "install" in command:
            asked = subprocess.call([policy, "--quiet", "nginx", "start"]) if policy.exists() else 0
            seen.append(f"install {command[-1]}{', not started' if asked == 101 else ''}")
        elif "update" not in command:
            seen.append(" ".join(command))
        return 0

    monkeypatch.setattr(dev, "SERVICE_POLICY", policy)
    monkeypatch.setattr(dev, "as_root", as_root)
    monkeypatch.setattr(dev, "run", lambda *command: 0)
    monkeypatch.setattr(dev.shutil, "which", lambda name, path=None: name == "apt-get")
    return seen


@on_linux
def test_missing_programs_are_installed_and_nginx_is_never_started(commands):
    dev.test()
    assert commands[1:] == [
        "install firefox-esr",
        "install nginx-light, not started",
        "update-rc.d nginx disable",
        "install libreoffice-calc",
    ]
    assert not dev.SERVICE_POLICY.exists()


@on_linux
def test_the_machine_s_own_service_policy_is_kept(commands):
    dev.SERVICE_POLICY.write_text("#!/bin/sh\n")
    dev.SERVICE_POLICY.chmod(0o755)
    dev.install_nginx()
    assert commands[-1] == "service nginx stop" and dev.SERVICE_POLICY.read_text() == "#!/bin/sh\n"


def test_programs_that_are_there_are_left_alone(commands, monkeypatch):
    monkeypatch.setattr(dev.shutil, "which", lambda name, path=None: name)
    dev.test()
    assert commands == []
