// The inputs of a calculator, and the parts that it shares with the decoder.
/* exported Controls */
"use strict";

const Controls = (() => {
  // A scale with more codes than this is typed, not picked.
  const LONGEST_MENU = 128;
  // An array with more values than this starts folded.
  const LONGEST_OPEN = 12;

  /** @type {(code: number) => string} */
  const spelled = (code) => `0x${hex(code)}`;
  /** @type {(leaf: Leaf, code: number) => string} */
  const unlisted = (leaf, code) => `${code === leaf.field.default ? "power-on" : "reserved"} code ${spelled(code)}`;

  /** @type {(leaf: Leaf, input: HTMLInputElement | HTMLSelectElement, ...after: string[]) => HTMLElement} */
  function labelled(leaf, input, ...after) {
    input.name = leaf.path;
    input.setAttribute("aria-label", leaf.path);
    return make("label", { className: "control" }, make("span", {}, leaf.label), make("span", {}, input, ...after));
  }

  /** @type {(leaf: Leaf) => Control} */
  function checkbox(leaf) {
    const input = make("input", { type: "checkbox" });
    return { element: labelled(leaf, input), show: (code) => (input.checked = code === 1), get: () => ({ code: Number(input.checked) }) };
  }

  /** @typedef {{ code: number, name: string }} Choice */
  /** @type {(choice: Choice) => HTMLOptionElement} */
  const option = ({ code, name }) => make("option", { value: String(code) }, `${name} (${spelled(code)})`);

  /** @type {(leaf: Leaf, choices: Choice[]) => Control} */
  function menu(leaf, choices) {
    const input = make("select", {}, ...choices.map(option));
    const fallback = leaf.field.default;
    if (!Codec.accepts(leaf.type, fallback)) input.prepend(make("option", { value: String(fallback) }, unlisted(leaf, fallback)));
    const pasted = make("option");
    /** @param {number} code */
    function show(code) {
      pasted.remove();
      input.value = String(code);
      if (input.selectedIndex >= 0) return;
      input.prepend(Object.assign(pasted, { value: code, textContent: unlisted(leaf, code), selected: true }));
    }
    return { element: labelled(leaf, input), show, get: () => ({ code: Number(input.value) }) };
  }

  /** @type {(leaf: Leaf, type: NumberType) => Control} */
  function typed(leaf, type) {
    const input = make("input", { type: "text", autocomplete: "off", spellcheck: false });
    // What `show` was given, which may be a reserved code or a second code for its value.
    let shown = { code: 0, text: "" };
    /** @param {number} code */
    function show(code) {
      const value = Codec.valueOf(type, code);
      input.value = value === undefined ? `code ${spelled(code)}` : Codec.digits(type, value);
      input.removeAttribute("aria-invalid");
      shown = { code, text: input.value };
    }
    function get() {
      /** @type {Code} */
      const result = input.value === shown.text ? { code: shown.code } : Codec.parseNumber(type, input.value);
      input.setAttribute("aria-invalid", String(Boolean(result.problem)));
      return result;
    }
    return { element: labelled(leaf, input, ` ${Codec.symbol(type)}`), show, get };
  }

  /** @type {(leaf: Leaf, type: FlagsType) => Control} */
  function flagSet(leaf, { flags, combinations }) {
    const boxes = flags.map((flag) => make("input", { type: "checkbox", name: `${leaf.path}.${flag.name}` }));
    const presets = make("select", { name: leaf.path }, make("option", { value: "" }, "other"), ...combinations.map(option));
    let strayBits = 0;
    const ticked = () => flags.reduce((code, flag, index) => (boxes[index].checked ? code | flag.code : code), 0);
    /** @param {number} code */
    function show(code) {
      flags.forEach((flag, index) => (boxes[index].checked = (code & flag.code) !== 0));
      strayBits = code & ~ticked();
      presets.value = combinations.some((item) => item.code === code) ? String(code) : "";
    }
    presets.addEventListener("input", () => presets.value !== "" && show(Number(presets.value)));
    boxes.forEach((box) => box.addEventListener("input", () => show(ticked())));

    const element = make("fieldset", { className: "flags" }, make("legend", {}, leaf.label));
    if (combinations.length > 0) element.append(make("label", { className: "presets" }, "Combination ", presets));
    element.append(...flags.map((flag, index) => make("label", {}, boxes[index], ` ${flag.name}`)));
    return { element, show, get: () => ({ code: ticked() | strayBits }) };
  }

  /** @type {(leaf: Leaf) => Control} */
  function forLeaf(leaf) {
    const { type } = leaf;
    if (type.kind === "bool") return checkbox(leaf);
    if (type.kind === "flags") return flagSet(leaf, type);
    if (type.kind === "enum") return menu(leaf, type.variants);
    if (Codec.codeCount(type) > LONGEST_MENU) return typed(leaf, type);
    const entries = Codec.entries(type).sort((a, b) => a.value - b.value);
    return menu(leaf, entries.map(({ code, value }) => ({ code, name: Codec.format(type, value) })));
  }

  /**
   * The element for a node. Each leaf's control goes into `controls`.
   * @type {(node: FieldNode, controls: Map<Leaf, Control>) => HTMLElement}
   */
  function build(node, controls) {
    if ("pieces" in node) {
      const control = forLeaf(node);
      controls.set(node, control);
      return control.element;
    }
    const inside = make("div", { className: "controls" }, ...node.children.map((child) => build(child, controls)));
    if (!node.isArray) return make("fieldset", {}, make("legend", {}, node.path), inside);
    const open = Codec.leaves([node]).length <= LONGEST_OPEN;
    return make("details", { open }, make("summary", {}, `${node.label}: ${node.children.length} elements`), inside);
  }

  /** @type {(tone: "info" | "caution" | "danger") => (text: string) => HTMLElement} */
  const note = (tone) => (text) => make("p", { className: `note ${tone}` }, text);

  /**
   * Source text with a button that copies it. It is hidden while it is empty.
   * @type {(language: string, className: string) => { element: HTMLElement, show(text: string): void }}
   */
  function listing(language, className) {
    const source = make("pre", { className, tabIndex: 0, role: "group", ariaLabel: language });
    const copy = make("button", { type: "button" });
    copy.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(source.textContent);
        copy.textContent = "Copied";
      } catch {
        // Browsers keep the clipboard from pages served without TLS.
        getSelection()?.selectAllChildren(source);
        copy.textContent = "Selected; copy it with the keyboard";
      }
    });
    const element = make("div", { className: "source" }, source, copy);
    /** @param {string} text */
    function show(text) {
      source.textContent = text;
      copy.textContent = `Copy ${language}`;
      element.hidden = text === "";
    }
    return { element, show };
  }

  return { build, listing, note };
})();
