// Reads what people paste: bytes in hex, the lines of a trace, and a vendor's C. A mistake is thrown as a `Paste.Mistake`.
// C is read as in sim/src/trace/source.rs, and the browser tests hold the two together.
/* exported Paste */
"use strict";

const Paste = (() => {
  class Mistake extends Error {}

  /**
   * What a function does, by its name in lower case and without underscores. The first that fits counts.
   * @type {[string, RegExp][]}
   */
  const CALLS = [
    ["command", /(sendcommand|writecommand|sendcmd|writecmd|writecom|wrreg)$/],
    ["byte", /(senddata|writedata|wrdata8)$/],
    ["buffer", /senddata|writedata/],
    ["microseconds", /delay.*(us|microseconds)$/],
    ["milliseconds", /delay.*ms$|^(hal)?delay$/],
    ["wait", /busy|untilidle|chkstatus/],
    ["reset", /^(?!.*(soft|swreset)).*(reset|rst0)$/],
  ];
  const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/;
  const TOKEN = new RegExp(`${COMMENT.source}|#.*|"[^"\\n]*"?|\\w+|\\S`, "g");

  /** @type {(name: string) => string | undefined} */
  const callNamed = (name) =>
    name === "_transfer" ? "byte" : CALLS.find(([, pattern]) => /^\w/.test(name) && pattern.test(name.toLowerCase().replaceAll("_", "")))?.[0];

  /**
   * Words, strings, whole directives and single marks, and the line of each.
   * @type {(text: string) => { tokens: string[], lines: number[] }}
   */
  function tokenize(text) {
    const [tokens, lines] = [/** @type {string[]} */ ([]), /** @type {number[]} */ ([])];
    let [line, from] = [1, 0];
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      line += text.slice(from, index).split("\n").length - 1;
      from = index;
      if (/^\/[/*]/.test(token)) continue;
      tokens.push(token);
      lines.push(line);
    }
    return { tokens, lines };
  }

  /** @type {(text: string) => boolean} */
  const isC = (text) => tokenize(text).tokens.some((token, index, all) => all[index + 1] === "(" && callNamed(token) === "command");

  /**
   * The first index from `start` on at which no bracket is open and `isEnd` holds.
   * @type {(tokens: string[], start: number, isEnd: (index: number) => boolean) => number}
   */
  function outside(tokens, start, isEnd) {
    for (let index = start, depth = 0; index < tokens.length; index++) {
      depth += Number("({".includes(tokens[index])) - Number(")}".includes(tokens[index]));
      if (depth <= 0 && isEnd(index)) return index;
    }
    return tokens.length;
  }

  class CReader {
    /** @type {Sequence} */
    sequence = { events: [], notes: [] };
    /** @type {Map<string, number | undefined>} */
    constants = new Map();
    line = 1;
    /** The index of the first token after the loops that have begun. */
    loopEnd = 0;
    hasFunction = false;

    /**
     * Reads what begins at `index`, and gives the index to go on from.
     * @type {(tokens: string[], lines: number[], index: number) => number}
     */
    read(tokens, lines, index) {
      this.line = lines[index];
      const [previous = ";", token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
      const end = next === "(" && /^\w/.test(token) ? outside(tokens, index + 1, () => true) : index;
      const values = tokens.slice(index + 2, end);
      const statementEnd = () => outside(tokens, index, (at) => ";}".includes(tokens[at]) && tokens[at + 1] !== "else") + 1;
      const isMacro = next === ";" && /^[A-Z]/.test(token) && ";{})".includes(previous);
      // After a type on its line, a name only declares a function.
      const isDeclared = /^\w/.test(previous) && !["else", "do", "return"].includes(previous) && lines[index - 1] === this.line;
      if (token.startsWith("#")) {
        this.directive(tokenize(token.slice(1)).tokens);
      } else if (token === "while" && values.some((word) => callNamed(word) === "wait")) {
        this.sequence.events.push({ line: this.line, kind: "wait" });
        return statementEnd();
      } else if (["for", "while", "do", "if", "else", "switch"].includes(token)) {
        if (tokens.slice(index, statementEnd()).some(callNamed)) this.note(`“${token}” is not followed, and the calls under it are read once`);
        if (["for", "while", "do"].includes(token)) this.loopEnd = Math.max(this.loopEnd, statementEnd());
      } else if (end > index && tokens[end + 1] === "{") {
        if (this.hasFunction) this.note(`“${token}” is another function, and is read as if it ran next`);
        this.hasFunction = true;
      } else if ((end > index || isMacro) && !isDeclared) {
        this.call(token, values, index < this.loopEnd);
      }
      return end + 1;
    }

    /** @param {string[]} words */
    directive([word, name, ...value]) {
      if (word === "define") this.constants.set(name, this.number(value));
      if (["if", "ifdef", "ifndef"].includes(word)) this.note("“#if” is not followed, and each branch is read");
    }

    /** @type {(name: string, values: string[], isInLoop: boolean) => void} */
    call(name, values, isInLoop) {
      const [call, number, { line, sequence: { events } }] = [callNamed(name), this.number(values), this];
      if (call === "command") {
        const first = values.includes(",") ? values.slice(0, values.indexOf(",")) : values;
        const opcode = this.number(first) ?? this.fail("this opcode is not a plain number. Paste its #define above it");
        events.push({ line, kind: "cmd", opcode: this.byte(opcode), data: [] });
        if (first.length < values.length) this.data(null);
      } else if (call === "byte" || call === "buffer") {
        this.data(call === "byte" && number !== undefined && !isInLoop ? this.byte(number) : null);
      } else if ((call === "milliseconds" || call === "microseconds") && number !== undefined) {
        events.push({ line, kind: "delay", ms: call === "milliseconds" ? number : number / 1000 });
      } else if (call === "wait" || call === "reset") {
        events.push({ line, kind: call });
      } else if (!values.some((value) => value.startsWith('"'))) {
        // A call with a string only prints.
        this.note(`“${name}” is not followed, so whatever it does is left out`);
      }
    }

    /** @param {number | null} byte */
    data(byte) {
      const last = this.sequence.events.findLast((event) => "data" in event) ?? this.fail("this data comes before any command");
      if (byte === null && !last.data.includes(null)) this.note("data is computed or repeated; an unknown byte stands for each such call");
      last.data.push(byte);
    }

    /**
     * The value of a literal, or of a name that `#define` gave one.
     * @type {(tokens: string[]) => number | undefined}
     */
    number(tokens) {
      const word = /^(?:\( (\w+) \)|(\w+))$/.exec(tokens.join(" "))?.slice(1).join("") ?? "";
      const literal = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)[ul]*$/i.exec(word)?.[1];
      return literal ? Number(literal.replace(/^0(?=\d)/, "0o")) : this.constants.get(word);
    }

    /** @param {number} number */
    byte(number) {
      return number <= 0xff ? number : this.fail(`0x${hex(number)} is more than one byte`);
    }

    /** @param {string} text */
    note(text) {
      this.sequence.notes.push(`Line ${this.line}: ${text}.`);
    }

    /** @type {(cause: string) => never} */
    fail(cause) {
      throw new Mistake(`Line ${this.line}: ${cause}.`);
    }
  }

  /** @type {(text: string) => Sequence} */
  function readC(text) {
    const [{ tokens, lines }, reader] = [tokenize(text), new CReader()];
    for (let index = 0; index < tokens.length; ) index = reader.read(tokens, lines, index);
    return reader.sequence;
  }

  /** With its comments blanked, so that lines keep their numbers. @type {(text: string) => string} */
  const uncommented = (text) => text.replace(new RegExp(`${COMMENT.source}|#.*`, "g"), (comment) => comment.replace(/.+/g, " "));
  /** @type {(text: string) => string[]} */
  const words = (text) => text.split(/[\s,;{}[\]]+/).filter(Boolean);

  /** Bytes as traces, datasheets, C arrays and these pages spell them. @type {(word: string) => Bytes} */
  function bytesOf(word) {
    if (/^(xx|…)$/i.test(word)) return [null];
    if (word === "+") throw new Mistake("That line only counts its bytes. They are below it, under “Bytes and values”.");
    const digits = /^(?:0x)?([\da-f]|(?:[\da-f]{2})+)h?$/i.exec(word)?.[1];
    if (!digits) throw new Mistake(`“${word}” is not a byte in hex, such as 1A or 0x1A.`);
    return [...digits.matchAll(/..?/g)].map(([pair]) => parseInt(pair, 16));
  }

  /** A line of a trace, in which `cmd` may be left out. @type {(words: string[], line: number) => BusEvent} */
  function readLine([first, ...rest], line) {
    const [kind, argument] = [first.toLowerCase(), rest.join(" ").toLowerCase()];
    if ((kind === "wait" || kind === "reset") && !argument) return { line, kind };
    if (kind === "select" && /^(first|second|both)$/.test(argument)) return { line, kind, chips: argument };
    if (kind === "delay" && /^\d*\.?\d+ ?(ms)?$/.test(argument)) return { line, kind, ms: parseFloat(argument) };
    if (kind === "delay") throw new Mistake("A delay is in milliseconds, as in “delay 10”.");
    const [opcode, ...data] = (kind === "cmd" || kind === "read" ? rest : [first, ...rest]).flatMap(bytesOf);
    if (typeof opcode !== "number") throw new Mistake("An opcode must come first.");
    return { line, kind: kind === "read" ? kind : "cmd", opcode, data };
  }

  /** @type {(text: string) => Sequence} */
  function sequence(text) {
    if (isC(text)) return readC(text);
    const events = uncommented(text).split("\n").map(words).flatMap((line, index) => {
      try {
        return line.length > 0 ? [readLine(line, index + 1)] : [];
      } catch (error) {
        throw error instanceof Mistake ? new Mistake(`Line ${index + 1}: ${error.message}`) : error;
      }
    });
    return { events, notes: [] };
  }

  /**
   * The bytes of one command. `hasOpcode` is set if the text itself says that they begin with one.
   * @type {(text: string) => { bytes: Bytes, hasOpcode: boolean, notes: string[] }}
   */
  function command(text) {
    const all = words(uncommented(text));
    if (!isC(text) && !/^(cmd|read)$/i.test(all[0] ?? "")) return { bytes: all.flatMap(bytesOf), hasOpcode: false, notes: [] };
    const { events, notes } = sequence(text);
    const [only, ...more] = events.filter((event) => "data" in event);
    if (!only || more.length > 0) throw new Mistake("That is not one command. The top of this page decodes a whole sequence.");
    return { bytes: [only.opcode, ...only.data], hasOpcode: true, notes };
  }

  return { Mistake, command, sequence };
})();
