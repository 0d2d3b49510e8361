// This page's side of an embed: the host's settings, and the messages to and from it.
import { root } from "./dom.js";

const query = new URLSearchParams(location.search);
const framed = parent !== window;

function usesDecimalComma() {
  try {
    return (1.5).toLocaleString(navigator.language).includes(",");
  } catch {
    return false; // some systems report a language that is no language, such as "C"
  }
}

/** @param {string} key */
const hostSetting = (key) => (framed && query.get(key)) || "";

export const settings = {
  framed,
  comma: usesDecimalComma(),
  calculators: hostSetting("calculators"),
  name: hostSetting("name"),
  logo: hostSetting("logo"),
};

// The host is whoever framed the page, and may be sandboxed, so there is no origin to name.
/** @param {string} type @param {unknown} detail */
export const post = (type, detail) => parent.postMessage({ source: "pulleycalc", type, detail }, "*");

/** @param {string} color */
function setAccent(color) {
  if (!/^#([0-9a-f]{3}){1,2}$/i.test(color)) return;
  const full = color.length === 4 ? color.replace(/\w/g, "$&$&") : color;
  const channels = [1, 3, 5].map((at) => parseInt(full.slice(at, at + 2), 16) / 255);
  const [red, green, blue] = channels.map((channel) => ((channel + 0.055) / 1.055) ** 2.4);
  const light = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
  for (const part of ["accent", "masthead"]) {
    root.style.setProperty(`--${part}`, full);
    root.style.setProperty(`--on-${part}`, light ? "#000" : "#fff");
  }
}

/** @param {Send} send */
export function joinHost(send) {
  if (!framed) return;
  root.classList.add("framed");
  const theme = query.get("theme");
  if (theme === "light" || theme === "dark") root.dataset.theme = theme;
  setAccent(query.get("accent") ?? "");
  if (settings.name) document.querySelector(".brand")?.replaceChildren(settings.name.slice(0, 80));
  if (settings.calculators) document.querySelector(".masthead nav")?.remove();
  new ResizeObserver(() => post("resize", { height: Math.ceil(document.body.offsetHeight) })).observe(document.body);
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.source !== "pulleycalc-host") return;
    if (typeof data.route !== "string" || !data.route.startsWith("#/")) return;
    history.replaceState(null, "", data.route);
    send("route", data.route);
  });
}
