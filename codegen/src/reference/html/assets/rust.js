// Spells a command's fields as an expression in the generated Rust API.
/* exported Rust */
"use strict";

const Rust = (() => {
  const WIDTH = 72;
  const INDENT = "    ";
  /** @type {(code: number) => string} */
  const literal = (code) => `0x${hex(code)}`;
  /** @type {(lines: string[]) => string} */
  const indented = (lines) => lines.join("\n").replace(/^/gm, INDENT);

  /** @type {(name: string, members: string[]) => string} */
  function structure(name, members) {
    if (members.length === 0) return name;
    const line = `${name} { ${members.join(", ")} }`;
    if (line.length <= WIDTH && !line.includes("\n")) return line;
    return `${name} {\n${indented(members.map((member) => (member.startsWith("..") ? member : `${member},`)))}\n}`;
  }

  /** @type {(items: string[]) => string} */
  function array(items) {
    if (items.length > 2 && items.every((item) => item === items[0])) return `[${items[0]}; ${items.length}]`;
    const line = `[${items.join(", ")}]`;
    if (line.length <= WIDTH && !line.includes("\n")) return line;
    const longest = items.reduce((most, item) => Math.max(most, item.length), 0);
    const perLine = Math.max(1, Math.floor(WIDTH / (longest + 2)));
    const lines = [];
    for (let index = 0; index < items.length; index += perLine) lines.push(`${items.slice(index, index + perLine).join(", ")},`);
    return `[\n${indented(lines)}\n]`;
  }

  /** @type {(type: FlagsType, code: number) => string} */
  function flags(type, code) {
    const named = [...type.combinations, ...type.flags].find((item) => item.code === code);
    const set = named ? [named] : type.flags.filter((flag) => code & flag.code);
    const [first = `${type.rust}::EMPTY`, ...rest] = set.map((flag) => `${type.rust}::${flag.rust}`);
    return [first, ...rest.map((flag) => `.union(${flag})`)].join(rest.length > 1 ? `\n${INDENT}` : "");
  }

  /** @type {(type: NumberType, code: number) => string | undefined} */
  function number(type, code) {
    if (type.primitive) return literal(code);
    const value = Codec.valueOf(type, code);
    // No constructor takes a code that is off the scale; only power-on values and replies hold one.
    if (value === undefined) return undefined;
    return Codec.codeOf(type, value) === code ? `Value::${type.unit}::<${value}>()` : `Value::with_code::<${literal(code)}>()`;
  }

  /** @type {(type: LeafType, code: number) => string | undefined} */
  function leaf(type, code) {
    if (type.kind === "bool") return String(code === 1);
    if (type.kind === "number") return number(type, code);
    if (type.kind === "flags") return flags(type, code);
    const variant = type.variants.find((variant) => variant.code === code);
    return variant && `${type.rust}::${variant.rust}`;
  }

  /**
   * `fallback` is the path of the same value in a `DEFAULT`.
   * @type {(node: FieldNode, bytes: number[], fallback: string) => string}
   */
  function value(node, bytes, fallback) {
    if ("pieces" in node) return leaf(node.type, Codec.read(node, bytes)) ?? fallback;
    if (node.isArray) return array(node.children.map((child, index) => value(child, bytes, `${fallback}[${index}]`)));
    if (Codec.isDefault(node, bytes)) return `${node.field.type.rust}::DEFAULT`;
    return fields(node.field.type.rust, node.children, bytes, Infinity);
  }

  /**
   * A struct literal. Optional fields from byte `length` on are `None`.
   * @type {(name: string, nodes: FieldNode[], bytes: number[], length: number) => string}
   */
  function fields(name, nodes, bytes, length) {
    const members = nodes.map((node) => {
      const { rust, optional, start } = node.field;
      if (optional && start >= length) return `${rust}: None`;
      const spelled = value(node, bytes, `${name}::DEFAULT.${rust}${optional ? ".unwrap()" : ""}`);
      return `${rust}: ${optional ? `Some(${spelled})` : spelled}`;
    });
    return structure(name, members);
  }

  /**
   * The expression for the command with these data bytes, or for the decoding of this reply.
   * @type {(command: Command, nodes: FieldNode[], bytes: number[]) => string}
   */
  function expression(command, nodes, bytes) {
    const { kind, rust, otp } = command;
    if (kind === "stream") return rust;
    if (kind === "read") return `${rust.replace(/_$/, "")}Reply::decode(&${array(bytes.map(literal))})`;
    const built = kind === "pixels" ? structure(rust, [`pixels: &${array(bytes.map(literal))}`]) : fields(rust, nodes, bytes, bytes.length);
    return otp ? `OtpBurn::irreversibly(${built})` : built;
  }

  return { expression, value };
})();
