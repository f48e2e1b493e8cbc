// Small repairs to the theme, for readers who are offline or use a keyboard.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  // A search result's summary is fetched, and browsers refuse that for a file:// page.
  if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;
  // A line may not break between a formula and the comma after it.
  for (const math of document.querySelectorAll("article span.math")) {
    const after = math.nextSibling;
    if (after?.nodeType === Node.TEXT_NODE && /^[,.;:?)]/.test(after.data)) {
      const both = Object.assign(document.createElement("span"), { className: "hc-together" });
      after.splitText(1);
      math.before(both);
      both.append(math, after);
    }
  }
  // The prose and the equations stand without the code, so a reader may put all of it away.
  const offer = document.querySelector(".hc-download");
  if (offer && document.querySelector(".cell:not(.tag_hide-input) .cell_input")) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    const show = (hidden) => {
      document.body.classList.toggle("hc-no-code", hidden);
      button.textContent = hidden ? "Read with the code" : "Read without the code";
    };
    show(localStorage.getItem("hc-no-code") === "true");
    button.addEventListener("click", () => {
      const hidden = !document.body.classList.contains("hc-no-code");
      localStorage.setItem("hc-no-code", hidden);
      show(hidden);
    });
    offer.append(button);
  }
  // Whatever may scroll sideways must be reachable by keyboard.
  for (const box of document.querySelectorAll("article :is(pre, div.math, .hc-exercise table)")) {
    box.tabIndex = 0;
  }
});
