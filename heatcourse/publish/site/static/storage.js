// Storage that never throws, for the theme's scripts as well as ours. What the browser will not keep
// lasts until the page is left.
"use strict";

for (const name of ["localStorage", "sessionStorage"]) {
  const attempt = (action) => {
    try {
      return action();
    } catch {
      return null;
    }
  };
  const real = attempt(() => window[name]);
  const unsaved = new Map();
  const keys = () => [...new Set([...(attempt(() => Object.keys(real)) ?? []), ...unsaved.keys()])];
  const safe = {
    keys,
    key: (n) => keys()[n] ?? null,
    get length() {
      return keys().length;
    },
    getItem: (key) => unsaved.get(key) ?? attempt(() => real.getItem(key)),
    setItem(key, value) {
      try {
        real.setItem(key, value);
        unsaved.delete(key);
      } catch {
        unsaved.set(key, String(value));
      }
    },
    removeItem(key) {
      unsaved.delete(key);
      attempt(() => real.removeItem(key));
    },
    clear: () => keys().forEach(safe.removeItem),
    get failing() {
      return !real || unsaved.size > 0;
    },
  };
  Object.defineProperty(window, name, { value: safe, configurable: true });
}
