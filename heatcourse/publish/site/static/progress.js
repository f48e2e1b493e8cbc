// How many exercises are done: in a chapter, and on the welcome page for the whole book.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const memory = heatcourseMemory;
  const isDone = (id) => memory.read(id, "done") === true;

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  function tally(ids, noun = "") {
    // The words say it all, so a screen reader is spared the bar.
    const bar = make("progress", { max: ids.length });
    bar.setAttribute("aria-hidden", "true");
    const words = make("span", {});
    memory.whenChanged(() => {
      bar.value = ids.filter(isDone).length;
      words.textContent = `${bar.value} of ${ids.length} ${noun}done`;
    });
    return make("span", { className: "hc-tally" }, bar, words);
  }

  // Clearing cannot be undone, so it asks first, and the safe answer has the focus.
  function clearing(label, question, ids) {
    const button = (words) => make("button", { type: "button" }, words);
    const [start, clear, keep] = [label, "Yes, clear them", "No, keep them"].map(button);
    const asking = make("span", { hidden: true }, question, clear, keep);
    asking.setAttribute("role", "group");
    asking.setAttribute("aria-label", question);
    const said = make("span", {});
    said.setAttribute("aria-live", "polite");
    const ask = (open) => {
      [asking.hidden, start.hidden] = [!open, open];
      (open ? keep : start).focus();
    };
    start.addEventListener("click", () => ask(true));
    keep.addEventListener("click", () => ask(false));
    clear.addEventListener("click", () => {
      memory.forget(ids);
      ask(false);
      said.textContent = "Cleared.";
    });
    memory.whenChanged(() => said.replaceChildren());
    return make("span", { className: "hc-clearing" }, start, asking, said);
  }

  function warning() {
    const words = "This browser is not saving your answers, so they will go when you leave the page.";
    const note = make("span", { className: "hc-unsaved" }, words);
    memory.whenChanged(() => (note.hidden = !localStorage.failing));
    return note;
  }

  const line = (...parts) => make("p", { className: "hc-progress" }, ...parts);

  function headline(ids, href) {
    const above = document.querySelector(".hc-download") ?? document.querySelector("article h1");
    above?.after(line(make("a", { href }, tally(ids, "exercises "))));
  }

  // The page cannot mark a program, so the reader says when it is done.
  function tick(root) {
    const box = make("input", { type: "checkbox", autocomplete: "off" });
    box.addEventListener("change", () => memory.write(root.id, "done", box.checked || null));
    memory.whenReplaced(() => (box.checked = isDone(root.id)));
    const label = make("label", { className: "hc-tick" }, box, "I have done this in the notebook");
    root.querySelector("details").before(label);
  }

  function chapter(roots) {
    const ids = roots.map((root) => root.id);
    for (const root of roots) {
      const badge = make("span", { className: "hc-done" }, "✓ Done");
      memory.whenChanged(() => (badge.hidden = !isDone(root.id)));
      root.querySelector(".hc-kind").append(" ", badge);
      if (!root.querySelector("script")) tick(root);
    }
    const question = "Clear your answers and progress in this chapter?";
    const clear = clearing("Clear this chapter’s answers", question, ids);
    const full = line(tally(ids, "exercises "), clear, warning());
    full.id = "your-progress";
    (roots[0].closest(".cell") ?? roots[0]).before(full);
    headline(ids, "#your-progress");
  }

  function welcome(place, chapters) {
    const row = ({ title, address, ids }) =>
      make("li", {}, make("a", { href: `${address}#your-progress` }, title), tally(ids));
    const clear = clearing("Clear all answers", "Clear your answers and progress in every chapter?");
    let where = "It is kept in this browser alone, and is sent to nobody.";
    if (location.protocol === "file:") {
      where += " In a book that is opened from files, Firefox can show it and clear it only in each chapter, and not here.";
    }
    place.replaceWith(
      make(
        "section",
        { id: "your-progress" },
        make("h2", {}, "Your progress"),
        make("p", {}, where),
        make("ul", { className: "hc-chapters" }, ...chapters.map(row)),
        line(clear, warning()),
      ),
    );
    // From files, a count of none may only mean that this page cannot see the others' storage.
    const all = chapters.flatMap(({ ids }) => ids);
    if (location.protocol !== "file:" || all.some(isDone)) headline(all, "#your-progress");
  }

  const roots = [...document.querySelectorAll(".hc-exercise")];
  const place = document.getElementById("hc-chapters");
  const chapters = place ? JSON.parse(place.textContent) : [];
  if (chapters.length) welcome(place, chapters);
  else if (roots.length) chapter(roots);
});
