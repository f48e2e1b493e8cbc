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

  // A message marks a symbol's name with backticks.
  function setMessage(element, message) {
    const code = (name) => Object.assign(document.createElement("code"), { textContent: name });
    window.MathJax?.typesetClear?.([element]);
    element.replaceChildren(...message.split("`").map((piece, n) => (n % 2 ? code(piece) : piece)));
  }

  function derivation(root, [{ key, shown }]) {
    const form = root.querySelector(".hc-algebra");
    const [input, preview, feedback] = ["input", ".hc-preview", ".hc-feedback"].map((selector) =>
      form.querySelector(selector),
    );
    let typesetting = Promise.resolve();

    // The formula is set out of sight, so that neither the eye nor a screen reader meets its TeX.
    async function showReading(typed) {
      if (typed !== input.value) return;
      const { tex, message } = typed.trim() ? heatcourseTypeset(typed, key, shown) : { message: "" };
      if (!tex) return setMessage(preview, message);
      const set = Object.assign(document.createElement("span"), { hidden: true });
      set.textContent = `\\(\\displaystyle ${tex}\\)`;
      form.append(set);
      await window.MathJax?.startup?.promise;
      await window.MathJax?.typesetPromise?.([set]);
      window.MathJax?.typesetClear?.([preview]);
      set.hidden = false;
      preview.replaceChildren("Read as ", set);
      preview.tabIndex = preview.scrollWidth > preview.clientWidth ? 0 : -1;
    }

    function changed() {
      const typed = input.value;
      feedback.replaceChildren();
      typesetting = typesetting.finally(() => showReading(typed));
    }

    input.addEventListener("input", changed);
    for (const button of form.querySelectorAll("[data-symbol]")) {
      button.addEventListener("click", () => {
        const [start, end] = [input.selectionStart, input.selectionEnd];
        const gap = /[A-Za-z][\w']*$/.test(input.value.slice(0, start)) ? " " : "";
        input.setRangeText(gap + button.dataset.symbol, start, end, "end");
        input.focus();
        changed();
      });
    }
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const { status, message } = heatcourseMarkAlgebra(input.value, key);
      feedback.dataset.status = status;
      if (key.mistakes.some((known) => known.feedback === message)) setHtml(feedback, message);
      else setMessage(feedback, message);
    });
    for (const control of root.querySelectorAll(":disabled")) control.disabled = false;
  }

  for (const root of document.querySelectorAll(".hc-exercise")) {
    const data = root.querySelector("script");
    if (data) ({ numeric, choice, derivation })[root.dataset.kind](root, JSON.parse(data.textContent));
  }
});
