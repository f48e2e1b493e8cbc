// What the reader has done. Each fact has a key of its own, so one tab never writes over another's.
"use strict";

const heatcourseMemory = (() => {
  // The site's own folder tells it from another copy on the same host. An address holds no spaces.
  const folder = new URL(document.documentElement.dataset.content_root, location.href).pathname;
  const book = `heatcourse ${folder} `;
  const onAnyChange = [];
  const onReplaced = [];
  const tell = (listeners) => listeners.forEach((listener) => listener());
  const replaced = () => tell([...onReplaced, ...onAnyChange]);

  // Another tab has written, or may have while this page waited behind the Back button.
  addEventListener("storage", ({ key }) => (key === null || key.startsWith(book)) && replaced());
  addEventListener("pageshow", ({ persisted }) => persisted && replaced());

  return {
    read(id, fact) {
      try {
        return JSON.parse(localStorage.getItem(`${book}${id} ${fact}`));
      } catch {
        return null;
      }
    },
    // A value of null removes the fact.
    write(id, fact, value) {
      if (value === null) localStorage.removeItem(`${book}${id} ${fact}`);
      else localStorage.setItem(`${book}${id} ${fact}`, JSON.stringify(value));
      tell(onAnyChange);
    },
    // Forget these exercises or, with no list, all that this copy of the book has stored.
    forget(ids) {
      const starts = ids?.map((id) => `${book}${id} `) ?? [book];
      for (const key of localStorage.keys()) {
        if (starts.some((start) => key.startsWith(start))) localStorage.removeItem(key);
      }
      replaced();
    },
    // Each calls its listener at once. The first leaves out this page's own writing.
    whenReplaced: (listener) => (onReplaced.push(listener), listener()),
    whenChanged: (listener) => (onAnyChange.push(listener), listener()),
  };
})();
