"""The Embed page picks calculators by name."""

import re

from pulleycalc import names
from tests.support import Tab


def test_checked_calculators_are_offered_and_kept_in_the_link():
    tab = Tab("#/embed?others=crown, nonsense")
    listed = re.findall(r'name="offer\.([^"]*)"', tab.browser.html)
    assert listed[:5] == ["drive-tension", "ssp", "v-flat", "overhung", "crown"]
    assert sorted([*listed, "shaft"]) == names() and 'name="offer.crown" value="yes" checked' in tab.browser.html
    tab.type("offer.bushing", "yes")
    tab.type("offer.ssp", "yes")
    tab.type("offer.crown", "")
    again = tab.reloaded()
    again.press("copy")
    assert 'calculators="shaft,ssp,bushing"' in again.browser.shared
