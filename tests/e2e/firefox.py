"""Starts Firefox and speaks WebDriver BiDi to it, since Debian has no geckodriver."""

import itertools
import json
import os
import shutil
import subprocess
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

import websocket

# Nothing but the test's own servers is to be contacted.
SWITCHED_OFF = """
app.normandy.enabled app.shield.optoutstudies.enabled app.update.auto app.update.enabled
browser.aboutwelcome.enabled browser.discovery.enabled browser.newtab.preload browser.newtabpage.enabled
browser.newtabpage.activity-stream.feeds.telemetry browser.newtabpage.activity-stream.feeds.topsites
browser.newtabpage.activity-stream.showSponsoredTopSites browser.region.update.enabled
browser.safebrowsing.blockedURIs.enabled browser.safebrowsing.downloads.enabled browser.safebrowsing.malware.enabled
browser.safebrowsing.phishing.enabled browser.search.suggest.enabled browser.search.update
browser.shell.checkDefaultBrowser browser.topsites.contile.enabled datareporting.healthreport.uploadEnabled
datareporting.policy.dataSubmissionEnabled datareporting.usage.uploadEnabled dom.push.connection.enabled
extensions.blocklist.enabled extensions.getAddons.cache.enabled extensions.systemAddon.update.enabled
extensions.update.enabled media.gmp-manager.updateEnabled messaging-system.rsexperimentloader.enabled
network.captive-portal-service.enabled network.connectivity-service.enabled network.prefetch-next
toolkit.telemetry.enabled toolkit.telemetry.unified
"""
PREFERENCES = dict.fromkeys(SWITCHED_OFF.split(), False) | {
    "browser.region.network.url": "",
    "browser.startup.homepage_override.mstone": "ignore",
    "browser.startup.page": 0,
    "intl.accept_languages": "en-US",
    "network.dns.disabled": True,  # the servers are given by number, so this stops whatever the list above misses
    "network.proxy.allow_hijacking_localhost": True,
    "network.proxy.failover_direct": False,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.testing_localhost_is_secure_when_hijacked": True,
    "network.proxy.type": 1,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "toolkit.telemetry.server": "",
}


def _address(process, profile, patience):
    """Firefox picks a free port, and writes it in the profile."""
    deadline = time.monotonic() + patience
    while process.poll() is None and time.monotonic() < deadline:
        try:
            return "ws://{ws_host}:{ws_port}/session".format_map(
                json.loads((profile / "WebDriverBiDiServer.json").read_text("utf-8"))
            )
        except (FileNotFoundError, json.JSONDecodeError):
            time.sleep(0.05)
    raise AssertionError(f"Firefox did not start: {(profile / 'log').read_text('utf-8')}")


def _asker(connection):
    numbers = itertools.count()

    def ask(method, **params):
        number = next(numbers)
        connection.send(json.dumps({"id": number, "method": method, "params": params}))
        while (answer := json.loads(connection.recv())).get("id") != number:
            pass
        assert answer["type"] == "success", f"{method}: {answer['message']}"
        return answer["result"]

    return ask


@contextmanager
def firefox_session(patience, proxy_port):
    """Gives a function that sends one command, and returns its result."""
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    assert program, "These tests need Firefox: on Debian, firefox-esr."
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        profile = Path(folder)
        preferences = PREFERENCES | {"network.proxy.http_port": proxy_port, "network.proxy.ssl_port": proxy_port}
        lines = (f"user_pref({json.dumps(key)}, {json.dumps(value)});\n" for key, value in preferences.items())
        (profile / "user.js").write_text("".join(lines), "utf-8")
        command = [program, "--headless", "--no-remote", "--profile", folder, "--remote-debugging-port", "0"]
        # A release build ignores services.settings.server without the second of these.
        environment = os.environ | {
            "HOME": folder,
            "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1",
            "MOZ_CRASHREPORTER_DISABLE": "1",
        }
        with (
            (profile / "log").open("wb") as log,
            subprocess.Popen(command, stdout=log, stderr=log, env=environment) as process,
        ):
            try:
                address = _address(process, profile, patience)
                with closing(websocket.create_connection(address, patience, suppress_origin=True)) as connection:
                    ask = _asker(connection)
                    ask("session.new", capabilities={})
                    yield ask
            finally:
                process.terminate()
