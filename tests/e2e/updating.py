"""Later builds of the site, and taking one as an update."""

import shutil

import pytest

from pulleycalc.site import build
from pulleycalc.site.archives import under
from tests.e2e.driving import SUB_PATH

# Asks for an update, and tells how its install ended.
UPDATE = """async () => {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration.update();
  const worker = registration.installing ?? registration.waiting;
  while (worker?.state === "installing") await new Promise((done) => setTimeout(done, 50));
  return worker?.state ?? "redundant";
}"""


def rebuilt(folder, additions):
    """A real build, with these bytes added to these files of static/."""
    static = shutil.copytree(build.STATIC, folder / "static")
    for name, added in additions.items():
        (static / name).write_bytes((static / name).read_bytes() + added)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(build, "STATIC", static)
        return under(SUB_PATH, build.site_files())


def is_next(page):
    return page.evaluate("getComputedStyle(document.documentElement).getPropertyValue('--build')") == "next"


def take_update(page):
    assert page.evaluate(UPDATE) == "installed"
    with page.expect_event("load"):
        page.get_by_role("button", name="Update now").click()
