// Stands in for Python while it loads: shows the page as the build rendered it, and keeps what is typed.
import build from "./build.js";
import { app, element, root } from "./dom.js";
import { settings } from "./host.js";
import { read } from "./storage.js";

const BLANK = new URLSearchParams("units=");

/** The values that a calculator was left with. The home page shows `drive-tension`. @param {string} name */
function draftOf(name) {
  try {
    const { link } = JSON.parse(read(`draft:${name === "home" ? "drive-tension" : name}`));
    return new URLSearchParams(settings.framed ? "" : link.split("?")[1]);
  } catch {
    return new URLSearchParams();
  }
}

export function readLink() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const values = new URLSearchParams(query);
  const units = values.get("units") ?? (query && path ? "us" : read("units") || settings.units);
  values.delete("units");
  for (const origin of ["example", "estimate", "question", "chosen"]) values.delete(origin);
  const name = path || settings.calculators.split(/[ ,]/)[0] || "home";
  const system = units.toLowerCase() === "si" ? "si" : "us";
  if ([...values].length) return { name, units: system, values };
  // A draft in the other units stays blank until Python has converted it.
  const draft = draftOf(name);
  return { name, units: system, values: draft.get("units") === (system === "si" ? "us" : "si") ? BLANK : draft };
}

/** @param {string} name @param {string} units */
async function fetchPage(name, units) {
  try {
    const response = await fetch(new URL(`pages/${name}.${units}.html`, import.meta.url));
    return response.ok ? await response.text() : "";
  } catch {
    return "";
  }
}

/** @param {string} units @param {URLSearchParams} values */
function fillIn(units, values) {
  for (const button of app.querySelectorAll("[data-do=units]")) {
    button.ariaPressed = String(button.getAttribute("data-argument") === units);
  }
  const ownValues = [...values].length > 0;
  app.classList.toggle("stale", ownValues || root.dataset.engine === "failed"); // the answer shown is the example's
  if (!ownValues) return;
  const fields = /** @type {NodeListOf<HTMLInputElement>} */ (element("main").querySelectorAll(".entry [name]"));
  // With none marked, the live page sees a difference, and picks the option that it infers.
  for (const option of element("main").querySelectorAll("option")) option.defaultSelected = false;
  for (const field of fields) field.value = values.get(field.name) ?? "";
  for (const radio of /** @type {NodeListOf<HTMLInputElement>} */ (app.querySelectorAll("input[type=radio]"))) {
    radio.checked = values.get(radio.name) === radio.value;
    radio.defaultChecked = radio.checked; // so that the live page sees a difference, and ticks the one that it infers
  }
}

export class StandIn {
  typed = new Map();
  retired = false;

  /** @type {Send} */
  handle(kind, name, value) {
    if (kind === "route") this.show(true);
    if (!["input", "typing", "watching"].includes(kind)) return;
    this.typed.set(name, value);
    if (name !== "search") app.classList.add("stale");
  }

  /** The page can be typed in before this script has loaded. */
  #keepEarlyTyping() {
    for (const box of /** @type {NodeListOf<HTMLInputElement>} */ (app.querySelectorAll(".entry input"))) {
      if (box.value !== box.defaultValue) this.handle("input", box.name, box.value);
    }
  }

  /** @param {boolean} moved */
  async show(moved) {
    const { name, units, values } = readLink();
    this.typed.clear();
    if (name === "home" && units === "us" && !moved) {
      this.#keepEarlyTyping(); // index.html has it already
      for (const [key, text] of this.typed) if (values.has("units")) values.set(key, text);
      return values.has("units") ? fillIn(units, values) : undefined;
    }
    element("main").replaceChildren();
    if (!build.pages.includes(name)) return;
    const asked = location.hash;
    const html = await fetchPage(name, units);
    if (!html || this.retired || "broken" in root.dataset || asked !== location.hash) return;
    element("main").innerHTML = html;
    fillIn(units, values);
  }
}
