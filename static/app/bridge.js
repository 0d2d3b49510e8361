// The browser as Python sees it: py/pulleycalc/web/browser.py says what each of these does.
import { root, site } from "./dom.js";
import { post } from "./host.js";
import { whenIdle } from "./idle.js";
import { titleFor } from "./own-address.js";
import { askHost, postForm, shareWithApp } from "./requests.js";
import { download, share } from "./sharing.js";
import { forgets, isInstalled, persist, read, stored, write } from "./storage.js";
import { fadeNotice, focus, light, markForPrint, Preview, replacePage, updatePage } from "./view.js";

/** @param {Event} event */
const askBeforeLeaving = (event) => event.preventDefault();

/**
 * None of these may return a promise: Python runs here without an event loop.
 * @param {Send} send
 * @param {import("./address.js").AddressBar} addressBar
 * @returns {Browser}
 */
export function makeBrowser(send, addressBar) {
  const preview = new Preview();
  if (isInstalled()) persist();
  // A microtask, because Python may still be answering the press of Send.
  /** @param {string} receipt @returns {import("./requests.js").Report} */
  const answering = (receipt) => (outcome) => queueMicrotask(() => send("answered", receipt, outcome));
  return {
    show(html, title, fresh) {
      if (document.title !== titleFor(title)) document.title = titleFor(title);
      if (fresh) replacePage(html);
      else updatePage(html);
      light();
      markForPrint();
      fadeNotice(send);
      preview.load();
    },
    locate(route, push) {
      if (push) addressBar.push(route);
      else addressBar.replace(route);
    },
    guard(unsaved) {
      root.toggleAttribute("data-unsaved", unsaved); // for whatever would reload the page, since iOS does not ask
      if (unsaved) addEventListener("beforeunload", askBeforeLeaving);
      else removeEventListener("beforeunload", askBeforeLeaving);
    },
    download(name, type, content, receipt = "") {
      const own = typeof content === "string" ? content : content.toJs();
      // A microtask, because Python is still answering the event that asked for the file.
      download(name, type, own, receipt ? () => queueMicrotask(() => send("delivered", receipt)) : undefined);
    },
    address: () => site.href,
    holds: (id) => document.getElementById(id) !== null,
    share: (text) => void share(text),
    print: () => void setTimeout(print),
    post: (kind, json) => post(kind, JSON.parse(json)),
    post_form: (address, form, receipt) => void postForm(new URL(address, site).href, form, answering(receipt)),
    ask_host: (json, receipt) => askHost(JSON.parse(json), receipt, answering(receipt)),
    share_with_app: (title, text, receipt) => void shareWithApp(title, text, answering(receipt)),
    can_share: () => "share" in navigator,
    later: () => void setTimeout(() => send("tick")),
    when_idle: () => whenIdle(() => send("tick")),
    persist: () => void persist(),
    focus,
    forgets,
    read,
    write,
    stored,
  };
}
