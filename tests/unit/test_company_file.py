"""The company file, its logo, and what the build makes of them."""

import io
import json
import shutil

import pytest
from PIL import Image

from pulleycalc import InputError
from pulleycalc.cli import main
from pulleycalc.site.branding import branding_for
from pulleycalc.site.company_file import for_its_builder, read_company
from tests.stock_lists import read_stock
from tests.support import TESTS

SAMPLES = TESTS.parent / "samples"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{}</svg>'
SQUARE = '<rect width="9" height="9" fill="#c00"/>'


@pytest.fixture
def company(tmp_path):
    def write(text, **files):
        for name, content in files.items():
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        (tmp_path / "company.toml").write_bytes(text if isinstance(text, bytes) else f'name = "Acme"\n{text}'.encode())
        return tmp_path / "company.toml"

    return write


def picture(kind, color, mode="RGB"):
    content = io.BytesIO()
    Image.new(mode, (120, 40), color).save(content, kind)
    return content.getvalue()


@pytest.mark.parametrize(
    "line, said",
    [
        ('emial = "a@example.com"', "emial: There is no such key. Did you mean email?"),
        ('color = "#fff"', "color: There is no such key. Did you mean accent?"),
        ('accent = "green"', "accent: “green” is not a color"),
        ('accent = "#12345"', "accent: “#12345” is not a color"),
        ('accent = "#fff; } body { display: none"', "accent: "),
        ('logo = "missing.png"', "logo: There is no file “missing.png”"),
        ('inventory = "missing.csv"', "inventory: There is no file"),
        ('email = "a@example.com?bcc=b@example.com"', "email: "),
        ('email = "a@example.com\\nBcc: b@example.com"', "email: It has a line break"),
        ('website = "javascript:alert(1)"', "website: "),
        ('form_address = "http://example.com/form"', "form_address: It must start with https://"),
        ('form_address = "https://example.com;script-src *"', "form_address: "),
        ("phone = 5555550100", "phone: Put its text in quotation marks"),
        ('show_prices = "no"', "show_prices: Write true or false"),
        ("show_prices = True", "Write true or false in small letters"),
        ("[contact]", "Take out the line [contact]"),
        ("phone = “555”", "The line is: phone = “555”"),
        ("accent = #0a7a45", "The line is: accent = #0a7a45"),
    ],
)
def test_a_mistake_stops_the_build_and_is_named(company, tmp_path, capsys, line, said):
    assert main(["build", str(tmp_path / "site"), "--company", str(company(line))]) == 2
    assert said in capsys.readouterr().err and not (tmp_path / "site").exists()


def test_the_name_is_needed(company):
    with pytest.raises(InputError, match="name: It is needed"):
        read_company(company(b'email = "a@example.com"'))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_it_reads_the_same_however_notepad_saves_it(company, encoding):
    text = 'name = "Müller & Söhne"\r\nwebsite = "www.example.com"\r\naccent = "#0A5"\r\n'
    given = read_company(company(text.encode(encoding)))
    assert given.company.name == "Müller & Söhne"
    assert (given.company.website, given.accent) == ("https://www.example.com", "#00aa55")


@pytest.mark.parametrize(
    "content, said",
    [
        (b"hello", "not a PNG, JPEG or SVG"),
        (picture("GIF", "red"), "not a PNG, JPEG or SVG"),
        (picture("PNG", "red")[:40], "damaged"),
        (picture("JPEG", (0, 200, 200, 0), "CMYK"), "CMYK"),
        (SVG.format(""), "blank"),
        (SVG.format(SQUARE + "<script>alert(1)</script>"), "script"),
        (SVG.format('<rect width="9" height="9" onload="alert(1)"/>'), "script"),
        (SVG.format('<image href="other.png"/>'), "another file"),
        (b"\x89PNG" + bytes(1_000_000), "1 MB"),
    ],
    ids=range(9),
)
def test_a_logo_that_cannot_be_used_is_named(company, content, said):
    with pytest.raises(InputError, match=f"logo: .*mark.*{said}"):
        branding_for(read_company(company('logo = "mark"', mark=content)), None)


@pytest.mark.parametrize("content", [picture("PNG", "#c00"), picture("JPEG", "#c00"), SVG.format(SQUARE)], ids=range(3))
def test_the_icons_are_the_logo(company, content):
    files = branding_for(read_company(company('logo = "mark"', mark=content)), None).files
    for name, side in (("icon-192", 192), ("icon-512", 512), ("maskable-512", 512)):
        icon = Image.open(io.BytesIO(files[f"icons/{name}.png"])).convert("RGB")
        assert icon.size == (side, side) and icon.getpixel((1, 1)) == (255, 255, 255)
        assert icon.getpixel((side // 2, side // 2)) == pytest.approx((204, 0, 0), abs=3)


def test_a_white_logo_gets_a_dark_ground_and_a_white_accent_leaves_the_buttons_alone(company):
    text = 'logo = "mark"\naccent = "#fff"'
    styles = branding_for(read_company(company(text, mark=picture("PNG", "white", "RGBA"))), None).styles.decode()
    assert "--logo-ground: #16222e" in styles and ":root { --masthead: #ffffff; --on-masthead: #000;  }" in styles


def test_the_samples_are_marked_and_work(tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "own")
    given = read_company(tmp_path / "own/company.toml")
    assert all("sample" in path.read_text("utf-8")[:120].lower() for path in SAMPLES.iterdir())
    manifest = json.loads(
        branding_for(given, None).manifest((TESTS.parent / "static/manifest.webmanifest").read_bytes())
    )
    assert (manifest["name"], manifest["theme_color"]) == ("Sample Conveyor Supply", "#0a6b45")
    assert {icon["type"] for icon in manifest["icons"]} == {"image/png"}


def test_its_builder_is_told_what_is_published_and_what_is_left_of_the_sample(company):
    given = read_company(company('email = "sales@example.com"\nshow_quantities = true'))
    said = " ".join(for_its_builder(given, read_stock((SAMPLES / "stock.csv").read_bytes())))
    assert all(
        text in said for text in ("Prices are left out", "Quantities are published", "sample’s: email, inventory")
    )
