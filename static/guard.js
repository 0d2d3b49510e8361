// Runs before anything else, in any browser however old. If the page cannot work, its example must not pass for an answer.
// The build writes this into index.html and each calculator's page. It is in the JavaScript of 2009 on purpose.
(function () {
  var root = document.documentElement;
  var OURS = /\/app-[0-9a-f]{10}\//;
  var TOO_OLD =
    "This browser is too old for pulleycalc. Update it, or use Safari 16.4, Chrome 112, Firefox 113 or later.";
  var NOT_LOADED = "Part of pulleycalc did not load, so nothing can be calculated. Check the connection and try again.";
  var reason = "";

  /** @param {string} id */
  function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
  }

  // By their own style, and not by a class: the style sheet may be what is missing.
  function hideAnswers() {
    /** @type {NodeListOf<HTMLElement>} */
    var shown = document.querySelectorAll(".tool .answer, .tool .result, .picture .value");
    for (var index = 0; index < shown.length; index++) shown[index].style.visibility = "hidden";
  }

  function tell() {
    if (!reason || !element("app")) return;
    hideAnswers();
    element("loading").style.display = "none";
    element("cause").textContent = reason;
    element("retry").hidden = reason === TOO_OLD;
    element("retry").onclick = function () {
      location.reload();
    };
    element("failure").hidden = false;
  }

  /** @param {string} text */
  function giveUp(text) {
    if (reason || root.getAttribute("data-engine") === "ready") return;
    reason = text;
    root.setAttribute("data-engine", "failed");
    root.setAttribute("data-broken", "");
    tell();
    if (text === NOT_LOADED) deploys.recover();
    // An embed shows its frame only once it has heard from it.
    if (parent !== window) parent.postMessage({ source: "pulleycalc", type: "place", detail: {} }, "*");
  }

  function isTooOld() {
    var named = /(Chrome|Firefox)\/(\d+)/.exec(navigator.userAgent);
    if (named && Number(named[2]) < (named[1] === "Chrome" ? 112 : 113)) return true;
    return typeof DecompressionStream === "undefined" || typeof WebAssembly === "undefined" || !("Tag" in WebAssembly);
  }

  /** @param {ErrorEvent} event */
  function onError(event) {
    var file = /** @type {HTMLScriptElement & HTMLLinkElement} */ (event.target);
    // A module that is really missing fails its script too. Firefox also fails the preload of one that is already coming.
    if (file.rel === "modulepreload") return;
    if (OURS.test(file.src || file.href || event.filename || "")) giveUp(NOT_LOADED);
  }

  // Until the page's own script is listening, nothing else knows that the example's inputs have changed.
  function onInput() {
    if (root.getAttribute("data-engine") !== "ready" && !root.hasAttribute("data-listening")) hideAnswers();
  }

  if (isTooOld()) giveUp(TOO_OLD);
  addEventListener("error", onError, true);
  addEventListener("input", onInput, true);
  addEventListener("DOMContentLoaded", tell);
})();
