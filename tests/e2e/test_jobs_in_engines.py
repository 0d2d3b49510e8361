"""Jobs, quotes and workbooks in each engine. A file is caught in the page, since no two drivers download alike."""

import base64
import io
import json

import openpyxl

from tests.support import TESTS
from tests.workbooks import plant_workbook

LOADED = "document.documentElement.dataset.packs === 'loaded'"
CATCH_FILES = """(window.caught = [], URL.createObjectURL = (file) => {
  const reader = new FileReader();
  reader.onload = () => caught.push([file.name, reader.result.split(",")[1]]);
  reader.readAsDataURL(file);
  return "";
}, HTMLAnchorElement.prototype.click = new Proxy(HTMLAnchorElement.prototype.click, {
  apply: (click, link) => link.download || click.call(link),
}), 0)"""


def start(engine, url):
    engine.open(url)
    engine.wait(LOADED)
    engine.value(CATCH_FILES)


def press(engine, label):
    found = f"[...document.querySelectorAll('a, button')].find((each) => each.textContent === {json.dumps(label)})"
    engine.wait(f"Boolean({found})")
    engine.value(f"{found}.click()")


def shows(engine, text):
    engine.wait(f"document.querySelector('main').textContent.replaceAll('\\u00a0', ' ').includes({json.dumps(text)})")


def choose(engine, name, content):
    bytes_ = f"Uint8Array.from(atob('{base64.b64encode(content).decode()}'), (each) => each.charCodeAt(0))"
    engine.value(f"""(() => {{
      const box = document.querySelector("input[type=file]"), chosen = new DataTransfer();
      chosen.items.add(new File([{bytes_}], "{name}"));
      box.files = chosen.files;
      box.dispatchEvent(new Event("input", {{ bubbles: true }}));
    }})()""")


def caught(engine):
    name, content = engine.wait("caught.pop()")
    return name, base64.b64decode(content)


def test_a_job_is_saved_quoted_undone_reopened_and_exported(engine, server):
    start(engine, f"{server.site}#/pulley?role=tail&tension=1800&belt_width=30&belt_speed=300&units=us")
    press(engine, "Save to a job")
    press(engine, "Quote")
    shows(engine, "Request for quote")
    for name, text in {"company": "Acme", "item1.p1.pulley.price": "900", "item1.p1.quantity": "3"}.items():
        engine.type_at_end(name, text)
    shows(engine, "2,700.00")
    engine.value("document.querySelector('.history [data-do=undo]').click()")
    shows(engine, "lines: 900.00")
    press(engine, "Redo")
    start(engine, engine.value("location.href"))
    shows(engine, "2,700.00")
    press(engine, "← Back")
    shows(engine, "In this job")
    press(engine, "Export to a file")
    job = json.loads(caught(engine)[1])
    [item] = job["items"]
    assert (job["quote"]["company"], item["inputs"]["quantity"], item["lines"]["p1.pulley"]["price"]) == (
        "Acme",
        "3",
        900,
    )


def test_a_job_from_release_0_2_0_opens_with_its_prices(engine, server):
    start(engine, f"{server.site}#/jobs")
    choose(engine, "job.json", (TESTS / "files/priced-in-0.2.0.pulleycalc.json").read_bytes())
    press(engine, "Quote")
    shows(engine, "Total: USD 28,351.00")


def test_a_workbook_is_read_kept_and_written(engine, server):
    start(engine, f"{server.site}#/batch/conveyor?units=us")
    choose(engine, "plant.xlsx", plant_workbook())
    shows(engine, "Rows: 4.")
    start(engine, f"{server.site}#/batch")
    shows(engine, "Rows: 4.")
    press(engine, "Download for Excel")
    name, content = caught(engine)
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert name == "plant-results.xlsx" and book.sheetnames == ["Results", "Pulleys"] and book["Results"].max_row == 5


def test_nothing_is_green_under_a_provisional_answer(engine, server):
    start(engine, f"{server.site}#/pulley-diameter?tension=3000&belt_width=36&wrap=210&units=us")
    engine.wait("Boolean(document.querySelector('.answer.provisional'))")
    color = "(each) => getComputedStyle(each).getPropertyValue('{}')"
    colors = f"[document.querySelector('.checks'), document.body].map({color})"
    (checks, green), (_, amber) = (engine.value(colors.format(name)) for name in ("--pass", "--ask"))
    assert checks == amber != green
