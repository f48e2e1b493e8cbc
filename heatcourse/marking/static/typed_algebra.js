// The twin of typed_algebra.py.
const markAlgebra = (() => {
  const { say, isBlank, verdict } = rewriting;
  const { messages, exact, fourFigures, widest, close } = HEATCOURSE.algebra;
  const slip = (name, mistake = name) => verdict("mistake", messages[name], null, mistake);

  function rounding({ text }) {
    const digits = text.split(/e/i)[0].replace(".", "").replace(/^0+/, "");
    if (digits.length < 3) return 0;
    return Number(text) * (digits.length > 3 ? fourFigures : 0.5 / Number(digits));
  }

  function valuesOf(typed, key, below) {
    const answer = equation.read(typed, key, below);
    const at = (n, point, moved) => equation.value(answer, point, key.values[n], moved);
    const values = key.points.map((point, n) => at(n, point));
    const positive = Math.min(...key.values) > 0;
    const settled = (point, n) => equation.isSettled(answer, point, values[n], positive);
    if (answer.unknown && !key.points.every(settled)) {
      throw new formula.Unreadable(HEATCOURSE.equation.messages.unsolved);
    }
    const decimals = formula.walk(answer.result).filter((n) => n.kind === "number" && /\D/.test(n.text));
    const steps = decimals.filter(rounding).map((node) => new Map([[node, rounding(node)]]));
    const slack = (n) =>
      steps.reduce((sum, moved) => sum + (Math.abs(at(n, key.points[n], moved) - values[n]) || 0), 0);

    function within(target, share, more = () => 0) {
      const typical = target.map(Math.abs).sort((a, b) => a - b)[Math.floor(target.length / 2)];
      const size = (n) => Math.max(Math.abs(target[n]), typical);
      return values.every((value, n) => Math.abs(value - target[n]) <= share * size(n) + more(n));
    }
    const match = (target) => within(target, widest) && within(target, exact, slack);
    const dependOn = (name) =>
      formula.symbols(answer.result).includes(name) &&
      !key.points.every((point, n) => {
        const shifted = at(n, { ...point, [name]: 1.01 * point[name] });
        return Math.abs(shifted - values[n]) <= exact * Math.abs(values[n]);
      });
    return { values, decimals, within, match, dependOn };
  }

  function symbolsVerdict(used, needed) {
    const odd = {
      extra: used.filter((name) => !needed.includes(name)),
      missing: needed.filter((name) => !used.includes(name)),
    };
    const said = Object.entries(odd)
      .filter(([, names]) => names.length)
      .map(([why, names]) => say(messages[why], { names: names.map((n) => `\`${n}\``).join(", ") }));
    return said.length ? verdict("wrong", said.join(" ")) : null;
  }

  function slipOf(found, expected) {
    if (found.match(expected.map((value) => -value))) return slip("wrong sign");
    if (found.decimals.length && found.within(expected, close)) return slip("rounding");
    const sizes = expected.map(Math.abs);
    const largest = sizes.indexOf(Math.max(...sizes));
    const ratio = found.values[largest] / expected[largest];
    if (!(Math.abs(ratio) > 0 && found.match(expected.map((value) => ratio * value)))) return null;
    return slip(ratio < 0 ? "both" : ratio > 1 ? "large" : "small", "constant factor");
  }

  function mark(typed, key) {
    const found = valuesOf(typed, key, "touching");
    if (found.match(key.values)) return verdict("right", messages.right);
    const roots = typed.replace(new RegExp(HEATCOURSE.equation.patterns.root, "gu"), "^($1)");
    const rightIf = ([text, below]) =>
      formula.attempt(() => valuesOf(text, key, below).match(key.values), () => false);
    if ([[typed, "all"], [typed, "none"], [roots, "touching"]].some(rightIf)) return slip("brackets");
    const known = key.mistakes.find(({ values }) => found.match(values));
    if (known) return verdict("mistake", known.feedback);
    return (
      symbolsVerdict(key.names.filter(found.dependOn), key.needed) ??
      slipOf(found, key.values) ??
      verdict("wrong", messages[found.values.some(Number.isNaN) ? "no value" : "wrong"])
    );
  }

  return (typed, key) =>
    isBlank(typed)
      ? verdict("empty", messages.empty)
      : formula.attempt(() => mark(typed, key), (message) => verdict("unreadable", message));
})();
