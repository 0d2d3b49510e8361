// <pulley-calc calculator="shaft" units="si">: a pulleycalc calculator in any page. See docs/embedding.md.
(() => {
  if (customElements.get("pulley-calc")) return;
  const script = document.currentScript?.getAttribute("src") ?? ""; // none, if a plug-in has inlined this file
  const VIEW_EVENTS = ["resize", "scroll"];
  const COLORS = ["accent", "theme"];
  const LOOK = ["calculators", "name", "logo", "email", ...COLORS];
  const START = ["calculator", "values"];
  const SYSTEMS = ["us", "si"];
  const EVENTS = ["result", "quote"];
  const MISSING = "The calculator could not be loaded. Reload this page, or tell the site’s owner.";
  const STYLE = `:host { display: block; flex: 1 1 auto; place-self: stretch; min-width: 0 }
    :host([hidden]) { display: none }`;
  // A page in another origin cannot be inspected, so only its silence shows that it is not ours.
  const PATIENCE_MS = { loading: 30_000, loaded: 3000 };

  /** @param {string} text */
  const plain = (text) => text.trim().toLowerCase();

  /** @param {string} address */
  function resolve(address) {
    try {
      return new URL(address, document.baseURI);
    } catch {
      return null;
    }
  }

  /** The site's folder, from its address or that of a file in it. @param {string} address */
  function siteAt(address) {
    const url = address ? resolve(address) : null;
    if (!url || !/^https?:$/.test(url.protocol)) return null;
    if (!/(\/|\.html|\.js)$/.test(url.pathname)) url.pathname += "/";
    return new URL(".", url);
  }
  const besideScript = siteAt(script); // now, since the host's address may change

  class PulleyCalc extends HTMLElement {
    static observedAttributes = [...LOOK, ...START, "units", "src", "sandbox"];
    #shadow = this.attachShadow({ mode: "open" });
    #frame = document.createElement("iframe");
    #notice = document.createElement("p");
    #watcher = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load());
    /** @type {URL | null} */
    #site = null;
    #seen = false;
    #heard = false; // from the page that is now in the frame
    #timer = 0;
    #place = ""; // the route that restores what the visitor has open
    #restoring = false;
    #written = ""; // the units that were in force when `values` was set, which its bare numbers keep
    #unitsDue = ""; // a switch that the frame has yet to make
    /** @type {Set<string>} */
    #changed = new Set();
    result = null;

    constructor() {
      super();
      // Styles are set through objects, which a host's content security policy allows.
      Object.assign(this.#frame.style, { display: "block", width: "100%", height: "720px", border: "0" });
      if (this.#shadow.adoptedStyleSheets) {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(STYLE);
        this.#shadow.adoptedStyleSheets = [sheet];
      }
      this.#frame.title = "Pulley calculator";
      this.#frame.allow = "clipboard-write; web-share";
      this.#frame.addEventListener("load", () => this.#seen && !this.#heard && this.#wait(PATIENCE_MS.loaded));
      this.#notice.setAttribute("role", "alert");
      this.#notice.textContent = MISSING;
      this.#shadow.append(this.#frame);
    }

    connectedCallback() {
      if (!this.isConnected) return;
      addEventListener("message", this.#receive);
      for (const type of VIEW_EVENTS) window.visualViewport?.addEventListener(type, this.#tellView);
      addEventListener("scroll", this.#tellView, { passive: true });
      this.#noteWritten();
      if (this.#seen) this.#load();
      else this.#watcher.observe(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#receive);
      for (const type of VIEW_EVENTS) window.visualViewport?.removeEventListener(type, this.#tellView);
      removeEventListener("scroll", this.#tellView);
      this.#watcher.disconnect();
      clearTimeout(this.#timer);
      if (this.#seen) this.#frame.remove(); // else it would come back at its first address
    }

    /** Having this lets `moveBefore` keep the frame running. */
    connectedMoveCallback() {}

    /** @param {string} name @param {string | null} before @param {string | null} now */
    attributeChangedCallback(name, before, now) {
      if (before === now) return;
      if (name === "values") this.#written = "";
      if (this.isConnected || this.#seen) this.#noteWritten();
      if (!this.#seen) return;
      const neverOpened = name === "units" && !this.#written; // its last value named no units
      const isWithdrawn = name === "calculators" && !this.#stillOffered();
      if (START.includes(name) || neverOpened || isWithdrawn) this.#place = "";
      if (name === "units") this.#unitsDue = this.#units();
      this.#changed.add(name);
      queueMicrotask(() => this.#update()); // attributes that are set together give one result
    }

    #update() {
      const changed = [...this.#changed];
      this.#changed.clear();
      if (!changed.length || !this.isConnected) return;
      const live = [...COLORS, "units", "values", ...(this.getAttribute("calculators") ? ["calculator"] : [])];
      if (!this.#heard || changed.some((name) => !live.includes(name))) return this.#load();
      const colors = Object.fromEntries(COLORS.map((key) => [key, this.getAttribute(key) ?? ""]));
      const route = this.#place ? undefined : this.#start();
      if (route) [this.#place, this.#restoring] = [route, false];
      const units = route || changed.includes("units") ? this.#unitsDue : "";
      this.#frame.contentWindow?.postMessage({ source: "pulleycalc-host", colors, route, units }, "*");
    }

    #values() {
      return new URLSearchParams(this.getAttribute("values") ?? "");
    }

    #units() {
      return plain(this.getAttribute("units") || this.#values().get("units") || "us");
    }

    /** It waits for the rest of the host's script, which may set `units` after `values`. */
    #noteWritten() {
      queueMicrotask(() => {
        if (SYSTEMS.includes(this.#units())) this.#written ||= this.#units();
      });
    }

    /** The route that the attributes name. It opens in the units of its numbers, and a switch to `units` is then due. */
    #start() {
      const [values, shown] = [this.#values(), this.#units()];
      const hasInputs = [...values.keys()].some((key) => key !== "units");
      const written = (hasInputs && plain(values.get("units") || this.#written)) || shown;
      this.#unitsDue = written === shown ? "" : shown;
      values.set("units", written);
      return `#/${encodeURIComponent(this.getAttribute("calculator") ?? "")}?${values}`;
    }

    #look() {
      const look = new URLSearchParams();
      for (const key of LOOK) {
        const value = this.getAttribute(key);
        if (value) look.set(key, key === "logo" ? (resolve(value)?.href ?? "") : value);
      }
      const calculator = this.getAttribute("calculator");
      if (calculator && !look.has("calculators")) look.set("calculators", calculator);
      return look;
    }

    #load() {
      const frame = this.#frame;
      const [src, sandbox] = [this.getAttribute("src"), this.getAttribute("sandbox")];
      this.#watcher.disconnect();
      this.#changed.clear();
      this.#seen = true;
      this.#heard = false;
      this.#restoring = this.#place !== "";
      this.#site = src ? siteAt(src) : besideScript;
      // A frame that is given an address while it is in the page adds to the host's history.
      this.#shadow.replaceChildren();
      if (!this.#site) return this.#giveUp();
      if (sandbox === null) frame.removeAttribute("sandbox");
      else frame.setAttribute("sandbox", sandbox);
      const [query, route] = [this.#look(), this.#place || this.#start()];
      if (this.#unitsDue) query.set("convert", this.#unitsDue);
      frame.src = `${this.#site}?${query}${route}`;
      Object.assign(frame.style, { display: "block", visibility: "hidden" }); // it may be the host's own 404 page
      this.#shadow.append(frame);
      this.#wait(PATIENCE_MS.loading);
    }

    /** Whether the calculator that the visitor has open is among those on offer. */
    #stillOffered() {
      const offered = this.#look().get("calculators");
      const open = this.#place.split(/[/?]/)[1];
      return !offered || !open || offered.split(/[ ,]+/).includes(open);
    }

    /** @param {number} milliseconds */
    #wait(milliseconds) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#giveUp(), milliseconds);
    }

    /** The frame stays, in case it is only slow. */
    #giveUp() {
      clearTimeout(this.#timer);
      this.#frame.style.display = "none";
      this.#shadow.append(this.#notice);
      console.error(`<pulley-calc>: no answer from ${this.#site ?? "any site"}. Set src to pulleycalc's address.`);
    }

    #reveal() {
      this.#heard = true;
      clearTimeout(this.#timer);
      this.#notice.remove();
      Object.assign(this.#frame.style, { display: "block", visibility: "" });
    }

    /** @param {string} type @param {any} detail */
    #announce(type, detail) {
      // A restored page repeats itself, and a second quote event could be taken for a second request.
      const restoring = this.#restoring;
      this.#restoring = false;
      if (restoring && (type === "quote" || JSON.stringify(detail) === JSON.stringify(this.result))) return;
      if (type === "result") this.result = detail;
      this.dispatchEvent(new CustomEvent(`pulleycalc:${type}`, { detail, bubbles: true, composed: true }));
    }

    /** The visitor is told that it was sent only if a listener says so, with `respondWith`. @param {any} request */
    async #passOn({ receipt, ...detail }) {
      /** @type {{ answer?: unknown }} */
      const host = {};
      const event = new CustomEvent("pulleycalc:request", { detail, bubbles: true, composed: true });
      this.dispatchEvent(
        Object.assign(event, { respondWith: (/** @type {unknown} */ given) => (host.answer = given) }),
      );
      /** @type {any} */
      const answer = await Promise.resolve(host.answer).catch(() => undefined);
      const received = typeof answer === "boolean" ? answer : answer?.status ? answer.ok : undefined;
      this.#frame.contentWindow?.postMessage({ source: "pulleycalc-host", receipt, received }, "*");
    }

    #wasCovered = false;

    /** A frame cannot see a phone's keyboard, and must keep its answer above it. */
    #tellView = () => {
      const seen = window.visualViewport;
      const isCovered = !!seen && seen.scale < 1.05 && seen.height < innerHeight - 100;
      if (!seen || !(isCovered || this.#wasCovered)) return;
      this.#wasCovered = isCovered;
      const top = seen.offsetTop - this.#frame.getBoundingClientRect().top;
      const view = isCovered ? { top, bottom: top + seen.height } : null;
      this.#frame.contentWindow?.postMessage({ source: "pulleycalc-host", view }, "*");
    };

    /** @param {MessageEvent} message */
    #receive = ({ source, origin, data }) => {
      if (!source || source !== this.#frame.contentWindow || data?.source !== "pulleycalc") return;
      if (!this.#heard) this.#reveal();
      if (origin !== this.#site?.origin && origin !== "null") return; // "null" is a sandboxed frame
      if (typeof data.place === "string" && data.place.startsWith("#/")) {
        // On leaving a restored page that had no event to repeat, such as a report, the next event is news.
        if (data.place.split("?")[0] !== this.#place.split("?")[0]) this.#restoring = false;
        this.#place = data.place;
      }
      if (data.units === this.#unitsDue) this.#unitsDue = ""; // from now on the visitor's own switch stands
      if (data.type === "request" && data.detail) this.#passOn(data.detail);
      else if (EVENTS.includes(data.type)) this.#announce(data.type, data.detail);
      // In a hidden panel the height is 0. Keeping the last one saves a jump when the panel is shown.
      else if (data.type === "resize" && data.detail?.height > 0) {
        this.#frame.style.height = `${Math.min(Math.max(data.detail.height, 200), 200_000)}px`;
      }
    };
  }

  customElements.define("pulley-calc", PulleyCalc);
})();
