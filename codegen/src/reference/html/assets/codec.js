// Codes, values and bytes, as the generated Rust has them. Nothing here touches the page.
/* exported Codec */
"use strict";

const Codec = (() => {
  /** @type {Record<string, (a: number, b: number) => boolean>} */
  const COMPARISONS = {
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    ">": (a, b) => a > b,
    ">=": (a, b) => a >= b,
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
  };

  /**
   * The symbol that people use for each unit, and how many of the exact integers make one.
   * @type {Record<string, [string, number]>}
   */
  const UNITS = {
    number: ["", 1],
    millivolts: ["V", 1000],
    sixteenths_celsius: ["°C", 16],
    milliseconds: ["ms", 1],
    microseconds: ["us", 1],
    nanoseconds: ["ns", 1],
    hertz: ["Hz", 1],
    pixels: ["px", 1],
    frames: ["frames", 1],
  };

  /** @type {(width: number) => number} */
  const ones = (width) => 2 ** width - 1;

  /** The layout's fields as a tree. @type {(layout: Layout, base?: number, prefix?: string) => FieldNode[]} */
  function tree(layout, base = 0, prefix = "") {
    return layout.fields.map((field) => {
      const { type, pieces, count = 0 } = field;
      const node = { field, label: field.name, path: prefix + field.name };
      if (pieces && type.kind !== "group") return { ...node, type, pieces: pieces.map((piece) => ({ ...piece, byte: base + piece.byte })) };
      return { ...node, isArray: true, children: Array.from({ length: count }, (_, index) => element(node, base + field.start, index)) };
    });
  }

  /** @type {(array: AnyNode, start: number, index: number) => FieldNode} */
  function element({ field, path }, start, index) {
    const { type } = field;
    const node = { field, label: `[${index}]`, path: `${path}[${index}]` };
    const bit = index * type.width;
    const byte = start + Math.floor(bit / 8);
    if (type.kind === "group") return { ...node, isArray: false, children: tree(type.layout, byte, `${node.path}.`) };
    return { ...node, type, pieces: [{ byte, shift: 8 - type.width - (bit % 8), width: type.width, low: 0 }] };
  }

  /** @type {(nodes: FieldNode[]) => Leaf[]} */
  const leaves = (nodes) => nodes.flatMap((node) => ("children" in node ? leaves(node.children) : [node]));

  /** @type {(node: FieldNode, bytes: Bytes) => boolean} */
  const isSent = (node, bytes) => leaves([node]).some((leaf) => leaf.pieces.some((piece) => piece.byte < bytes.length));

  /** @type {(leaf: Leaf, bytes: Bytes) => boolean} */
  const isKnown = (leaf, bytes) => isSent(leaf, bytes) && leaf.pieces.every((piece) => bytes[piece.byte] !== null);

  /** @type {(node: FieldNode, bytes: Bytes) => boolean} */
  const isDefault = (node, bytes) => leaves([node]).every((leaf) => read(leaf, bytes) === leaf.field.default);

  /** A leaf's code, with absent bytes as 0. @type {(leaf: Leaf, bytes: Bytes) => number} */
  function read(leaf, bytes) {
    return leaf.pieces.reduce((code, { byte, shift, width, low }) => code | ((((bytes[byte] ?? 0) >> shift) & ones(width)) << low), 0);
  }

  /** @type {(leaf: Leaf, code: number, bytes: number[]) => void} */
  function write(leaf, code, bytes) {
    for (const { byte, shift, width, low } of leaf.pieces) {
      bytes[byte] = (bytes[byte] & ~(ones(width) << shift)) | (((code >> low) & ones(width)) << shift);
    }
  }

  /** @typedef {{ code: number, value: number }} Entry */
  /** @type {(run: Segment, index: number) => Entry} */
  const entry = (run, index) => ({ code: run.code + index * run.codeStep, value: run.value + index * run.valueStep });
  /** @type {(type: NumberType) => number} */
  const codeCount = (type) => type.segments.reduce((sum, run) => sum + run.count, 0);
  /** @type {(type: NumberType) => Entry[]} */
  const entries = (type) => type.segments.flatMap((run) => Array.from({ length: run.count }, (_, i) => entry(run, i)));

  /**
   * The value of a number's code, unless that is reserved.
   * @type {(type: NumberType, code: number) => number | undefined}
   */
  function valueOf(type, code) {
    for (const run of type.segments) {
      const index = (code - run.code) / run.codeStep;
      if (Number.isInteger(index) && index >= 0 && index < run.count) return entry(run, index).value;
    }
    return undefined;
  }

  /** In each run, the entries on either side of `value`. @type {(type: NumberType, value: number) => Entry[]} */
  function around(type, value) {
    return type.segments.flatMap((run) => {
      const index = run.valueStep === 0 ? 0 : (value - run.value) / run.valueStep;
      return [Math.floor(index), Math.ceil(index)].map((i) => entry(run, Math.min(Math.max(i, 0), run.count - 1)));
    });
  }

  /**
   * The code that is sent for a value: the first listed.
   * @type {(type: NumberType, value: number) => number | undefined}
   */
  const codeOf = (type, value) => around(type, value).find((near) => near.value === value)?.code;

  /** @type {(type: LeafType, code: number) => boolean} */
  function accepts(type, code) {
    if (type.kind === "number") return valueOf(type, code) !== undefined;
    if (type.kind === "enum") return type.variants.some((variant) => variant.code === code);
    if (type.kind === "flags") return type.flags.reduce((rest, flag) => rest & ~flag.code, code) === 0;
    return true;
  }

  /** @type {(type: NumberType) => string} */
  const symbol = (type) => UNITS[type.unit][0];

  /** @type {(type: NumberType, value: number) => string} */
  function digits(type, value) {
    const number = value / UNITS[type.unit][1];
    return type.unit === "millivolts" && value % 10 === 0 ? number.toFixed(2) : String(number);
  }

  /** As a spec spells it. @type {(type: NumberType, value: number) => string} */
  function format(type, value) {
    if (type.unit === "milliseconds" && value !== 0 && value % 1000 === 0) return `${value / 1000} s`;
    if (type.unit === "hertz" && value >= 1000) return value >= 1e6 ? `${value / 1e6} MHz` : `${value / 1000} kHz`;
    return `${digits(type, value)} ${symbol(type)}`.trim();
  }

  /** The code for a typed number, or why there is none. @type {(type: NumberType, text: string) => Code} */
  function parseNumber(type, text) {
    const typed = text.trim().replace("−", "-");
    const number = (symbol(type) && typed.endsWith(symbol(type)) ? typed.slice(0, -symbol(type).length) : typed).trim();
    if (!/^([-+]?(\d+\.?\d*|\.\d+)|0x[\da-f]+|0b[01]+)$/i.test(number)) return { problem: "type a number." };
    // Rounding takes out the error of binary fractions, and nothing that a person would type.
    const value = Number((Number(number) * UNITS[type.unit][1]).toPrecision(15));
    const code = codeOf(type, value);
    if (code !== undefined) return { code };
    const near = around(type, value).map((item) => item.value);
    const below = Math.max(...near.filter((other) => other < value));
    const above = Math.min(...near.filter((other) => other > value));
    if (below === -Infinity) return { problem: `out of range; the lowest value is ${format(type, above)}.` };
    if (above === Infinity) return { problem: `out of range; the highest value is ${format(type, below)}.` };
    return { problem: `between steps; the nearest values are ${format(type, below)} and ${format(type, above)}.` };
  }

  /** Says that a code is reserved, and which are not. @type {(leaf: Leaf, code: number) => string} */
  function reserved({ path, type }, code) {
    const start = `${path}: code 0x${hex(code)} is reserved.`;
    if (type.kind === "flags") return `${start} The flags are the bits 0x${hex(type.flags.reduce((all, flag) => all | flag.code, 0))}.`;
    if (type.kind === "enum") return `${start} Valid codes: ${type.variants.map((item) => `0x${hex(item.code)} (${item.name})`).join(", ")}.`;
    if (type.kind === "bool") return start;
    const runs = [...type.segments].sort((a, b) => a.code - b.code).map((run) => {
      const ends = run.count > 1 ? [entry(run, 0), entry(run, run.count - 1)] : [entry(run, 0)];
      const codes = ends.map((end) => `0x${hex(end.code)}`).join(" to ") + (run.count > 1 && run.codeStep > 1 ? ` by ${run.codeStep}` : "");
      return `${codes} (${ends.map((end) => format(type, end.value)).join(" to ")})`;
    });
    return `${start} Valid codes: ${runs.join(", ")}.`;
  }

  /**
   * A rule over a field that is off its scale, unknown or not sent counts as kept.
   * @type {(layout: Layout, nodes: FieldNode[], bytes: Bytes) => Rule | undefined}
   */
  function brokenRule(layout, nodes, bytes) {
    const value = (/** @type {FieldNode} */ node) =>
      "type" in node && node.type.kind === "number" && isKnown(node, bytes) ? valueOf(node.type, read(node, bytes)) : undefined;
    return layout.rules.find((rule) => {
      const [left, right] = [value(nodes[rule.left]), value(nodes[rule.right])];
      return left !== undefined && right !== undefined && !COMPARISONS[rule.comparison](left, right);
    });
  }

  /** @type {(layout: Layout, bytes: Bytes) => boolean} */
  const fitsLength = (layout, bytes) => layout.required <= bytes.length && bytes.length <= layout.fixedBits.length;

  /**
   * Why a command's `decode` or `encode` would refuse these bytes.
   * @type {(command: Command, nodes: FieldNode[], bytes: Bytes) => string[]}
   */
  function faults({ kind, layout }, nodes, bytes) {
    const { required, fixedMask, fixedBits } = layout;
    const found = [];
    if (!fitsLength(layout, bytes)) {
      found.push(`Expected ${required < fixedBits.length ? `${required} to ` : ""}${counted(fixedBits.length, "byte")}, not ${bytes.length}.`);
    }
    // A reply's number is a fact, whatever the scale says, and so is a power-on value.
    const isTolerated = (/** @type {Leaf} */ leaf) =>
      leaf.type.kind === "number" && (kind !== "write" || read(leaf, bytes) === leaf.field.powerOn);
    found.push(...reservedLeaves(nodes, bytes).filter((leaf) => !isTolerated(leaf)).map((leaf) => reserved(leaf, read(leaf, bytes))));
    if (kind !== "write") return found;
    const wrong = bytes.slice(0, fixedBits.length).findIndex((byte, index) => byte !== null && (byte & fixedMask[index]) !== fixedBits[index]);
    if (wrong >= 0) found.push(`A fixed bit of byte ${wrong} has the wrong value.`);
    const rule = brokenRule(layout, nodes, bytes);
    return rule ? [...found, `This breaks the rule ${rule.text}, so the encoder refuses it.`] : found;
  }

  /** @type {(nodes: FieldNode[], bytes: Bytes) => Leaf[]} */
  const reservedLeaves = (nodes, bytes) => leaves(nodes).filter((leaf) => isKnown(leaf, bytes) && !accepts(leaf.type, read(leaf, bytes)));

  /**
   * How many bytes the encoder gives, when the optional fields that start before byte `limit` are set.
   * @type {(layout: Layout, limit: number) => number}
   */
  function sentLength(layout, limit) {
    const sent = layout.fields.filter((field) => !field.optional || field.start < limit);
    return Math.max(layout.required, ...sent.map((field) => field.end));
  }

  /**
   * What the encoder sends for the values in `bytes`.
   * @type {(layout: Layout, nodes: FieldNode[], bytes: Bytes) => number[]}
   */
  function encoded(layout, nodes, bytes) {
    const sent = [...layout.fixedBits];
    for (const leaf of leaves(nodes)) write(leaf, isSent(leaf, bytes) ? read(leaf, bytes) : leaf.field.default, sent);
    return sent.slice(0, sentLength(layout, bytes.length));
  }

  return {
    accepts, brokenRule, codeCount, codeOf, digits, encoded, entries, faults, fitsLength, format, isDefault, isKnown, isSent,
    leaves, parseNumber, read, reserved, reservedLeaves, sentLength, symbol, tree, valueOf, write,
  };
})();
