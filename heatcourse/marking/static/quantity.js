// The twin of quantity.py.
const quantity = (() => {
  const { patterns, every, trim, rules, say, verdict } = rewriting;
  const { messages } = HEATCOURSE.numbers;
  const P = patterns(HEATCOURSE.phrases.patterns);
  const [forms, around] = [HEATCOURSE.arithmetic.forms, HEATCOURSE.phrases.around].map(rules);
  const wordsOf = (text) => text.match(every(P.word)) ?? [];
  const notRead = (why, fields) =>
    verdict(why === "ambiguous" ? why : "unreadable", say(messages[why], fields));

  function fit(text, { unit, temperature }) {
    const wanted = units.parse(unit);
    if (text === "°" && wanted.zero !== null) return wanted;
    const fits = (way) => units.alike(way, wanted) && !(temperature && way.zero === null);
    return units.readings(text).find(fits) ?? (text === units.tidy(unit).toLowerCase() && wanted);
  }

  function read(typed, wanted) {
    const text = units.tidy(typed);
    const earlier = (P.refused.test(text) ? "" : around(forms(text))).split("=").map(trim);
    const last = earlier.pop();
    for (const link of earlier) {
      const named = P.labelled_unit.exec(link);
      if (named && fit(named[1], wanted)) wanted = { ...wanted, assumed: named[1] };
    }
    const reading = one(last, wanted);
    const agrees = (link) => {
      if (!arithmetic.cut(link)[1] && P.working.test(link)) return true;
      const other = one(link, wanted).value;
      if (other === null) return !P.bad_label.test(link);
      return Math.abs(other - reading.value) <= (wanted.temperature ? 1 : 0.01 * Math.abs(other));
    };
    return reading.value === null || earlier.every(agrees) ? reading : notRead("unreadable");
  }

  function one(text, wanted) {
    const total = inPieces(text, wanted);
    if (total !== null) return verdict("read", "", total);
    const [head, tail] = arithmetic.cut(text);
    let value = arithmetic.value(head);
    if (Number.isNaN(value) || !P.unit_start.test(tail)) return notRead("unreadable");
    const [typed] = arithmetic.twoWay(head);
    if (typed) {
      const [decimal, grouped] = [typed.replace(",", "."), typed.replace(",", "")];
      return notRead("ambiguous", { typed, decimal, grouped });
    }
    const [given, own] = [unitOf(tail, wanted), units.parse(wanted.unit)];
    if (given.status) return given;
    value *= given.factor / own.factor;
    if (wanted.temperature) value += (given.zero - own.zero) / own.factor;
    return Number.isFinite(value) ? verdict("read", "", value) : notRead("unreadable");
  }

  function inPieces(text, wanted) {
    const own = units.parse(wanted.unit);
    const summed = ["s", "m", "kg"].some((unit) => units.alike(own, units.parse(unit)));
    if (!P.pieces.test(text) || !summed) return null;
    let [total, larger] = [0, Infinity];
    for (const [, digits, name] of text.matchAll(every(P.piece))) {
      const unit = fit(name, wanted);
      if (!unit || Math.max(Number(digits), 1) * unit.factor >= larger) return null;
      [total, larger] = [total + Number(digits) * unit.factor, unit.factor];
    }
    return total / own.factor;
  }

  const isHarmless = (remark, { temperature }) =>
    !(temperature && P.relative.test(remark)) && !P.bad_remark.test(remark);
  const isUnit = (word) => !P.link.test(word) && units.isKnown(units.readings(word)[0]);

  function namesNoUnit(tail, wanted) {
    const words = wordsOf(tail);
    if (!words.length || tail === "in") return !tail;
    const opens = P.link.test(words[0]) || (!wanted.unit && P.pure.test(tail));
    return opens && isHarmless(tail, wanted) && !words.some(isUnit);
  }

  function unitOf(tail, wanted) {
    let given = /^\(*in /.test(tail) && fit(tail.replace("in ", ""), wanted);
    if (given) return given;
    const ways = [];
    for (let n = tail.length; n > 0; n--) {
      if (" ,;(".includes(tail.charAt(n)) && isHarmless(tail.slice(n), wanted)) {
        ways.push([tail.slice(0, n).replace(/[ ,;]+$/, ""), tail.slice(n)]);
      }
    }
    for (const [text, remark] of ways) {
      const [word] = wordsOf(remark);
      const mayBeScale = text === "°" && word && !P.link.test(word);
      const continues = mayBeScale || (word && !/^ *[(,]/.test(remark) && isUnit(word));
      if (text && !continues && (given = fit(text, wanted))) return given;
    }
    if (namesNoUnit(tail, wanted)) {
      // Only a label that fits is assumed, as in "q (W) = 45".
      return wanted.assumed ? fit(wanted.assumed, wanted) : units.parse(wanted.unit);
    }
    for (const [text, remark] of ways) {
      const [[found], [word]] = [units.readings(text), wordsOf(remark)];
      if (units.isKnown(found) && (!word || P.link.test(word))) {
        return wrongDimension(found, wanted.unit);
      }
    }
    if (P.second_number.test(tail)) return notRead("unreadable");
    return notRead("unit", { typed: tail, unit: wanted.unit || "it with no unit" });
  }

  function wrongDimension(given, unit) {
    const [wanted, flux, rate] = [unit, "W/m²", "W"].map(units.parse);
    for (const [name, a, b] of [["flux", flux, rate], ["rate", rate, flux]]) {
      if (units.alike(given, a) && units.alike(wanted, b)) {
        return verdict("dimension", say(messages[name], { unit }), null, "flux for rate");
      }
    }
    const described = unit ? `in ${unit}` : "a pure number";
    return verdict("dimension", say(messages.dimension, { wanted: described }));
  }

  return { read, notRead };
})();
