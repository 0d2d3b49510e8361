// Says so if the workbench's own files do not load. The build writes this into workbench.html.
{
  const giveUp = () => {
    const show = () => document.getElementById("broken")?.removeAttribute("hidden");
    show();
    addEventListener("DOMContentLoaded", show);
    deploys.recover();
  };

  /** @param {Event} event */
  const onError = ({ target }) => {
    const file = /** @type {HTMLScriptElement & HTMLLinkElement} */ (target);
    if (/\/(app|workbench)-[0-9a-f]{10}\//.test(file.src || file.href || "")) giveUp();
  };

  addEventListener("error", onError, true);
  addEventListener("editor-failed", giveUp);
}
