// Checked exercises. heatcourse/chapter/exercise_display/html_form.py writes the markup and the data.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const memory = heatcourseMemory;

  // Only the bank's own HTML comes here. What the reader typed is always set as text.
  function setHtml(element, html) {
    window.MathJax?.typesetClear?.([element]);
    element.innerHTML = html;
    window.MathJax?.typesetPromise?.([element]);
  }

  // FNV-1a of the question as it is asked. It differs if the numbers do, or the order of the options.
  function digest({ statement, labels }) {
    let hash = 0xcbf29ce484222325n;
    for (const letter of JSON.stringify([statement, labels])) {
      hash = BigInt.asUintN(64, (hash ^ BigInt(letter.codePointAt(0))) * 0x100000001b3n);
    }
    return hash.toString(36);
  }

  // An answer is stored with the digest of its question, and comes back for no other. A verdict is
  // never stored: an answer that was checked is marked again.
  function recall(root, part, question) {
    const kept = memory.read(root.id, part);
    const sound = kept?.question === question && typeof kept.text === "string";
    return sound ? { text: kept.text, checked: kept.checked === true } : { text: "", checked: false };
  }

  // Keep a form's box in the memory. Return the functions that save it and bring it back.
  function remembered(root, form, part, { question, mark, edited }) {
    const [input, feedback] = [form.querySelector("input"), form.querySelector(".hc-feedback")];
    let shown = { text: "", checked: false };

    function show(answer) {
      const retyped = answer.text !== shown.text;
      shown = answer;
      if (input.value !== answer.text) input.value = answer.text;
      delete feedback.dataset.status;
      feedback.replaceChildren();
      if (retyped) edited?.();
      if (answer.checked) mark(answer.text, feedback);
    }

    function save(checked) {
      show({ text: input.value, checked, question: question() });
      memory.write(root.id, part, input.value ? shown : null);
      if (root.dataset.kind === "numeric") memory.write(root.id, "draw", question());
      const verdicts = [...root.querySelectorAll(".hc-feedback")];
      if (verdicts.every(({ dataset }) => dataset.status === "right")) memory.write(root.id, "done", true);
    }

    function restore() {
      const kept = { ...recall(root, part, question()), question: question() };
      if (Object.keys(kept).some((key) => kept[key] !== shown[key])) show(kept);
    }

    input.addEventListener("input", () => save(false));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      save(true);
    });
    return { save, restore };
  }

  function numeric(root, versions) {
    const forms = [...root.querySelectorAll(".hc-part")];
    const digests = versions.map(digest);
    let current = 0;

    const boxes = forms.map((form, n) =>
      remembered(root, form, n, {
        question: () => digests[current],
        mark(text, feedback) {
          const key = versions[current].keys[n];
          const { status, message, value } = heatcourseMark(text, key);
          feedback.dataset.status = status;
          if (status === "mistake") setHtml(feedback, message);
          else feedback.textContent = message;
          if (value !== null) {
            feedback.append(` (Read as ${`${Number(value.toPrecision(6))} ${key.unit}`.trim()}.)`);
          }
        },
      }),
    );

    function draw(version) {
      current = version;
      for (const name of ["statement", "hint", "solution"]) {
        setHtml(root.querySelector(`.hc-${name}`), versions[current][name]);
      }
      forms.forEach((form, n) => setHtml(form.querySelector("label"), versions[current].labels[n]));
      for (const fold of root.querySelectorAll("details")) fold.open = false;
    }

    // An exercise that is done stays done: new numbers are more practice.
    root.querySelector(".hc-redraw").addEventListener("click", () => {
      draw((current + 1) % versions.length);
      memory.write(root.id, "draw", digests[current]);
      boxes.forEach((box, n) => {
        memory.write(root.id, n, null);
        box.restore();
      });
    });
    memory.whenReplaced(() => {
      const kept = Math.max(digests.indexOf(memory.read(root.id, "draw")), 0);
      if (digests[kept] !== digests[current]) draw(kept);
      for (const box of boxes) box.restore();
    });
    for (const control of root.querySelectorAll(":disabled")) control.disabled = false;
  }

  function choice(root, [version]) {
    const feedback = root.querySelector(".hc-feedback");
    const options = [...root.querySelectorAll("input")];
    const question = digest(version);
    let shown;

    function restore() {
      const { text } = recall(root, 0, question);
      const chosen = options.find((option) => option.value === text);
      for (const option of options) option.checked = option === chosen;
      if (chosen === shown) return;
      shown = chosen;
      if (!chosen) return feedback.replaceChildren();
      const { right, why } = version.keys[chosen.value];
      feedback.dataset.status = right ? "right" : "wrong";
      setHtml(feedback, (right ? "Right. " : "No. ") + why);
    }

    root.addEventListener("change", ({ target }) => {
      memory.write(root.id, 0, { text: target.value, question });
      if (version.keys[target.value].right) memory.write(root.id, "done", true);
      restore();
    });
    memory.whenReplaced(restore);
  }

  // A message marks a symbol's name with backticks.
  function setMessage(element, message) {
    const code = (name) => Object.assign(document.createElement("code"), { textContent: name });
    window.MathJax?.typesetClear?.([element]);
    element.replaceChildren(...message.split("`").map((piece, n) => (n % 2 ? code(piece) : piece)));
  }

  function derivation(root, [version]) {
    const { key, shown } = version;
    const form = root.querySelector(".hc-algebra");
    const [input, preview] = [form.querySelector("input"), form.querySelector(".hc-preview")];
    const question = digest(version);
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

    const box = remembered(root, form, 0, {
      question: () => question,
      edited() {
        const typed = input.value;
        typesetting = typesetting.finally(() => showReading(typed));
      },
      mark(text, feedback) {
        const { status, message } = heatcourseMarkAlgebra(text, key);
        feedback.dataset.status = status;
        if (key.mistakes.some((known) => known.feedback === message)) setHtml(feedback, message);
        else setMessage(feedback, message);
      },
    });

    for (const button of form.querySelectorAll("[data-symbol]")) {
      button.addEventListener("click", () => {
        const [start, end] = [input.selectionStart, input.selectionEnd];
        const gap = /[A-Za-z][\w']*$/.test(input.value.slice(0, start)) ? " " : "";
        input.setRangeText(gap + button.dataset.symbol, start, end, "end");
        input.focus();
        box.save(false);
      });
    }
    memory.whenReplaced(box.restore);
    for (const control of root.querySelectorAll(":disabled")) control.disabled = false;
  }

  for (const root of document.querySelectorAll(".hc-exercise")) {
    const data = root.querySelector("script");
    if (data) ({ numeric, choice, derivation })[root.dataset.kind](root, JSON.parse(data.textContent));
  }
});
