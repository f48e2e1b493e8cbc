// The twin of arithmetic.py.
const arithmetic = (() => {
  const { patterns, every } = rewriting;
  const P = patterns(HEATCOURSE.arithmetic.patterns);

  function cut(text) {
    const head = P.head.exec(text)[0].replace(P.loose_end, "");
    return [head, text.slice(head.length).replace(/^[ *,]+/, "")];
  }

  const twoWay = (text) =>
    (text.match(every(P.numeral)) ?? []).filter((n) => n.includes(",") && P.two_way.test(n));

  function withPoint(numeral) {
    const bare = numeral.replace(/[ ']/g, "");
    if (P.ungrouped.test(bare)) return bare.replace(",", ".");
    if (P.by_commas.test(bare)) return bare.replaceAll(",", "");
    return P.by_points.test(bare) ? bare.replaceAll(".", "").replace(",", ".") : "?";
  }

  function value(head) {
    const text = head.replace(every(P.numeral), withPoint);
    const tree = formula.attempt(() => formula.parse(text), () => null);
    if (!tree || formula.symbols(tree).length) return NaN;
    if (formula.walk(tree).some((node) => node.text === "e")) return NaN;
    const result = formula.evaluate(tree, {});
    const isRange = tree.kind === "-" && tree.args.every((a) => a.kind === "number") && result < 0;
    return isRange ? NaN : result;
  }

  return { cut, twoWay, value };
})();
