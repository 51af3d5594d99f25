// What data.rs writes for the scripts, and what they hand each other. Only the type checker reads this file.

interface Variant { name: string; rust: string; code: number }
interface Segment { code: number; codeStep: number; count: number; value: number; valueStep: number }
interface Piece { byte: number; shift: number; width: number; low: number }
interface Rule { left: number; comparison: string; right: number; text: string }

interface AnyType { rust: string; width: number }
interface NumberType extends AnyType { kind: "number"; unit: string; primitive: boolean; segments: Segment[] }
interface EnumType extends AnyType { kind: "enum"; variants: Variant[] }
interface FlagsType extends AnyType { kind: "flags"; flags: Variant[]; combinations: Variant[] }
interface GroupType extends AnyType { kind: "group"; layout: Layout }
type LeafType = NumberType | EnumType | FlagsType | (AnyType & { kind: "bool" });

interface Field {
  name: string;
  rust: string;
  type: LeafType | GroupType;
  default: number;
  powerOn: number | null;
  optional: boolean;
  start: number;
  end: number;
  /** An array has `count`, and any other field has `pieces`. */
  count?: number;
  pieces?: Piece[];
}

interface Layout { fixedMask: number[]; fixedBits: number[]; required: number; fields: Field[]; rules: Rule[] }

interface Command {
  opcode: number;
  /** The opcode that reaches the second chip of a pair. */
  secondOpcode: number | null;
  name: string;
  module: string;
  rust: string;
  kind: "write" | "pixels" | "read" | "stream";
  busy: boolean;
  otp: boolean;
  layout: Layout;
}

interface AnyNode { field: Field; label: string; path: string }
interface Leaf extends AnyNode { type: LeafType; pieces: Piece[] }
interface Branch extends AnyNode { isArray: boolean; children: FieldNode[] }
type FieldNode = Leaf | Branch;

/** `null` is a byte that is not known. */
type Bytes = (number | null)[];
type Code = { code: number; problem?: undefined } | { code?: undefined; problem: string };

interface Control { element: HTMLElement; show(code: number): void; get(): Code }

interface Traffic { kind: "cmd" | "read"; opcode: number; data: Bytes }
type BusEvent = { line: number } & (
  | Traffic
  | { kind: "delay"; ms: number }
  | { kind: "select"; chips: string }
  | { kind: "wait" | "reset" }
);
interface Sequence { events: BusEvent[]; notes: string[] }

/** A controller, a command, a panel, or a name that has no panel. */
interface SearchEntry {
  title: string;
  owner: string;
  url: string;
  names?: string[];
  parts?: string[];
  /** The names of its chip. */
  chips?: string[];
  opcode?: number;
  /** The least and the most data bytes that a command takes. */
  lengths?: [number, number] | null;
  boards?: string[];
  others?: string[];
  keywords?: string[];
  isUnsupported?: boolean;
}
/** `names` are those by which it was found. `data` are bytes that were typed after its opcode. */
interface Fit { score: number; names: string[]; data?: number[] }

declare const SEARCH_INDEX: SearchEntry[];
declare const SEARCH_RULES: { fillers: string[]; shortestFragment: number; inkCounts: string[] };
