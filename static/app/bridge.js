// The browser as Python sees it: py/pulleycalc/web/browser.py says what each of these does.
import { site } from "./dom.js";
import { post } from "./host.js";
import { download, share } from "./sharing.js";
import { read, stored, write } from "./storage.js";
import { focus, light, Preview, replacePage, setRunningTitle, updatePage } from "./view.js";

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
  return {
    show(html, title, fresh) {
      if (document.title !== title) document.title = title;
      if (fresh) replacePage(html);
      else updatePage(html);
      light();
      setRunningTitle();
      preview.load();
    },
    locate(route, push) {
      if (push) addressBar.push(route);
      else addressBar.replace(route);
    },
    guard(unsaved) {
      if (unsaved) addEventListener("beforeunload", askBeforeLeaving);
      else removeEventListener("beforeunload", askBeforeLeaving);
    },
    address: () => site.href,
    holds: (id) => document.getElementById(id) !== null,
    share: (text) => void share(text),
    print: () => void setTimeout(print),
    post: (kind, json) => post(kind, JSON.parse(json)),
    later: () => void setTimeout(() => send("tick")),
    focus,
    download,
    read,
    write,
    stored,
  };
}
