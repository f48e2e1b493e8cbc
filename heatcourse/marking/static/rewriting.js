// The twin of rewriting.py, with what the other twins share. HEATCOURSE holds Python's tables.
const rewriting = (() => {
  const compile = (source, flags = "") => new RegExp(source, `u${flags}`);
  const patterns = (sources) =>
    Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, compile(source)]));
  const every = (pattern) => compile(pattern.source, "g");
  const trim = (text) => text.replace(/^ +| +$/g, "");

  // Return the function that applies a table of rules.
  function rules(table) {
    const compiled = table.map(([source, plain]) => [compile(source, "g"), plain]);
    return (text) => trim(compiled.reduce((so, [found, plain]) => so.replace(found, plain), text));
  }

  const [before, after] = [HEATCOURSE.beforeFolding, HEATCOURSE.afterFolding].map(rules);
  const plain = (text) => after(before(text).normalize("NFKD"));
  const matchAt = (pattern, text, position) =>
    Object.assign(compile(pattern.source, "y"), { lastIndex: position }).exec(text);

  // What was typed may be "constructor", so a table is never indexed directly.
  const look = (table, name) => (Object.hasOwn(table, name) ? table[name] : undefined);
  const say = (message, fields = {}) => message.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
  const isBlank = (typed) => /^[\t-\r\x1c-\x20\x85\p{Z}]*$/u.test(typed);
  const verdict = (status, message, value = null, mistake = "") =>
    ({ status, message, value, mistake });

  return { patterns, every, trim, rules, plain, matchAt, look, say, isBlank, verdict };
})();
