// What was read from typed algebra, as TeX. It is built from the tree, so it is what gets marked.
const typesetAlgebra = (() => {
  const { look } = rewriting;
  const ROOTS = { sqrt: "\\sqrt", cbrt: "\\sqrt[3]" };
  const bracketed = (tex) => `\\left(${tex}\\right)`;
  const isSigned = ({ kind, args }) => kind === "negative" || (kind === "*" && isSigned(args[0]));
  const isSum = ({ kind }) => kind === "+" || kind === "-";

  // A student's own name for the result holds only letters, digits, underscores and primes.
  function name(text) {
    const [, base, primes] = /^([^']*)(.*)$/.exec(text);
    const word = (w) => (HEATCOURSE.greek.includes(w) ? `{\\${w}}` : w[1] ? `\\mathrm{${w}}` : w);
    const [stem, ...below] = base.split("_").filter(Boolean).map(word);
    return `{${stem}${below.length ? `_{${below.join(",")}}` : ""}}${primes.replace(/[^']/g, "")}`;
  }

  function tex(tree, shown) {
    const [a, b] = tree.args.map((arg) => tex(arg, shown));
    const [first, second] = tree.args;
    const term = (node, text) => (isSum(node) || isSigned(node) ? bracketed(text) : text);
    switch (tree.kind) {
      case "number":
        return tree.text.replace(/e\+?(.*)/i, "\\times10^{$1}");
      case "constant":
        return tree.text === "pi" ? "{\\pi}" : "\\mathrm{e}";
      case "symbol":
        return `{${look(shown, tree.text) ?? name(tree.text)}}`;
      case "+":
      case "-":
        return `${a} ${tree.kind} ${term(second, b)}`;
      case "negative":
        return `-${term(first, a)}`;
      case "*": {
        // Two numbers side by side would look like one, and a fraction after one like 2½.
        const dot = /^[\d.]/.test(term(second, b)) || (/\d$/.test(a) && second.kind === "/");
        return `${isSum(first) ? bracketed(a) : a}${dot ? " \\cdot " : "\\,"}${term(second, b)}`;
      }
      case "/":
        return `\\frac{${a}}{${b}}`;
      case "^":
        return `${first.args.length || a.includes("\\times") ? bracketed(a) : a}^{${b}}`;
      case "abs":
        return `\\left|${a}\\right|`;
      default:
        if (look(ROOTS, tree.kind)) return `${ROOTS[tree.kind]}{${a}}`;
        return `${tree.kind === "log10" ? "\\log_{10}" : `\\operatorname{${tree.kind}}`}${bracketed(a)}`;
    }
  }

  // Return { tex }, or { message } if the text cannot be read. `shown` has the TeX of each symbol.
  return (typed, key, shown) =>
    formula.attempt(
      () => ({ tex: equation.read(typed, key).sides.map((side) => tex(side, shown)).join(" = ") }),
      (message) => ({ message }),
    );
})();
