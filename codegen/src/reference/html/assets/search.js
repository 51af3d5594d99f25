// The search box, over SEARCH_INDEX.
"use strict";

(() => {
  const MOST_RESULTS = 30;
  const box = document.querySelector(".search");
  const [input, list, count] = ["#search", "#results", "#result-count"].map((id) => box.querySelector(id));
  const { root, page } = document.body.dataset;
  let active = 0;

  const squeeze = (text) => text.toLowerCase().replaceAll("×", "x").replace(/[^\p{L}\p{N}.]/gu, "");

  /** How well one word of the query fits an entry, and the name that it fits; undefined if it does not. */
  function fit(entry, word) {
    return entry.keywords ? fitPanel(entry, word) : fitCommandOrChip(entry, word);
  }

  /** Finds the panels that `inkgen list` does. */
  function fitPanel(entry, word) {
    const inches = /^(\d\d?(?:\.\d{0,2})?)(?:in|inch|inches)?$/.exec(word);
    const spelled = inches && Number(inches[1]) > 0 ? String(Number(inches[1])) : word;
    if (SEARCH_RULES.fillers.includes(word)) return { score: 0 };
    const isFragment = !inches && word.length >= SEARCH_RULES.shortestFragment;
    const named = isFragment ? fitNames(entry, entry.chip, word) : undefined;
    return named ?? (entry.keywords.includes(spelled) ? { score: 10 } : undefined);
  }

  function fitCommandOrChip(entry, word) {
    // 22, 0x22, 22h, and R22H as UltraChip's datasheets have it.
    const opcode = /^(?:0x|r(?=[\da-f]{2}h?$))?([\da-f]{1,2})h?$/.exec(word);
    if (opcode && parseInt(opcode[1], 16) === entry.opcode) return { score: 100 };
    return fitNames(entry, entry.owner, word);
  }

  function fitNames(entry, owner, word) {
    const groups = [[[entry.title, ...entry.names], 30], [entry.parts, 10], [[owner], 1]];
    const fits = groups.flatMap(([names, weight]) => names.map((name) => {
      const squeezed = squeeze(name);
      const closeness = squeezed === word ? 3 : squeezed.startsWith(word) ? 2 : Number(squeezed.includes(word));
      return { score: weight * closeness, name };
    }));
    return fits.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
  }

  function find(query) {
    const words = query.split(/\s+/).map(squeeze).filter(Boolean);
    const found = SEARCH_INDEX.flatMap((entry) => {
      const fits = words.map((word) => fit(entry, word));
      if (words.length === 0 || fits.includes(undefined)) return [];
      const isHere = entry.url.split("#")[0] === page;
      const score = fits.reduce((sum, { score }) => sum + score, isHere ? 0.5 : 0);
      return [{ entry, score, reasons: fits.map(({ name }) => name).filter((name) => name && ![entry.title, entry.chip].includes(name)) }];
    });
    return found.sort((a, b) => b.score - a.score);
  }

  function option({ entry, reasons }, index) {
    const part = (tag, textContent, className = "") => Object.assign(document.createElement(tag), { textContent, className });
    const link = Object.assign(part("a", ""), { href: root + entry.url, id: `result-${index}`, tabIndex: -1 });
    link.setAttribute("role", "option");
    if (entry.opcode !== undefined) link.append(part("code", `0x${entry.opcode.toString(16).toUpperCase().padStart(2, "0")}`), " ");
    link.append(entry.title, " ", part("span", [...new Set([entry.owner, ...reasons])].join(" · "), "muted"));
    return link;
  }

  function expand(open) {
    list.parentElement.hidden = !open;
    input.setAttribute("aria-expanded", open);
    if (!open) input.removeAttribute("aria-activedescendant");
  }

  function activate(index) {
    const options = [...list.children];
    input.removeAttribute("aria-activedescendant");
    if (options.length === 0) return;
    active = (index + options.length) % options.length;
    options.forEach((item, position) => item.setAttribute("aria-selected", position === active));
    input.setAttribute("aria-activedescendant", options[active].id);
    options[active].scrollIntoView({ block: "nearest" });
  }

  function search() {
    const found = find(input.value);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map(option));
    const shown = found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ` : "";
    count.textContent = found.length === 0 ? "Nothing found" : `${shown}${found.length} found`;
    expand(input.value.trim() !== "");
    activate(0);
  }

  input.addEventListener("input", search);
  input.addEventListener("focus", search);
  input.addEventListener("blur", () => expand(false));
  input.addEventListener("keydown", (event) => {
    const isOpen = !list.parentElement.hidden;
    const actions = {
      ArrowDown: () => (isOpen ? activate(active + 1) : search()),
      ArrowUp: () => (isOpen ? activate(active - 1) : search()),
      Enter: () => (isOpen ? list.children[active]?.click() : search()),
      Escape: () => (isOpen ? expand(false) : input.blur()),
    };
    if (!Object.hasOwn(actions, event.key) || event.isComposing) return;
    event.preventDefault();
    actions[event.key]();
  });
  // The box would lose focus, and hide the results, before the click lands.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => input.blur());
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target.matches("input[type=text], input[type=search], textarea, select");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  box.hidden = false;
})();
