// Sends a request for a quote, and reports only what is known of it. web/pages/request_outcomes.py has the words.
import { post } from "./host.js";

const PATIENCE_MS = 20_000;

/** @typedef {(outcome: string) => void} Report */

/** @param {string} address @param {string} form @param {Report} report */
export async function postForm(address, form, report) {
  if (!navigator.onLine) return report("offline");
  const timer = setTimeout(() => report("unconfirmed"), PATIENCE_MS); // a late answer still counts
  try {
    const response = await fetch(address, {
      method: "POST",
      body: form,
      headers: { "Content-Type": "application/x-www-form-urlencoded;charset=UTF-8", Accept: "application/json" },
      credentials: "omit",
      redirect: "manual", // one to a login page would end in a 200 that says nothing of the request
    });
    // A gateway that gave up may have passed it on first.
    const isUnknown = response.type === "opaqueredirect" || [502, 504].includes(response.status);
    report(response.ok ? "sent" : isUnknown ? "unconfirmed" : "refused");
  } catch {
    report("unconfirmed"); // it may have arrived, at an address that does not let this page read its answer
  } finally {
    clearTimeout(timer);
  }
}

/** @param {object} request @param {string} receipt @param {Report} report */
export function askHost(request, receipt, report) {
  const timer = setTimeout(() => report("unconfirmed"), PATIENCE_MS);
  /** @param {MessageEvent} message */
  function hear({ source, data }) {
    if (source !== parent || data?.source !== "pulleycalc-host" || data.receipt !== receipt) return;
    clearTimeout(timer);
    removeEventListener("message", hear);
    report(data.received === true ? "sent" : data.received === false ? "refused" : "unconfirmed");
  }
  addEventListener("message", hear);
  post("request", { ...request, receipt });
}

/** @param {string} title @param {string} text @param {Report} report */
export async function shareWithApp(title, text, report) {
  try {
    await navigator.share({ title, text });
    report("shared");
  } catch {
    report("not-shared");
  }
}
