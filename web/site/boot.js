// @ts-check
// Starts main.js, or says why it cannot start. This is the only script that is no module, because a browser refuses
// modules in the very cases that need a message.

(function () {
  "use strict";

  /** @param {string} id */
  function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
  }

  /**
   * Puts a message in the window's place. The first one stays, since later ones are its consequences.
   * @param {string} title
   * @param {string} detail
   */
  function showFailure(title, detail) {
    if (document.documentElement.dataset.state === "failed") return;
    document.documentElement.dataset.state = "failed";
    element("failure-title").textContent = title;
    element("failure-detail").textContent = detail;
    element("stage").inert = true;
    element("loading").hidden = true;
    element("failure").hidden = false;
  }

  // The modules ask for a message by this event: see notice.js.
  document.addEventListener("failure", function (event) {
    const failure = /** @type {CustomEvent<{title: string, detail: string}>} */ (event).detail;
    showFailure(failure.title, failure.detail);
  });
  element("stalled").hidden = true;
  element("reload").addEventListener("click", function () {
    location.reload();
  });

  const missing = ["WebAssembly", "Worker", "DecompressionStream"].filter(function (name) {
    return !(name in window);
  });
  if (location.protocol === "file:") {
    element("reload").hidden = true;
    showFailure(
      "This page needs a web server",
      "A browser does not run it from a file. Put its folder on any web site, or run “python3 -m http.server” in " +
        "that folder and open the address that it prints.",
    );
  } else if (missing.length > 0) {
    showFailure(
      "This browser cannot run Beachline",
      "It lacks " + missing.join(" and ") + ". Use a current Firefox, Chrome, Edge or Safari, or the desktop program.",
    );
  } else {
    element("loading").hidden = false;
    import("./main.js").catch(function (error) {
      showFailure("Beachline could not be loaded", "Check your connection, and reload. (" + error.message + ")");
    });
  }
})();
