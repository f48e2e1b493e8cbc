// Put the sections that the glossary and the headings point to ahead of Sphinx's own results, which
// know only whether a page holds every word. heatcourse/publish/site/finding.py writes the terms.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const { glossary, terms } = JSON.parse(document.getElementById("hc-terms").textContent);
  const MOST_SECTIONS = 8;
  const FILLER = new Set(
    `a an and are as at be between by calculate can compute define definition do does explain find for
    from get how i in into is it me meaning my of on or should the there to use versus vs what
    when where which why with you`.split(/\s+/),
  );
  const AMERICAN = [
    [/(?<=...[iy])z(?=e|ing|ation)/, "s"],
    [/^(vap|col|behavi|fav)or(?!i[sz])/, "$1our"],
    [/^(cent|met|lit|fib)er(?=s?$)/, "$1re"],
    [/^aluminum/, "aluminium"],
    [/^gray/, "grey"],
  ];
  const stemmer = new Stemmer();
  const british = (word) => AMERICAN.reduce((spelt, rule) => spelt.replace(...rule), word);
  const stem = (word) => stemmer.stemWord(british(word));
  const split = (text) =>
    text.normalize("NFD").toLowerCase().replace(/\p{M}|['’]s?(?!\p{L})/gu, "").match(/[\p{L}\p{N}]+/gu) ?? [];
  const meaningful = (words) => words.filter((word) => !FILLER.has(word));
  const stems = (text) => new Set(meaningful(split(text)).map(stem));
  const has = (object, key) => Object.hasOwn(object, key);

  // Whether one letter added, dropped or changed, or two exchanged, turns one word into the other.
  function near(a, b) {
    let n = 0;
    while (n < a.length && a[n] === b[n]) n += 1;
    const same = (i, j) => a.slice(n + i) === b.slice(n + j);
    const exchanged = a[n] === b[n + 1] && a[n + 1] === b[n] && same(2, 2);
    return same(1, 1) || same(1, 0) || same(0, 1) || exchanged;
  }

  // Every name of a term, and every heading, with its section and the other words that describe it.
  function gather({ alltitles, docnames, titles }) {
    const sections = new Map();
    const candidates = [];
    const spellings = new Set();
    const add = (name, section, about, rank, description = null) => {
      split(name).forEach((word) => spellings.add(word));
      candidates.push({ name: stems(name), about, section, rank, description });
    };
    for (const [heading, places] of Object.entries(alltitles)) {
      for (const [file, id] of places) {
        const [page, anchor] = [docnames[file], id ? `#${id}` : ""];
        const title = id ? `${titles[file]} > ${heading}` : titles[file];
        const section = { file, page, anchor, title };
        sections.set(page + anchor, section);
        // A heading that most chapters have, such as Explore, says nothing of its subject.
        if (page === glossary || places.length > 3) continue;
        add(heading, section, stems(title), page.includes("/appendix/") ? 0.75 : 0.9);
      }
    }
    for (const { names, description, places } of terms) {
      places.forEach(([page, anchor], n) => {
        const section = sections.get(page + anchor);
        const about = stems([...names, description, section.title].join(" "));
        for (const name of names) add(name, section, about, 1 - 0.12 * n, description);
      });
    }
    const counts = new Map();
    for (const word of candidates.flatMap(({ name }) => [...name])) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return { candidates, spellings: [...spellings], counts };
  }

  // Join "micro channel", part "heatflux", and mend "grashoff".
  function respell(typed, { spellings, counts }, index) {
    const named = (word) => counts.has(stem(word));
    const words = [];
    for (const word of typed) {
      if (words.length && !FILLER.has(words.at(-1)) && named(words.at(-1) + word) && word.length > 2) {
        words.push(words.pop() + word);
      } else words.push(word);
    }
    return meaningful(words).flatMap((word) => {
      // A word that is on one page alone may be there by chance, as a surname in the references is.
      const common = has(index.terms, stem(word)) && Array.isArray(index.terms[stem(word)]);
      if (named(word) || common || word.length < 5) return british(word);
      const mended = spellings.find((known) => near(word, known));
      const halves = [...word].map((_, n) => [word.slice(0, n), word.slice(n)]);
      const parted = has(index.terms, stem(word)) ? null : halves.find((pair) => pair.every(named));
      return mended ?? parted ?? british(word);
    });
  }

  // A section scores by how much of the search its name holds, and how much of its name is searched
  // for. Rare words count for more. A word that is only near the name, or on the page, counts for less.
  function rank(words, { candidates, counts }, index) {
    const asked = [...new Set(words.map(stem))];
    const weight = (word) => Math.log(candidates.length / (3 + (counts.get(word) ?? 0)));
    const share = (all, part) =>
      all.reduce((sum, word) => sum + weight(word) * part(word), 0) /
      all.reduce((sum, word) => sum + weight(word), 0);
    const onPage = (word, file) => has(index.terms, word) && [index.terms[word]].flat().includes(file);
    const results = [];
    for (const { name, about, section, rank, description } of candidates) {
      if (!asked.some((word) => name.has(word))) continue;
      const ofSearch = share(asked, (word) =>
        name.has(word) ? 1 : about.has(word) ? 0.7 : onPage(word, section.file) ? 0.35 : 0,
      );
      const ofName = share([...name], (word) => asked.includes(word));
      const fit = ofSearch * (0.5 + 0.5 * ofName);
      const { page, title, anchor, file } = section;
      const score = Math.round(100 + 100 * fit * rank);
      if (fit >= 0.4) results.push([page, title, anchor, description, score, index.filenames[file]]);
    }
    return results.sort((a, b) => b[4] - a[4]);
  }

  function distinct(results) {
    const seen = new Set();
    return results.filter(([page, , anchor]) => !seen.has(page + anchor) && seen.add(page + anchor));
  }

  const sphinx = Search._performSearch;
  let known;
  // Sphinx lists its results from the worst to the best.
  Search._performSearch = (query, ...parsed) => {
    const index = Search._index;
    known ??= gather(index);
    // Sphinx would take the property that every object inherits for a list of pages, and stop.
    for (const words of [index.terms, index.titleterms]) {
      if (!has(words, "constructor")) words.constructor = [];
    }
    const words = respell(split(query), known, index);
    const sections = distinct(rank(words, known, index)).slice(0, MOST_SECTIONS);
    const asTyped = sphinx(query, ...parsed).reverse();
    const respelt = words.length ? sphinx(...Search._parseQuery(words.join(" "))).reverse() : [];
    return distinct([...sections, ...asTyped, ...respelt]).reverse();
  };
});
