// The search box.
"use strict";

(() => {
  const MOST_RESULTS = 30;
  const [box, popup, list, count] = [".search", ".found", "#results", "#result-count"]
    .map((selector) => /** @type {HTMLElement} */ (document.querySelector(selector)));
  const input = /** @type {HTMLInputElement} */ (document.querySelector("#search"));
  const { root = "", page = "" } = document.body.dataset;
  /** @type {HTMLAnchorElement[]} */
  let options = [];
  let active = 0;

  /**
   * Data that was typed goes to the command's calculator.
   * @type {(found: Fit & { entry: SearchEntry }, index: number) => HTMLAnchorElement}
   */
  function option({ entry, names, data = [] }, index) {
    const bytes = entry.opcode === undefined ? [] : [entry.opcode, ...data].map(hex);
    const url = data.length > 0 ? entry.url.replace("#", `?bytes=${bytes.join("+")}#`) : entry.url;
    const link = make("a", { href: root + url, id: `result-${index}`, tabIndex: -1, role: "option" });
    if (bytes.length > 0) link.append(make("code", {}, `0x${bytes.join(" ")}`), " ");
    const reasons = names.filter((name) => name !== entry.title && name !== entry.chips?.[0]);
    const owner = entry.isUnsupported ? `no panel. ${entry.owner}` : entry.owner;
    link.append(entry.title, " ", make("span", { className: "muted" }, [...new Set([owner, ...reasons])].join(" · ")));
    return link;
  }

  /** @param {boolean} open */
  function expand(open) {
    popup.hidden = !open;
    input.setAttribute("aria-expanded", String(open));
    if (!open) input.removeAttribute("aria-activedescendant");
  }

  /** @param {number} index */
  function activate(index) {
    input.removeAttribute("aria-activedescendant");
    if (options.length === 0) return;
    active = (index + options.length) % options.length;
    options.forEach((item, position) => item.setAttribute("aria-selected", String(position === active)));
    const { id, offsetTop, offsetHeight } = options[active];
    input.setAttribute("aria-activedescendant", id);
    // `scrollIntoView` would move the page too.
    list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight));
  }

  function search() {
    const found = Ranking.find(input.value, page);
    options = found.slice(0, MOST_RESULTS).map(option);
    list.replaceChildren(...options);
    const shown = found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ` : "";
    count.textContent = found.length === 0 ? "Nothing found" : `${shown}${found.length} found`;
    expand(input.value.trim() !== "");
    activate(0);
  }

  input.addEventListener("input", search);
  input.addEventListener("focus", search);
  input.addEventListener("blur", () => expand(false));
  input.addEventListener("keydown", (event) => {
    const isOpen = !popup.hidden;
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowDown: () => (isOpen ? activate(active + 1) : search()),
      ArrowUp: () => (isOpen ? activate(active - 1) : search()),
      Enter: () => (isOpen ? options[active]?.click() : search()),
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
    const isTyping = event.target instanceof Element && event.target.matches("input[type=text], input[type=search], textarea, select");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus({ preventScroll: true });
    input.select();
  });
  Page.remember("search", () => input.value, (query) => (input.value = query));
  box.hidden = false;
})();
