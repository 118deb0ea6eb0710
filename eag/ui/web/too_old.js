// Part of the first HTML: it shows a sentence in place of a page that this browser cannot run.
// biome-ignore-all lint/complexity: The oldest browsers must run this, so its syntax is ES5.
(function () {
  var script = /** @type {HTMLElement} */ (document.getElementById("eag-too-old"));

  // Each asks for what no script can supply. To lack it is to throw, or to return false.
  /** @type {Record<string, () => boolean>} */
  var canRun = {
    app: function () {
      // Streamlit's expressions use this flag, which is newer than modules and all its other syntax.
      new RegExp("", "v");
      return CSS.supports("selector(:has(a))");
    },
    join: function () {
      return HTMLScriptElement.supports("importmap");
    },
  };

  function isNewEnough() {
    try {
      return canRun[String(script.getAttribute("data-page"))]();
    } catch (_lack) {
      return false;
    }
  }

  // With the page's elements goes the one that it starts in, so it opens no session.
  function refuse() {
    var sentence = document.createElement("p");
    sentence.setAttribute("role", "alert");
    sentence.style.cssText = "margin: 2em auto; padding: 0 1em; max-width: 30em; font: 20px Arial";
    sentence.appendChild(document.createTextNode(String(script.getAttribute("data-sentence"))));
    document.body.innerHTML = "";
    document.body.appendChild(sentence);
  }

  /** @param {ErrorEvent} event */
  function refuseIfUnparsed(event) {
    if (event.error instanceof SyntaxError) refuse();
  }

  if (!isNewEnough()) {
    refuse();
    return;
  }
  // The page's first modules are parsed between now and DOMContentLoaded.
  window.addEventListener("error", refuseIfUnparsed);
  document.addEventListener("DOMContentLoaded", function () {
    window.removeEventListener("error", refuseIfUnparsed);
  });
})();
