// A deploy deletes the files that an older page names, and a browser may hold that page for ten minutes or keep it open.
// The build writes this into each page that has scripts. Like guard.js, it must parse in any browser.
// biome-ignore-all lint/complexity/useArrowFunction: an old browser has none
window.deploys = (function () {
  // The mark in the address gets past every cache, and shows that this was tried. It needs no storage.
  var MARK = /[?&]fresh=\w+/;

  /** @param {string} mark */
  function address(mark) {
    var query = location.search.replace(MARK, "");
    if (mark) query += (query ? "&fresh=" : "?fresh=") + mark;
    return location.pathname + query + location.hash;
  }

  function isReplaced() {
    return fetch(location.href, { cache: "reload", signal: AbortSignal.timeout(10000) })
      .then(function (response) {
        return response.text();
      })
      .then(function (page) {
        var stamp = /page-[0-9a-f]{10}/.exec(page);
        return Boolean(stamp && stamp[0] !== document.documentElement.getAttribute("data-stamp"));
      })
      .catch(function () {
        return false;
      });
  }

  function reload() {
    location.replace(address(Date.now().toString(36)));
  }

  function recover() {
    if (MARK.test(location.search)) return;
    isReplaced().then(function (replaced) {
      if (replaced) reload();
    });
  }

  function settle() {
    try {
      if (MARK.test(location.search)) history.replaceState(history.state, "", address(""));
    } catch (_) {} // a sandbox may forbid it
  }

  return { isReplaced: isReplaced, reload: reload, recover: recover, settle: settle };
})();
