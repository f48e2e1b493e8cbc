// Take out of a page what axe would spend most of its time on, to no purpose.
// Return a function that puts it all back.
() => {
  const edits = [];
  const size = (element) => element.getBoundingClientRect();

  // MathJax marks up every glyph. axe is told to skip those, but would still walk through them.
  for (const formula of document.querySelectorAll("mjx-math")) {
    const { width, height } = size(formula);
    // axe lets an empty box scroll out of a keyboard's reach, so this one holds a letter.
    const box = Object.assign(document.createElement("span"), { textContent: "x" });
    box.style.cssText = `display: block; width: ${width}px; height: ${height}px`;
    edits.push([formula, [box]]);
  }

  // In one block of code, the tokens of a class share their colour and background, so one stands for
  // them all. It is the wordiest in full view: axe passes no verdict on signs, or on a clipped word.
  for (const block of document.querySelectorAll(".highlight pre")) {
    const merit = (token) =>
      size(token).right < size(block).right
        ? token.textContent.replace(/[^\p{L}\p{N}]/gu, "").length + token.textContent.length / 1000
        : 0;
    const classes = Map.groupBy(block.querySelectorAll(":scope > span[class]"), (t) => t.className);
    const spare = new Set(
      [...classes.values()].flatMap((alike) => alike.sort((a, b) => merit(b) - merit(a)).slice(1)),
    );
    // Each run of the others becomes one hidden span, which keeps their place.
    const kept = [];
    let run = null;
    for (const node of block.childNodes) {
      if (spare.has(node) || (run && node.nodeType === Node.TEXT_NODE && !node.data.trim())) {
        if (!run) {
          kept.push((run = document.createElement("span")));
          run.style.visibility = "hidden";
        }
        run.append(node.textContent);
      } else {
        kept.push(node);
        run = null;
      }
    }
    edits.push([block, kept]);
  }

  const before = edits.map(([parent]) => [parent, [...parent.childNodes]]);
  const apply = (list) => list.forEach(([parent, nodes]) => parent.replaceChildren(...nodes));
  apply(edits);
  return () => apply(before);
}
