// The twin of typed_equation.py.
const equation = (() => {
  const { patterns, every, rules, plain, look, say } = rewriting;
  const { Unreadable, node, symbols, evaluate } = formula;
  const { messages, longest, lower, higher, negative, datum: DATUM } = HEATCOURSE.equation;
  const P = patterns(HEATCOURSE.equation.patterns);
  const spell = rules(HEATCOURSE.equation.spellings);
  const answer = (sides, result, unknown = "", datum = "") => ({ sides, result, unknown, datum });

  function residual({ result, unknown, datum }, point, at, moved) {
    const values = { ...point, [datum]: DATUM, [unknown]: at + (datum ? DATUM : 0) };
    return evaluate(result, values, moved);
  }

  function value(found, point, near, moved) {
    if (!found.unknown) return evaluate(found.result, point, moved);
    let [a, b] = [near, 1.01 * near];
    for (let n = 0; n < 50; n++) {
      const [atA, atB] = [a, b].map((at) => residual(found, point, at, moved));
      if (atA === atB || Number.isNaN(atA - atB)) break;
      [a, b] = [b, b - (atB * (b - a)) / (atB - atA)];
      if (Math.abs(b - a) <= 1e-11 * Math.abs(b)) return b;
    }
    return NaN;
  }

  function isSettled(found, point, root, positive) {
    const signs = (multiples) => {
      const all = multiples.map((m) => Math.sign(residual(found, point, root * m)));
      return [...new Set(all.filter((sign) => !Number.isNaN(sign)))].join();
    };
    const both = `${signs(positive ? lower : [...lower, ...negative])} ${signs(higher)}`;
    return both === "1 -1" || both === "-1 1";
  }

  function signAsName(label, other, key) {
    const [first = "", datum = ""] = key.sought;
    if (label.kind === "symbol") {
      if (key.needed.includes(label.text)) return +(first === `${label.text}_new` || !key.label);
      if (datum && label.text[0] === datum[0]) {
        throw new Unreadable(say(messages.left, { asked: key.label, name: label.text }));
      }
      return +!symbols(other).includes(label.text);
    }
    const isOwn = ({ kind, text }) =>
      kind === "/" || (kind === "symbol" && ![first, ...key.names].includes(text));
    if (!datum && formula.walk(label).every(isOwn)) {
      const isDerivative = label.args.every(({ text }) => text.startsWith("d"));
      return +(!isDerivative || first.endsWith("dot") || !key.label);
    }
    const isDifference = datum || !key.label || P.change.test(first);
    const own = label.args.filter((a) => a.kind === "symbol" && !key.names.includes(a.text));
    if (isDifference && label.kind === "-" && own.length === 2) {
      return own[0].text === datum || own[1].text === first ? -1 : 1;
    }
    if (key.label && !key.sought.length) {
      const asked = formula.parse(key.label, key.spellings);
      const point = Object.fromEntries(symbols(asked).map((name, n) => [name, 2 + n]));
      if (`${symbols(label).sort()}` === `${symbols(asked).sort()}`) {
        return +(Math.abs(evaluate(node("/", [label, asked]), point) - 1) < 1e-9);
      }
    }
    return 0;
  }

  function ofSides([left, right], key) {
    const [first = "", datum = ""] = key.sought;
    const [sides, both] = [[left, right], node("-", [left, right])];
    for (const [label, other] of [sides, [right, left]]) {
      const sign = !symbols(other).includes(datum) && signAsName(label, other, key);
      if (sign) return answer(sides, sign > 0 ? other : node("negative", [other]));
    }
    const unknown = symbols(both).filter((name) => ![...key.names, datum].includes(name));
    if (!unknown.length) throw new Unreadable(messages.unsolved);
    const used = symbols(both).includes(datum) ? datum : "";
    return answer(sides, both, unknown.includes(first) ? first : unknown[0], used);
  }

  function unknownSymbol(name, key) {
    const near = Object.entries(key.own).find(([s]) => s.toLowerCase() === name.toLowerCase());
    const allowed = key.names.map((known) => `\`${known}\``).join(", ");
    return new Unreadable(say(messages[near ? "case" : "unknown"], { name, meant: near?.[1], allowed }));
  }

  function read(typed, key, below = "touching") {
    if ([...typed].length > longest) throw new Unreadable(messages.long);
    const nameOf = (call, name, inside) =>
      formula.split(name, key.own) ? call : `${name}_at_${inside.replace(/[^A-Za-z0-9]/g, "")}`;
    let text = spell(plain(typed)).replace(every(P.call), nameOf);
    if (!look(key.spellings, "delta")) text = text.replace(every(P.delta), "delta");
    const [first, ...others] = text.replace(/^=/, "").split("=");
    const sides = [first, ...others.slice(-1)].map((s) => formula.parse(s, key.spellings, below));
    const found = sides.length === 1 ? answer(sides, sides[0]) : ofSides(sides, key);
    for (const name of symbols(found.result)) {
      if (![...key.names, found.unknown, found.datum].includes(name)) throw unknownSymbol(name, key);
    }
    return found;
  }

  return { read, value, isSettled };
})();
