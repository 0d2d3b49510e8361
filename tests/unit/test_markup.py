"""A user's text is never markup: the `Html` type, the rules that keep it sound, and every way in for a text."""

import ast
import csv
import io
import json
import re
from html import unescape
from html.parser import HTMLParser
from string import Formatter
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pulleycalc import names
from pulleycalc.calculators import find
from pulleycalc.calculators.conveyor_form import CONVEYOR_FIELDS
from pulleycalc.calculators.pulley_fields import PULLEY_FIELDS
from pulleycalc.jobs.project import DETAILS
from pulleycalc.render.markup import Html, attribute, escape, flag, join, markup, prose
from pulleycalc.render.route import route
from pulleycalc.render.svg import figure_html
from pulleycalc.render.widgets import link
from pulleycalc.resources import PACKAGE
from pulleycalc.worksheet.figure import Figure
from tests.support import TESTS, Tab

# Unescaped, it makes an attribute or an element named zz, wherever it lands. It is short, since messages cut texts.
MARKUP = '" zz="</textarea><zz>{0}&'
CONVEYOR = {"layout": "gravity", "belt_width": "36", "belt_speed": "300", "power": "50"}
CONVEYOR_PAGES = ("conveyor", "conveyor/report", "conveyor/quote")


class Names(HTMLParser):
    """The names of a page's elements and attributes."""

    def __init__(self, html):
        super().__init__()
        self.found = set()
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.found |= {tag, *(name for name, _ in attributes)}


def assert_inert(html, shown=True):
    assert "<zz" not in html.lower() and "zz" not in Names(html).found
    assert "&lt;zz&gt;" in html.lower() or not shown
    assert "&lt;span" not in html and "&lt;div" not in html  # nor is the page's own markup taken for text


def opened(address, storage=None, shown=True):
    tab = Tab(address, storage)
    assert_inert(tab.browser.html, shown)
    return tab


# The type


@given(st.text() | st.text("<>&\"'{}; 3in"))
def test_any_text_comes_back_as_it_went_in(text):
    for html in (markup("{}", text), markup("{text}", text=text), escape(text), join([text]), Html() + text):
        assert type(html) is Html and unescape(html) == text and not set(html) & set('<>"')
    assert unescape(re.sub("</?span[^>]*>", "", prose(text))) == text


def test_markup_is_not_escaped_again_until_it_is_made_text():
    bold = markup("<b>{}</b>", "&")
    assert markup("<p>{}</p>", bold) == "<p><b>&amp;</b></p>"
    assert "<" + bold + ">" == "&lt;<b>&amp;</b>&gt;"
    assert markup("{}", f"{bold}!") == "&lt;b&gt;&amp;amp;&lt;/b&gt;!"


def test_numbers_take_formats_and_other_things_are_refused():
    assert markup("{:.1f} {:,}", 0.25001, 5000) == "0.3 5,000"
    with pytest.raises(AttributeError):
        markup("{}", [MARKUP])


def test_a_cached_piece_does_not_take_text_for_equal_markup():
    assert "<b>" in link(markup("<b>"), "#/")
    assert "<b>" not in link("<b>", "#/")


def test_attributes():
    assert attribute("title", '"') + flag("open", True) == ' title="&quot;" open'
    assert attribute("title", "") + flag("open", False) == ""


# The rules. mypy takes any str for a LiteralString, so they are held here.

MAY_CALL_HTML = {"render/markup.py", "render/mathml.py", "site/build.py"}


def called(node):
    if not isinstance(node, ast.Call):
        return ""
    return getattr(node.func, "id", "") or getattr(node.func, "attr", "")


def is_attributes(node):
    if called(node) == "join" and isinstance(node.args[0], ast.GeneratorExp):
        node = node.args[0].elt
    return called(node) in ("attribute", "flag")


def template_slips(call):
    template, *values = call.args
    if not isinstance(template, ast.Constant):
        yield "the template is not a literal"
        return
    arguments = {str(place): value for place, value in enumerate(values)}
    arguments |= {keyword.arg: keyword.value for keyword in call.keywords}
    before, used = "", []
    for text, name, _, conversion in Formatter().parse(template.value):
        before += text
        if name is None:
            continue
        used.append(name or str(len(used)))
        in_tag = re.search("<[^>]*$", before)
        if conversion or used[-1] not in arguments:
            yield f"{{{name}}} is not plainly one of the values"
        elif in_tag and in_tag[0].count('"') % 2 == 0 and not is_attributes(arguments[used[-1]]):
            yield f"{{{name}}} is in a tag, so it needs double quotes, attribute() or flag()"
    if set(arguments) - set(used):
        yield "a value is left out"


def slips(source, may_call_html=False):
    found = []
    for node in ast.walk(ast.parse(source)):
        if called(node) == "markup":
            found += [f"line {node.lineno}: {slip}" for slip in template_slips(node)]
        elif called(node) == "flag" and not isinstance(node.args[0], ast.Constant):
            found.append(f"line {node.lineno}: a flag's name is not a literal")
        elif called(node) == "Html" and not may_call_html:
            found.append(f"line {node.lineno}: use markup(), which escapes, not Html()")
        elif isinstance(node, ast.alias) and node.name in ("markup", "Html") and node.asname:
            found.append(f"line {node.lineno}: under another name, {node.name} would not be checked")
    return found


def test_the_code_makes_markup_only_from_literal_templates():
    found = {}
    for path in PACKAGE.rglob("*.py"):
        name, source = path.relative_to(PACKAGE).as_posix(), path.read_text("utf-8")
        if "markup" in source or "Html" in source:
            found[name] = slips(source, name in MAY_CALL_HTML)
    assert len(found) > 10
    assert {name: each for name, each in found.items() if each} == {}


@pytest.mark.parametrize(
    "source",
    [
        "markup(f'<p>{text}</p>')",
        "markup('<p>' + text)",
        "markup(text)",
        "markup('<p class={}>', text)",
        "markup(\"<p class='{}'>\", text)",
        "markup('<{}>', text)",
        "markup('<p>{0.real}</p>', text)",
        "markup('<p>{name}</p>', nmae=text)",
        "markup('<p></p>', text)",
        "flag(text, True)",
        "Html(text)",
        "from .markup import Html as Safe",
    ],
)
def test_a_slip_is_caught(source):
    assert slips(source)


# Every way in


@pytest.mark.parametrize("name", names())
def test_every_field_of_a_calculator(name):
    calculator = find(name)
    for field in calculator.fields:
        opened(route(name, calculator.example | {field.key: MARKUP}), shown=field.when is None)
    # All at once and under each choice, which brings out the fields that depend on one.
    spoiled = {field.key: MARKUP for field in calculator.fields}
    for key, choices in {field.when for field in calculator.fields if field.when}:
        for chosen in choices:
            opened(route(name, spoiled | {key: chosen}))
    opened(route(name, calculator.example | {MARKUP: MARKUP}))


@pytest.mark.parametrize("page", CONVEYOR_PAGES)
def test_every_field_of_a_conveyor_and_its_pulleys(page):
    keys = [field.key for field in CONVEYOR_FIELDS if field.row < 3] + [f"p1.{field.key}" for field in PULLEY_FIELDS]
    for key in [*keys, MARKUP, f"p1.{MARKUP}"]:
        opened(route(page, CONVEYOR | {key: MARKUP}), shown=False)


def test_a_conveyor_s_words_in_its_drawings_faults_and_working():
    words = {field.key: MARKUP for field in CONVEYOR_FIELDS if field.kind == "text" and field.key != "belt"}
    for number in range(1, 7):
        words |= {f"p{number}.{field.key}": MARKUP for field in PULLEY_FIELDS if field.key == "name"}
    values = CONVEYOR | words | {"p6.shaft": "1", "p3.style": "wing"}
    for page in CONVEYOR_PAGES:
        assert "fails" in opened(route(page, values)).text
    tab = Tab(route("conveyor", values))
    for index in (0, 5):
        tab.press("edit", index)
        for figure in re.findall('data-do="working" data-argument="([^"]*)"', tab.browser.html):
            tab.press("working", figure)
            assert_inert(tab.browser.html)


def test_every_part_of_a_drawing():
    figure = Figure(100, MARKUP)
    figure.text(0, 0, MARKUP, MARKUP, MARKUP)
    figure.circle((0, 0), 1, MARKUP, MARKUP)
    figure.arrow((0, 0), (1, 1), MARKUP, MARKUP)
    assert_inert(figure_html(figure))


@pytest.mark.parametrize("before", ["", "shaft/", "conveyor/", "catalog/", "batch/", "job/", "jobs/", "shaft?units="])
def test_a_link_s_path(before):
    opened(f"#/{before}{quote(MARKUP, safe='')}", shown=before in ("", "batch/"))


@pytest.mark.parametrize("address", ["#/", "#/catalog"])
def test_a_search(address):
    tab = Tab(address)
    tab.type("search", MARKUP)
    assert_inert(tab.browser.html)
    opened(route("catalog", {"q": MARKUP}))


@pytest.mark.parametrize("tool", ["shaft", "conveyor"])
def test_a_job_s_names_notes_and_details(tool):
    storage = {}
    tab = Tab(route(tool), storage)
    tab.press("choose_job")
    for key in ("item.name", "item.notes"):
        tab.type(key, MARKUP)
    item = tab.browser.route
    job = item.rpartition("/")[0]
    tab.go(job)
    for key in DETAILS:
        tab.type(key, MARKUP)
    for address in (item, job, f"{job}/report", "#/jobs"):
        opened(address, storage)
    chooser = Tab(route(tool), storage)
    chooser.press("choose_job")
    assert_inert(chooser.browser.html)
    for address, argument in ((job, 0), ("#/jobs", job.rpartition("/")[2])):  # each notice names what went
        tab.go(address)
        tab.press("delete", argument)
        assert_inert(tab.browser.html)


def spoiled_copies(data):
    """Copies of some JSON, each with markup in one place: a value, or a new key."""
    yield MARKUP
    if isinstance(data, dict):
        yield data | {MARKUP: MARKUP}
        for key, value in data.items():
            yield from (data | {key: each} for each in spoiled_copies(value))
    elif isinstance(data, list) and data:
        yield from ([each, *data[1:]] for each in spoiled_copies(data[0]))


@pytest.mark.parametrize("index", [0, 2], ids=["conveyor", "shaft"])
def test_every_text_of_a_job_file(index):
    data = json.loads((TESTS / "files/version-1.pulleycalc.json").read_bytes())
    item = data["items"][index]
    figure = {"value": MARKUP, "unit": MARKUP}
    item["recorded"]["results"] = {"verdict": figure, MARKUP: figure}
    if "pulleys" in item:
        item["pulleys"] = [item["pulleys"][0], item["pulleys"][-1]]  # two are quicker
    for spoiled in spoiled_copies(data | {"items": [item]}):
        tab = Tab("#/jobs")
        tab.choose_file(MARKUP, json.dumps(spoiled).encode())
        assert_inert(tab.browser.html)
        if tab.browser.storage:
            job = tab.browser.route
            for page in ("1", "report", "quote"):
                tab.go(f"{job}/{page}")
                assert_inert(tab.browser.html, shown=False)


def test_a_stored_job_s_key():
    whole = (TESTS / "files/version-1.pulleycalc.json").read_text("utf-8")
    for text in (whole, MARKUP):
        opened("#/jobs", {f"job:{MARKUP}": text})


@pytest.mark.parametrize(
    "rows",
    [
        [["load", "face", "bearing_centers", "steel"], [MARKUP, "38", "48", ""], ["9458", "38", "48", MARKUP]],
        [["load", "face", "bearing_centers", MARKUP], ["9458", "38", "48", MARKUP]],
        [[f"load ({MARKUP})", "face", "bearing_centers"], ["9458", "38", "48"]],
        [[MARKUP], [MARKUP]],
    ],
    ids=["cells", "heading", "unit", "nothing else"],
)
def test_a_batch_file(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    tab = Tab("#/batch/shaft")
    tab.choose_file(MARKUP, text.getvalue().encode())
    assert_inert(tab.browser.html)


def test_every_setting_of_the_embed_page():
    for key in Tab("#/embed").app.page.entries.by_key:
        for text in (MARKUP, f"https://{MARKUP}", f"units={MARKUP}", f"{MARKUP}=1", f"load={MARKUP}"):
            tab = opened(route("embed", {key: text}), shown=text == MARKUP)
            tab.press("copy")
            assert_inert(tab.browser.shared, shown=False)


@pytest.mark.parametrize("logo", [MARKUP, f"https://{MARKUP}"])
def test_an_embedding_site_s_settings(logo):
    assert_inert(Tab("", framed=True, name=MARKUP, logo=logo, calculators=f"shaft,{MARKUP}").browser.html)


def test_every_edit_of_a_quote_and_both_names_of_a_comparison():
    tab = Tab("#/pulley/quote?role=tail&takeup=screw&belt_width=36&belt_speed=300&power=20")
    tab.type("data", "yes")
    for name in re.findall('<(?:input|textarea) id="in-([^"]*)"', tab.browser.html):
        tab.type(name, MARKUP)
        assert_inert(tab.browser.html)
    opened(tab.browser.route)
    opened("#/jobs", tab.browser.storage)
    tab.press("save")
    job = tab.browser.route.rpartition("/")[0]
    tab.go(f"{job}/1")
    tab.type("item.name", MARKUP)
    tab.type("quantity", "")
    tab.press("compare")
    for name in ("option.a", "option.b"):
        tab.type(name, MARKUP)
    tab.type("power", "60")
    assert_inert(tab.browser.html)
    tab.go(job)
    tab.press("duplicate", 0)
    for page in ("compare", "quote", "report", "1/drawing"):
        tab.go(f"{job}/{page}")
        assert_inert(tab.browser.html)
        assert "does not open" not in tab.text


def test_no_style_sheet_or_script_needs_a_newer_browser_than_we_admit():
    """A rule with :has() in it is dropped whole before Firefox 121."""
    files = [path for ending in ("css", "js") for path in (TESTS.parent / "static").rglob(f"*.{ending}")]
    assert len(files) > 20 and [path.name for path in files if ":has(" in path.read_text("utf-8")] == []
