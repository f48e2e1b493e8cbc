// Checked exercises. heatcourse/chapter/exercise_display/html_form.py writes the markup and the data.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  // Only the bank's own HTML comes here. What the reader typed is always set as text.
  function setHtml(element, html) {
    window.MathJax?.typesetClear?.([element]);
    element.innerHTML = html;
    window.MathJax?.typesetPromise?.([element]);
  }

  function numeric(root, versions) {
    const forms = [...root.querySelectorAll(".hc-part")];
    let current = 0;

    forms.forEach((form, n) => {
      const feedback = form.querySelector(".hc-feedback");
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        const key = versions[current].keys[n];
        const { status, message, value } = heatcourseMark(form.querySelector("input").value, key);
        feedback.dataset.status = status;
        if (status === "mistake") setHtml(feedback, message);
        else feedback.textContent = message;
        if (value !== null) {
          feedback.append(` (Read as ${`${Number(value.toPrecision(6))} ${key.unit}`.trim()}.)`);
        }
      });
      form.addEventListener("input", () => feedback.replaceChildren());
    });

    root.querySelector(".hc-redraw").addEventListener("click", () => {
      current = (current + 1) % versions.length;
      for (const name of ["statement", "hint", "solution"]) {
        setHtml(root.querySelector(`.hc-${name}`), versions[current][name]);
      }
      forms.forEach((form, n) => {
        form.reset();
        form.querySelector(".hc-feedback").replaceChildren();
        setHtml(form.querySelector("label"), versions[current].labels[n]);
      });
      for (const fold of root.querySelectorAll("details")) fold.open = false;
    });
    for (const control of root.querySelectorAll(":disabled")) control.disabled = false;
  }

  function choice(root, [{ keys }]) {
    const feedback = root.querySelector(".hc-feedback");
    root.addEventListener("change", (event) => {
      const { right, why } = keys[event.target.value];
      feedback.dataset.status = right ? "right" : "wrong";
      setHtml(feedback, (right ? "Right. " : "No. ") + why);
    });
  }

  for (const root of document.querySelectorAll(".hc-exercise")) {
    const start = { numeric, choice }[root.dataset.kind];
    start?.(root, JSON.parse(root.querySelector("script").textContent));
  }
});
