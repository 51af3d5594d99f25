// Spells a command's fields in words and as a step of a spec, as `inkgen decode` does.
/* exported Steps */
"use strict";

const Steps = (() => {
  // A list that is longer leaves out the default elements at its end.
  const LONGEST_WHOLE_LIST = 8;

  /** @type {(leaf: Leaf, bytes: Bytes, isForSpec: boolean) => string} */
  function leafValue(leaf, bytes, isForSpec) {
    const [{ type }, code] = [leaf, Codec.read(leaf, bytes)];
    if (!Codec.isKnown(leaf, bytes)) return "xx";
    if (!Codec.accepts(type, code)) return `reserved 0x${hex(code)}`;
    if (type.kind === "bool") return String(code === 1);
    if (type.kind !== "number") {
      const named = (type.kind === "enum" ? type.variants : type.combinations).find((item) => item.code === code);
      const flags = type.kind === "flags" ? type.flags.filter((flag) => code & flag.code) : [];
      return named?.name ?? `[${flags.map((flag) => flag.name).join(", ")}]`;
    }
    const value = Codec.valueOf(type, code) ?? 0;
    // Where two codes have one value, the value alone would be sent as the other.
    if (isForSpec && Codec.codeOf(type, value) !== code) return `code 0x${hex(code)}`;
    // Bare bytes read best in hex, but inside a waveform's groups they are counts.
    return type.primitive && code > 9 && !leaf.path.includes(".") ? `0x${hex(code)}` : Codec.format(type, value);
  }

  /** @type {(node: FieldNode, bytes: Bytes, isForSpec: boolean) => string} */
  function value(node, bytes, isForSpec) {
    if (!("children" in node)) return leafValue(node, bytes, isForSpec);
    if (!node.isArray) return `{ ${members(node.children, bytes, isForSpec).map((pair) => pair.join(": ")).join(", ")} }`;
    const sent = node.children.filter((child) => Codec.isSent(child, bytes));
    const isWhole = sent.length <= LONGEST_WHOLE_LIST && node.field.type.kind !== "group";
    const matters = (/** @type {FieldNode} */ child) =>
      isWhole || !Codec.isDefault(child, bytes) || !Codec.leaves([child]).every((leaf) => Codec.isKnown(leaf, bytes));
    return `[${sent.slice(0, sent.findLastIndex(matters) + 1).map((child) => value(child, bytes, isForSpec)).join(", ")}]`;
  }

  /**
   * The name and value of each field that the bytes reach.
   * @type {(nodes: FieldNode[], bytes: Bytes, isForSpec: boolean) => string[][]}
   */
  const members = (nodes, bytes, isForSpec) =>
    nodes.filter((node) => Codec.isSent(node, bytes)).map((node) => [node.label, value(node, bytes, isForSpec)]);

  /** Such as `vdh = 15.00 V`. @type {(nodes: FieldNode[], bytes: Bytes) => string[]} */
  const settings = (nodes, bytes) => members(nodes, bytes, false).map((pair) => pair.join(" = "));

  /** @type {(bytes: Bytes, reason: string) => string} */
  const raw = (bytes, reason) => `- raw: { bytes: "${bytes.map(hex).join(" ")}", reason: ${JSON.stringify(reason)} }`;

  /**
   * The step for known bytes that the table allows.
   * @type {(command: Command, nodes: FieldNode[], bytes: Bytes) => string}
   */
  function typed({ name, layout }, nodes, bytes) {
    if (Codec.reservedLeaves(nodes, bytes).length > 0) return `- ${name}: { as_bytes: "${bytes.map(hex).join(" ")}" }`;
    const fields = members(nodes, bytes, true);
    const reached = nodes.filter((node) => Codec.isSent(node, bytes)).map((node) => node.field.end);
    if (Math.max(layout.required, ...reached) !== bytes.length) fields.push(["send_bytes", String(bytes.length)]);
    else if (fields.length === 0) return `- ${name}`;
    else if (nodes.length === 1 && "pieces" in nodes[0]) return `- ${name}: ${fields[0][1]}`;
    const pairs = fields.map((pair) => pair.join(": "));
    const line = `- ${name}: { ${pairs.join(", ")} }`;
    return line.length <= 110 ? line : [`- ${name}:`, ...pairs].join("\n    ");
  }

  return { raw, settings, typed };
})();
