// The twin of units.py.
const units = (() => {
  const { patterns, rules, plain, matchAt, look } = rewriting;
  const data = HEATCOURSE.units;
  const P = patterns(data.patterns);
  const [SURE, LIKELY, GUESS] = [0, 1, 2];
  const ONE = { factor: 1, dimension: [0, 0, 0, 0, 0], zero: null, doubt: SURE };
  const [spell, metre, apart] = [data.spellings, data.metre, data.apart].map(rules);
  const tidy = (text) => spell(plain(text));

  // A table holds a place in the list of sizes, since many names share one.
  function find(table, word) {
    const size = data.sizes[look(data[table], word)];
    return size && { factor: size[0], dimension: size[1], zero: size[2], doubt: SURE };
  }
  const times = (a, b, power) => ({
    factor: a.factor * b.factor ** power,
    dimension: a.dimension.map((exponent, n) => exponent + power * b.dimension[n]),
    zero: null,
    doubt: Math.max(a.doubt, b.doubt),
  });
  const doubted = (unit, doubt) => ({ ...unit, doubt: Math.max(unit.doubt, doubt) });
  const scaled = (unit, factor) => ({ ...unit, factor: factor * unit.factor });
  const alike = (a, b) => a.dimension.every((exponent, n) => exponent === b.dimension[n]);
  const identity = (unit) => `${unit.factor} ${unit.dimension} ${unit.zero}`;

  function spelled(word) {
    const lower = word.toLowerCase();
    const loose = find("loose_symbols", word[0] + lower.slice(1)) ?? find("loose_symbols", lower);
    const found = [
      [find("symbols", word), SURE],
      [loose, look(data.loose, word) ?? LIKELY],
      [find("names", word) ?? find("loose_names", lower), word.length > 2 ? LIKELY : GUESS],
      [find("also", lower), LIKELY],
    ];
    for (const [prefix, size] of Object.entries(data.prefixes)) {
      const unit = lower.startsWith(prefix) && find("loose_names", lower.slice(prefix.length));
      if (unit) found.push([scaled(unit, size), LIKELY]);
    }
    const prefixed = find("symbols", `${word[0]}W`);
    const short = "kMG".includes(word[0]) ? word.slice(1) : "";
    const unit = find("loose_names", lower.slice(1)) ?? find("names", short);
    if (prefixed && unit) found.push([scaled(unit, prefixed.factor), GUESS]);
    return found.filter(([way]) => way).map(([way, doubt]) => doubted(way, doubt));
  }

  function whole(word) {
    const plural = /^.{2,}[sS]$/u.test(word) ? spelled(word.slice(0, -1)) : [];
    return [...spelled(word), ...plural.map((unit) => doubted(unit, LIKELY))];
  }

  function piece(letters) {
    const lower = letters.toLowerCase();
    const loose = letters[1] ? find("loose_symbols", lower) : "wjkcm".includes(lower);
    const first = whole(letters).slice(0, 1);
    if (find("symbols", letters) || loose) return first;
    return first.filter((unit) => letters[2] && unit.doubt < GUESS);
  }

  function splits(word, most = 3) {
    const ways = [];
    for (let cut = word.length - 1; cut > 0 && most > 1; cut--) {
      const rest = word.slice(cut);
      for (const first of piece(word.slice(0, cut))) {
        for (const tail of [...piece(rest).map((last) => [last]), ...splits(rest, most - 1)]) {
          if (!tail.map(identity).includes(identity(first))) ways.push([first, ...tail]);
        }
      }
    }
    return ways;
  }

  function likeliest(ways) {
    const distinct = new Map();
    for (const way of [...ways].sort((a, b) => a.doubt - b.doubt)) {
      if (!distinct.has(identity(way))) distinct.set(identity(way), way);
    }
    return [...distinct.values()].slice(0, data.most);
  }

  function word(letters, power) {
    const ways = whole(letters).map((unit) => times(ONE, unit, power));
    const doubt = (way) => Math.max(...way.map((unit) => unit.doubt));
    for (const way of splits(letters).sort((a, b) => doubt(a) - doubt(b))) {
      const last = times(ONE, way.at(-1), power);
      const product = way.slice(0, -1).reduce((so, unit) => times(so, unit, 1), last);
      ways.push(product.doubt > SURE || P.unmarked.test(letters) ? doubted(product, GUESS) : product);
    }
    return likeliest(ways);
  }

  function readings(text) {
    const name = text.replace(/^[() ]+|[() ]+$/g, "").replaceAll(" ", "_");
    const alone = name ? whole(name) : [];
    text = text.replace(/^1 ?\//, "/");
    const stack = [{ ways: [ONE], sign: 1 }];
    for (let position = 0; position < text.length; ) {
      const token = matchAt(P.token, text, position);
      if (!token || (token[1] === ")" && stack.length === 1)) return [];
      position += token[0].length;
      const power = Number(token[2] ?? token[3] ?? 1);
      if (token[0] === "(") stack.push({ ways: [ONE], sign: 1 });
      else if (token[0] === "/") stack.at(-1).sign = -1;
      else if (token[1]) {
        const closed = token[1] === ")" && stack.pop().ways;
        const factors = closed ? closed.map((u) => times(ONE, u, power)) : word(token[1], power);
        const top = stack.at(-1);
        top.ways = likeliest(top.ways.flatMap((a) => factors.map((b) => times(a, b, top.sign))));
      }
    }
    return stack.length === 1 ? likeliest([...alone, ...stack[0].ways]) : [];
  }

  function parse(text) {
    const [found] = readings(apart(tidy(text)));
    return found.dimension[0] ? readings(metre(apart(tidy(text))))[0] : found;
  }

  return { tidy, readings, parse, alike, isKnown: (way) => way?.doubt < GUESS };
})();
