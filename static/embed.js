// <pulley-calc calculator="shaft" units="si">: a pulleycalc calculator in any page. See docs/embedding.md.
(() => {
  if (customElements.get("pulley-calc")) return;
  const site = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const LOOK = ["calculators", "name", "logo", "accent", "theme"];
  const START = ["calculator", "units", "values"];
  const EVENTS = ["result", "quote"];

  class PulleyCalc extends HTMLElement {
    static observedAttributes = [...LOOK, ...START];
    #frame = document.createElement("iframe");
    #seen = false;
    #loaded = false;
    #watcher = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load());
    result = null;

    constructor() {
      super();
      // Styles are set as properties, which a host's content security policy allows.
      Object.assign(this.#frame.style, { display: "block", width: "100%", height: "720px", border: "0" });
      this.#frame.title = "Pulley calculator";
      this.#frame.allow = "clipboard-write";
      this.#frame.addEventListener("load", () => {
        this.#loaded = this.#seen;
      });
      this.attachShadow({ mode: "open" }).append(this.#frame);
    }

    connectedCallback() {
      addEventListener("message", this.#receive);
      if (!this.#seen) this.#watcher.observe(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#receive);
      this.#watcher.disconnect();
    }

    /** @param {string} _name @param {string | null} before @param {string | null} now */
    attributeChangedCallback(_name, before, now) {
      if (!this.#seen || before === now) return;
      if (!this.#loaded || this.#frame.src.split("#")[0] !== this.#page()) this.#load();
      else this.#frame.contentWindow?.postMessage({ source: "pulleycalc-host", route: this.#route() }, "*");
    }

    #route() {
      const values = new URLSearchParams(this.getAttribute("values") ?? "");
      values.set("units", this.getAttribute("units") ?? values.get("units") ?? "us");
      return `#/${encodeURIComponent(this.getAttribute("calculator") ?? "")}?${values}`;
    }

    #page() {
      const look = new URLSearchParams();
      for (const key of LOOK) {
        const value = this.getAttribute(key);
        if (value) look.set(key, key === "logo" ? new URL(value, document.baseURI).href : value);
      }
      const calculator = this.getAttribute("calculator");
      if (calculator && !look.has("calculators")) look.set("calculators", calculator);
      return new URL(`?${look}`, site).href;
    }

    #load() {
      this.#watcher.disconnect();
      this.#seen = true;
      this.#loaded = false;
      const sandbox = this.getAttribute("sandbox");
      if (sandbox !== null) this.#frame.setAttribute("sandbox", sandbox);
      this.#frame.src = this.#page() + this.#route();
    }

    /** @param {MessageEvent} message */
    #receive = ({ source, origin, data }) => {
      if (source !== this.#frame.contentWindow || data?.source !== "pulleycalc") return;
      if (origin !== site.origin && origin !== "null") return; // "null" is a sandboxed frame
      if (data.type === "resize" && Number.isFinite(data.detail?.height)) {
        this.#frame.style.height = `${Math.min(Math.max(data.detail.height, 200), 200_000)}px`;
      } else if (EVENTS.includes(data.type)) {
        if (data.type === "result") this.result = data.detail;
        this.dispatchEvent(
          new CustomEvent(`pulleycalc:${data.type}`, { detail: data.detail, bubbles: true, composed: true }),
        );
      }
    };
  }

  customElements.define("pulley-calc", PulleyCalc);
})();
