// Whatever is wider than the page scrolls sideways, and says so: a phone shows no scroll bar.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const article = document.querySelector("article");
  if (!article) return;
  const BOXES = `div.math, .hc-long, .hc-preview, .pst-scrollable-table-container,
    .hc-step + .hc-step > .math, .hc-exercise :is(table, mjx-container[display])`;
  const signs = new Map();

  const fade = (box) => {
    const scroller = box.matches(BOXES);
    const left = scroller && box.scrollLeft > 2;
    const right = scroller && box.scrollLeft + box.clientWidth < box.scrollWidth - 2;
    if (left || right) box.dataset.more = `${left ? "left" : ""} ${right ? "right" : ""}`;
    else delete box.dataset.more;
    return left || right;
  };

  const survey = () => {
    // A formula in a sentence cannot break, so one that is too long for the line gets its own.
    const inline = [...article.querySelectorAll("mjx-container:not([display])")]
      .filter((math) => !math.closest("table, .hc-step, .hc-preview"))
      .map((math) => {
        const block = math.closest("p, li, label, div");
        const width = math.querySelector("mjx-math")?.offsetWidth ?? 0;
        return [math, width > block.clientWidth && block.clientWidth > 0];
      });
    for (const [math, long] of inline) math.classList.toggle("hc-long", long);
    const known = new Set([...article.querySelectorAll(BOXES), ...signs.keys()]);
    const boxes = [...known].map((box) => [box, fade(box)]);
    for (const [box, scrolls] of boxes) {
      if (scrolls && !signs.has(box)) {
        signs.set(box, Object.assign(document.createElement("span"), { className: "hc-scrolls" }));
        signs.get(box).setAttribute("aria-hidden", "true");
        box.after(signs.get(box));
        box.tabIndex = 0;
      } else if (!scrolls && signs.has(box)) {
        signs.get(box).remove();
        signs.delete(box);
      }
    }
  };

  let waiting = false;
  const soon = () => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      survey();
    });
  };
  // Typesetting, new numbers, an opened solution and a turned phone can each change what fits.
  new ResizeObserver(soon).observe(article);
  new MutationObserver((changes) => {
    if (changes.some(({ target }) => !target.closest(".hc-explorer"))) soon();
  }).observe(article, { childList: true, subtree: true });
  document.fonts.addEventListener("loadingdone", soon);
  article.addEventListener("scroll", ({ target }) => signs.has(target) && fade(target), true);
});
