// Each command's calculator: fields to bytes and Rust, and pasted bytes back to fields.
"use strict";

(() => {
  // As many as the style sheet has.
  const HUES = 8;

  /** What was pasted last, if no field has been changed since; and what the fields hold. */
  /** @typedef {{ pasted?: { text: string, isAllData: boolean }, codes: number[], length: string }} State */

  /** @type {(details: Element) => Command} */
  const commandOf = (details) => JSON.parse(details.querySelector("script")?.textContent ?? "");

  class Calculator {
    /** @type {Map<Leaf, Control>} */
    controls = new Map();
    /** @type {State["pasted"]} */
    pasted;

    /** @param {Element} details */
    constructor(details) {
      this.command = commandOf(details);
      this.layout = this.command.layout;
      this.nodes = Codec.tree(this.layout);
      this.isWrite = this.command.kind === "write";

      this.fields = this.nodes.map((node, index) =>
        make("fieldset", { className: `input hue${index % HUES}` }, Controls.build(node, this.controls)));
      this.length = this.lengthMenu();
      this.bytes = make("textarea", { className: "data", rows: this.layout.fixedBits.length > 12 ? 5 : 1, spellcheck: false });
      this.problems = make("div", { className: "problems", role: "status" });
      this.asData = make("button", { type: "button", onclick: () => this.paste(this.bytes.value, true) }, "Read every byte as data");
      this.rust = Controls.listing("Rust", "rust");
      details.append(this.form());
      this.reset();
    }

    /** The lengths that the encoder can give, longest first. */
    lengthMenu() {
      const limits = Array.from({ length: this.layout.fixedBits.length + 1 }, (_, limit) => limit).reverse();
      const lengths = this.isWrite ? limits.map((limit) => Codec.sentLength(this.layout, limit)) : [limits[0]];
      const options = [...new Set(lengths)].map((length) => make("option", { value: String(length) }, counted(length, "byte")));
      return make("select", { className: "length" }, ...options);
    }

    form() {
      const { kind, opcode } = this.command;
      const inputs = make("div", { className: "controls" }, ...this.fields);
      if (this.length.options.length > 1) inputs.append(make("label", { className: "control" }, make("span", {}, "Send"), this.length));
      inputs.addEventListener("input", () => this.fromFields());
      this.bytes.addEventListener("input", () => this.paste(this.bytes.value));

      const takesBytes = kind === "pixels" || (kind !== "stream" && this.layout.fixedBits.length > 0);
      const caption = takesBytes ? `Opcode, and ${kind === "read" ? "reply" : "data"} in hex. Paste bytes to decode them.` : "Opcode";
      const traffic = make("span", { className: "traffic" }, make("code", { className: "opcode" }, hex(opcode)));
      if (takesBytes) traffic.append(this.bytes);

      const form = make("div", { className: "form" }, inputs, make("label", {}, make("span", { className: "muted" }, caption), traffic));
      form.append(this.problems, this.asData, this.rust.element);
      if (takesBytes) form.append(make("button", { type: "button", onclick: () => this.reset() }, "Reset"));
      return form;
    }

    reset() {
      this.controls.forEach((control, leaf) => control.show(leaf.field.default));
      this.length.selectedIndex = 0;
      const rule = Codec.brokenRule(this.layout, this.nodes, this.encode().bytes);
      if (rule) this.keepRules();
      this.fromFields(rule ? [`The defaults break the rule ${rule.text}, so this starts from values that keep it.`] : []);
    }

    /** Moves a field of each broken rule to the first of its codes that mends it. */
    keepRules() {
      const { bytes } = this.encode();
      for (const rule of this.layout.rules) {
        const isKept = () => !Codec.brokenRule({ ...this.layout, rules: [rule] }, this.nodes, bytes);
        for (const leaf of Codec.leaves([this.nodes[rule.left], this.nodes[rule.right]])) {
          if (isKept() || leaf.type.kind !== "number") continue;
          const mends = (/** @type {number} */ code) => {
            Codec.write(leaf, code, bytes);
            return isKept();
          };
          const code = Codec.entries(leaf.type).map((entry) => entry.code).find(mends) ?? leaf.field.default;
          Codec.write(leaf, code, bytes);
          this.controls.get(leaf)?.show(code);
        }
      }
    }

    /** The bytes that the controls stand for, and what is wrong with their text. */
    encode() {
      const length = Number(this.length.value);
      const bytes = [...this.layout.fixedBits];
      /** @type {string[]} */
      const errors = [];
      this.nodes.forEach((node, index) => (this.fields[index].disabled = node.field.start >= length));
      for (const leaf of Codec.leaves(this.nodes.filter((node) => node.field.start < length))) {
        const { code = leaf.field.default, problem } = this.controls.get(leaf)?.get() ?? {};
        Codec.write(leaf, code, bytes);
        if (problem) errors.push(`${leaf.path}: ${problem}`);
      }
      return { bytes: bytes.slice(0, length), errors };
    }

    /** @param {string[]} notes */
    fromFields(notes = []) {
      const { bytes, errors } = this.encode();
      if (errors.length === 0 && this.command.kind !== "stream") errors.push(...Codec.faults(this.command, this.nodes, bytes));
      this.pasted = undefined;
      this.asData.hidden = true;
      this.bytes.value = errors.length > 0 ? "" : bytes.map(hex).join(" ");
      this.report(errors, notes, bytes);
    }

    /** @type {(text: string, isAllData?: boolean) => void} */
    paste(text, isAllData = false) {
      if (this.bytes.value !== text) this.bytes.value = text;
      this.pasted = { text, isAllData };
      this.asData.hidden = true;
      try {
        const { data, notes } = this.withoutOpcode(text, isAllData);
        this.fromBytes(data, notes);
      } catch (error) {
        if (!(error instanceof Paste.Mistake)) throw error;
        this.report([error.message], []);
      }
    }

    /**
     * Bytes that begin with the opcode are read as a trace or a datasheet means them, even if all would fit as data.
     * @type {(text: string, isAllData: boolean) => { data: Bytes, notes: string[] }}
     */
    withoutOpcode(text, isAllData) {
      const { bytes, hasOpcode, notes } = Paste.command(text);
      const { opcode, secondOpcode, kind } = this.command;
      const startsWithOpcode = bytes[0] === opcode || (secondOpcode !== null && bytes[0] === secondOpcode);
      if (hasOpcode && !startsWithOpcode) throw new Paste.Mistake(`That line is not for opcode ${hex(opcode)}.`);
      if (!startsWithOpcode) return { data: bytes, notes };
      const fitsAsData = !hasOpcode && (kind === "pixels" || Codec.fitsLength(this.layout, bytes));
      if (fitsAsData && (isAllData || (bytes.length === 1 && this.isWrite && this.layout.required > 0))) {
        return { data: bytes, notes: [`The first byte is taken as data, though ${hex(bytes[0])} is also the opcode.`] };
      }
      this.asData.hidden = !fitsAsData;
      return { data: bytes.slice(1), notes: [...notes, `The first byte is taken as the opcode${fitsAsData ? ", though it would also fit as data" : ""}.`] };
    }

    /** @type {(data: Bytes, notes: string[]) => void} */
    fromBytes(data, notes) {
      const known = data.every((byte) => byte !== null) ? data : undefined;
      if (!known) notes.push("Some bytes are not known, so there is no Rust, and their fields show their defaults.");
      if (this.command.kind === "pixels") return this.report([], notes, known);
      if (!this.isWrite && data.length === 0) return this.report([], [...notes, "Add the bytes of the reply to decode them."]);

      this.controls.forEach((control, leaf) => control.show(Codec.isKnown(leaf, data) ? Codec.read(leaf, data) : leaf.field.default));
      const lengths = [...this.length.options].map((option) => Number(option.value));
      this.length.value = String(lengths.findLast((length) => length >= data.length) ?? lengths[0]);

      const [{ bytes }, errors] = [this.encode(), Codec.faults(this.command, this.nodes, data)];
      // Fields that a short line does not reach would seem to hold its values.
      if (data.length > 0) this.nodes.forEach((node, index) => (this.fields[index].disabled = !Codec.isSent(node, data)));
      if (!this.isWrite) notes.push(...Codec.reservedLeaves(this.nodes, data).map((leaf) => Codec.reserved(leaf, Codec.read(leaf, data))));
      if (this.isWrite && known && errors.length === 0 && String(bytes) !== String(data)) {
        notes.push(`The encoder sends the same values as ${bytes.map(hex).join(" ")}.`);
      }
      this.report(errors, notes.filter((note) => !errors.includes(note)), known && (this.isWrite ? bytes : known));
    }

    /**
     * There is Rust only for `bytes` with no errors.
     * @type {(errors: string[], notes: string[], bytes?: number[]) => void}
     */
    report(errors, notes, bytes) {
      this.problems.replaceChildren(...errors.map(Controls.note("danger")), ...notes.map(Controls.note("info")));
      this.rust.show(bytes && errors.length === 0 ? Rust.expression(this.command, this.nodes, bytes) : "");
    }

    /** @returns {State} */
    save() {
      const codes = [...this.controls].map(([leaf, control]) => control.get().code ?? leaf.field.default);
      return { pasted: this.pasted, codes, length: this.length.value };
    }

    /** @param {State} state */
    restore({ pasted, codes, length }) {
      [...this.controls.values()].forEach((control, index) => control.show(codes[index]));
      this.length.value = length;
      if (pasted) this.paste(pasted.text, pasted.isAllData);
      else this.fromFields();
    }
  }

  const folds = /** @type {HTMLDetailsElement[]} */ ([...document.querySelectorAll("details.calculator")]);
  /** Each is made when it is first needed, by the index of its fold. @type {Map<number, Calculator>} */
  const made = new Map();
  /** @type {(index: number) => Calculator} */
  function calculator(index) {
    const found = made.get(index) ?? new Calculator(folds[index]);
    made.set(index, found);
    return found;
  }
  folds.forEach((fold, index) => {
    fold.hidden = false;
    fold.addEventListener("toggle", () => calculator(index), { once: true });
  });

  // Search passes on the bytes that were typed into it.
  const searched = new URLSearchParams(location.search).get("bytes");
  const index = searched ? folds.findIndex((fold) => commandOf(fold).opcode === parseInt(searched, 16)) : -1;
  if (searched && index >= 0) {
    folds[index].open = true;
    calculator(index).paste(searched);
  }
  const save = () => [...made].map(([index, each]) => ({ index, state: each.save() }));
  Page.remember("calculators", save, (all) => all.forEach(({ index, state }) => calculator(index).restore(state)));
})();
