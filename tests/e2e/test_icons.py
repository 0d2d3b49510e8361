import io
import json
import math

import pytest
from PIL import Image, ImageChops, ImageColor

from tools import icons

LISTED = json.loads((icons.ICONS.parent / "manifest.webmanifest").read_text("utf-8"))["icons"]


def opened(name):
    return Image.open(icons.ICONS / name).convert("RGBA")


@pytest.mark.parametrize("name", icons.SIZES)
def test_each_icon_is_the_svg_and_nothing_more(browser, name):
    side, share = icons.SIZES[name]
    assert [each["sizes"] for each in LISTED if each["src"] == f"icons/{name}"] == [f"{side}x{side}"]
    fresh = Image.open(io.BytesIO(icons.drawn(browser, side, share))).convert("RGBA")
    assert opened(name).size == fresh.size
    # Another Chromium may smooth an edge differently, but not by half of the way from the ground to white.
    assert max(most for _, most in ImageChops.difference(opened(name), fresh).getextrema()) < 110


def test_the_maskable_icon_keeps_inside_the_safe_circle():
    [source] = [each["src"] for each in LISTED if each.get("purpose") == "maskable"]
    icon = opened(source.removeprefix("icons/"))
    side, pixels, ground = icon.width, icon.load(), ImageColor.getcolor(icons.GROUND, "RGBA")
    inked = [(x + 0.5, y + 0.5) for x in range(side) for y in range(side) if pixels[x, y] != ground]
    assert 0.3 < max(math.dist(point, (side / 2, side / 2)) for point in inked) / side < 0.4
