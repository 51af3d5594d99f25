// What every page needs: making elements, following links, and coming back to a page as it was left.
/* exported Page, counted, hex, make */
"use strict";

/**
 * Makes an element. Strings among the children become text, never markup.
 * @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties?: Partial<HTMLElementTagNameMap[Tag]>,
 *   ...children: (Node | string)[]) => HTMLElementTagNameMap[Tag]}
 */
const make = (tag, properties = {}, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

/** @type {(byte: number | null) => string} */
const hex = (byte) => (byte === null ? "xx" : byte.toString(16).toUpperCase().padStart(2, "0"));

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

const Page = (() => {
  /** @type {Map<string, () => unknown>} */
  const savers = new Map();

  /** @returns {Record<string, any>} */
  function savedState() {
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    try {
      return navigation?.type === "back_forward" ? JSON.parse(sessionStorage.getItem(location.href) ?? "{}") : {};
    } catch {
      // A browser may deny a page its storage.
      return {};
    }
  }
  const saved = savedState();

  addEventListener("pagehide", () => {
    const state = Object.fromEntries([...savers].map(([name, save]) => [name, save()]));
    try {
      sessionStorage.setItem(location.href, JSON.stringify(state));
    } catch {
      // Then the page only opens afresh next time.
    }
  });

  /**
   * Saves some state when the page is left, and restores it now if the reader has come back.
   * @type {<State>(name: string, save: () => State, restore: (state: State) => void) => void}
   */
  const remember = (name, save, restore) => {
    savers.set(name, save);
    if (name in saved) restore(saved[name]);
  };

  /** Opens a fold that a link leads to. Datasheets write opcodes in capitals, so `#op-3C` is taken too. */
  function followLink() {
    const id = location.hash.slice(1);
    const target = document.getElementById(id) ?? document.getElementById(id.toLowerCase().replace("op-0x", "op-"));
    if (target instanceof HTMLDetailsElement) target.open = true;
    if (target && target.id !== id) location.replace(`#${target.id}`);
  }
  addEventListener("hashchange", followLink);
  followLink();

  const folds = [...document.querySelectorAll("details")];
  remember("folds", () => folds.map((fold) => fold.open), (open) => folds.forEach((fold, index) => (fold.open = open[index])));
  // The other scripts have restored what they add by then.
  remember("place", () => scrollY, (top) => addEventListener("pageshow", () => scrollTo(0, top), { once: true }));

  return { remember };
})();
