// The twin of formula.py. Nothing typed is run as code.
const formula = (() => {
  const { patterns, trim, matchAt, look, say } = rewriting;
  const { words, messages, deepest } = HEATCOURSE.formula;
  const P = patterns(HEATCOURSE.formula.patterns);
  const CONSTANTS = { pi: Math.PI, e: Math.E };
  const CLOSING = { "(": ")", "[": "]", "{": "}", "|": "|" };

  // A series near zero, and a continued fraction beyond 2, where 1 − erf would lose its figures.
  function erf(x) {
    if (Math.abs(x) > 2) return Math.sign(x) * (1 - erfc(Math.abs(x)));
    let [term, sum] = [x, x];
    for (let n = 1; n < 50; n++) sum += term *= (2 * x * x) / (2 * n + 1);
    return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
  }
  function erfc(x) {
    if (!(x > 2)) return 1 - erf(x);
    let below = x;
    for (let n = 80; n > 0; n--) below = x + n / 2 / below;
    return Math.exp(-x * x) / Math.sqrt(Math.PI) / below;
  }

  const reciprocal = (f) => (x) => (Number.isFinite(f(x)) ? 1 / f(x) : NaN);
  const OPERATIONS = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "^": (a, b) => a ** b,
    negative: (a) => -a,
    ln: Math.log,
    erf,
    erfc,
    cot: reciprocal(Math.tan),
    sec: reciprocal(Math.cos),
    csc: reciprocal(Math.sin),
    coth: reciprocal(Math.tanh),
    sech: reciprocal(Math.cosh),
    csch: reciprocal(Math.sinh),
  };

  class Unreadable extends Error {}
  const refuse = (why, what) => new Unreadable(say(messages[why], { what }));

  const node = (kind, args = [], text = "") => ({ kind, args, text });
  const walk = (tree) => [tree, ...tree.args.flatMap(walk)];
  const symbols = (tree) => [
    ...new Set(walk(tree).filter(({ kind }) => kind === "symbol").map(({ text }) => text)),
  ];

  function evaluate(tree, values, moved = new Map()) {
    if (tree.kind === "symbol") return values[tree.text];
    if (tree.kind === "constant") return CONSTANTS[tree.text];
    const args = tree.args.map((arg) => evaluate(arg, values, moved));
    if (args.some(Number.isNaN)) return NaN;
    const value =
      tree.kind === "number"
        ? Number(tree.text) + (moved.get(tree) ?? 0)
        : (OPERATIONS[tree.kind] ?? Math[tree.kind])(...args);
    return Number.isFinite(value) ? value : NaN;
  }

  function split(word, known) {
    const endings = new Map([[word.length, []]]);
    for (let start = word.length - 1; start >= 0; start--) {
      for (const [end, rest] of endings) {
        const piece = word.slice(start, end);
        if (look(known, piece) || (look(words, piece) && (piece[1] || end === word.length))) {
          endings.set(start, [piece, ...rest]);
          break;
        }
      }
    }
    return endings.get(0);
  }

  function* tokens(text, known) {
    for (let position = 0; position < text.length; ) {
      const found = matchAt(P.token, text, position);
      if (!found) throw refuse("character", [...trim(text.slice(position))][0]);
      position += found[0].length;
      const spaced = Boolean(found[1]);
      if (!found[3]) {
        yield { kind: found[4] ?? "number", text: found[4] ?? found[2], spaced };
        continue;
      }
      for (const [n, piece] of (split(found[3], known) ?? [found[3]]).entries()) {
        const word = !look(known, piece) && look(words, piece);
        const kind = !word ? "symbol" : look(CONSTANTS, word) ? "constant" : "function";
        yield { kind, text: word || (look(known, piece) ?? piece), spaced: spaced && !n };
      }
    }
    yield { kind: "end", text: "", spaced: false };
  }

  function parse(text, known = {}, below = "touching") {
    const list = [...tokens(trim(text), known)];
    let [position, depth, bars] = [0, 0, false];
    const nextIs = (...kinds) => kinds.includes(list[position].kind);
    const take = (...kinds) => (nextIs(...kinds) ? list[position++] : null);
    const opens = () => nextIs(...Object.keys(CLOSING));
    const justClosed = () => Object.values(CLOSING).includes(list[position - 1].kind);

    function close(kind) {
      if (take(kind)) return;
      throw refuse(nextIs("number", "^") ? "misplaced" : "brackets", list[position].text);
    }

    function factorFollows() {
      if (nextIs("number")) return list[position - 1].kind !== "number";
      return (opens() && !(nextIs("|") && bars)) || nextIs("symbol", "constant", "function");
    }

    function sum() {
      let tree = product();
      for (let sign; (sign = take("+", "-")); ) tree = node(sign.kind, [tree, product()]);
      return tree;
    }

    function product() {
      let tree = signed();
      for (let last = tree; ; ) {
        if (take("/")) {
          let divisor = signed();
          const top = last.kind === "negative" ? last.args[0] : last;
          const fraction = top.kind === "number" && divisor.kind === "number";
          if (below === "touching" && !fraction) divisor = touching(divisor);
          while (below === "all" && factorFollows() && !justClosed()) {
            divisor = node("*", [divisor, signed()]);
          }
          tree = last = node("/", [tree, divisor]);
        } else if (take("*") || factorFollows()) {
          last = signed();
          tree = node("*", [tree, last]);
        } else return tree;
      }
    }

    function touching(tree) {
      while (nextIs("symbol", "constant") && !list[position].spaced) {
        if (justClosed()) break;
        tree = node("*", [tree, signed()]);
      }
      return tree;
    }

    function signed() {
      if (++depth > deepest) throw refuse("deep");
      const sign = take("+", "-");
      let tree = sign ? signed() : atom();
      if (sign?.kind === "-") tree = node("negative", [tree]);
      else if (!sign && take("^")) tree = node("^", [tree, signed()]);
      depth--;
      return tree;
    }

    function atom() {
      const token = take("number", "symbol", "constant", "function");
      if (token) return token.kind === "function" ? call(token.text) : node(token.kind, [], token.text);
      if (opens()) return bracket();
      throw refuse(nextIs("end") ? "unfinished" : "misplaced", list[position].text);
    }

    function bracket() {
      if (!opens()) throw refuse("brackets");
      const [{ kind }, outer] = [list[position++], bars];
      bars = kind === "|";
      const tree = sum();
      close(CLOSING[kind]);
      bars = outer;
      return kind === "|" ? node("abs", [tree]) : tree;
    }

    function call(name) {
      if (name === "frac") return node("/", [bracket(), bracket()]);
      let power = null;
      if (take("^") && !(power = take("number"))) throw refuse("inverse");
      const bracketed = opens();
      let argument = bracketed ? bracket() : signed();
      if (!bracketed && !(["sqrt", "ln"].includes(name) && argument.kind === "number")) {
        argument = touching(argument);
      }
      const tree = node(name, [argument]);
      return power ? node("^", [tree, node("number", [], power.text)]) : tree;
    }

    const tree = sum();
    close("end");
    return tree;
  }

  // Return what `read` returns, or else what `otherwise` makes of the refusal.
  function attempt(read, otherwise) {
    try {
      return read();
    } catch (error) {
      if (error instanceof Unreadable) return otherwise(error.message);
      throw error;
    }
  }

  return { Unreadable, node, walk, symbols, evaluate, split, parse, attempt };
})();
