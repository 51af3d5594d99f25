// Decodes a whole pasted sequence with the page's commands, into words, steps of a spec and Rust.
"use strict";

(() => {
  const EXAMPLE = "One command on each line, opcode first, or C:\nSendCommand(0x01);\nSendData(0x07);";
  const LONGEST_LINE = 12;
  const commands = [...document.querySelectorAll(".calculator script")].map((script) => {
    /** @type {Command} */
    const command = JSON.parse(script.textContent);
    return command;
  });

  /** One event in each form. `chips` is set if it goes to one chip of two. */
  /** @typedef {{ words: (Node | string)[], faults?: string[], step?: string, rust?: string, chips?: string, isBusy?: boolean }} Decoded */

  /** @type {(traffic: Traffic) => Decoded} */
  function decodeTraffic({ kind, opcode, data }) {
    const shown = data.length > LONGEST_LINE ? `+ ${counted(data.length, "byte")}` : data.map(hex).join(" ");
    const bytes = `${hex(opcode)} ${shown}`.trim();
    const words = [make("code", { className: "bytes" }, bytes), " "];
    const leftOut = (/** @type {string} */ why) => ({ step: `# Left out: ${bytes}. ${why}`, rust: `// Left out: ${bytes}. ${why}` });
    const command = commands.find((command) => [command.opcode, command.secondOpcode].includes(opcode));
    const unknown = data.includes(null) ? leftOut("Some of its bytes are not known.") : undefined;
    if (!command) {
      const fault = "The table has no such opcode.";
      return { words, faults: [fault], ...leftOut(fault), step: Steps.raw([opcode, ...data], fault), ...unknown };
    }

    words.push(make("a", { href: `#cmd-${command.name}` }, command.name));
    const chips = command.secondOpcode === null ? undefined : opcode === command.opcode ? "first" : "second";
    if (command.kind === "pixels") return { words: [...words, ": pixels"], chips, ...leftOut(`${command.name} sends the picture.`) };
    const nodes = Codec.tree(command.layout);
    const isRead = command.kind !== "write";
    const settings = isRead === (kind === "read") ? Steps.settings(nodes, data).join(", ") : "";
    if (settings) words.push(`: ${settings}`);
    if (kind === "read" || (isRead && data.length === 0)) return { words, chips, ...leftOut(`${command.name} is read.`), step: `- ${command.name}` };

    const faults = isRead ? ["This command is read, and takes no data."] : Codec.faults(command, nodes, data);
    const encoded = Codec.encoded(command.layout, nodes, data);
    if (faults.length === 0 && !unknown && data.some((byte, index) => byte !== (encoded[index] ?? command.layout.fixedBits[index]))) {
      faults.push("It sets bits that the table does not use.");
    }
    if (command.otp) faults.push("It burns OTP, which cannot be undone.");
    const decoded = { words, faults, chips, isBusy: command.busy };
    if (unknown) return { ...decoded, ...unknown };
    if (faults.length > 0) return { ...decoded, ...leftOut(faults[0]), step: Steps.raw([command.opcode, ...data], `${command.name}: ${faults[0]}`) };
    const step = Steps.typed(command, nodes, data);
    if (encoded.length !== data.length) return { ...decoded, ...leftOut(`${command.rust} sends ${counted(encoded.length, "byte")}.`), step };
    return { ...decoded, step, rust: `display.send(${Rust.expression(command, nodes, encoded)})?;` };
  }

  /** @type {(event: BusEvent, previous: Decoded | undefined) => Decoded} */
  function decode(event, previous) {
    switch (event.kind) {
      case "reset":
        return { words: ["Pulse the reset line."], step: "- reset", rust: "// The driver pulses reset when it wakes the chip." };
      case "wait":
        return { words: ["Wait until the chip is idle."], step: "- wait", rust: previous?.isBusy ? undefined : "// `send` waits for BUSY by itself." };
      case "select":
        return { words: [`Select ${event.chips}.`] };
      case "delay": {
        const [words, ms] = [[`Pause for ${event.ms} ms.`], Math.ceil(event.ms)];
        return ms === 0 ? { words } : { words, step: `- delay: ${ms} ms`, rust: `delay.delay_ms(${ms});`, isBusy: previous?.isBusy };
      }
      default:
        return decodeTraffic(event);
    }
  }

  /** @type {(events: BusEvent[]) => { items: HTMLElement[], steps: string[], rust: string[] }} */
  function decodeAll(events) {
    const [items, steps, rust] = [/** @type {HTMLElement[]} */ ([]), /** @type {string[]} */ ([]), /** @type {string[]} */ ([])];
    let [selected, lastChips, previous] = ["both", "both", /** @type {Decoded | undefined} */ (undefined)];
    for (const event of events) {
      const decoded = (previous = decode(event, previous));
      if (event.kind === "select") selected = event.chips;
      const chips = "data" in event ? (decoded.chips ?? selected) : "both";
      const chip = chips === "both" ? [] : [make("span", { className: "badge info" }, `${chips} chip`), " "];
      items.push(make("li", { value: event.line }, make("p", {}, ...chip, ...decoded.words), ...(decoded.faults ?? []).map(Controls.note("danger"))));
      if (decoded.step) {
        if (chips !== lastChips && chips !== "both") steps.push(`- ${chips}_chip:`);
        steps.push(chips === "both" ? decoded.step : decoded.step.replace(/^/gm, "    "));
        lastChips = chips;
      }
      // A typed command has the table's opcode, and goes out under every chip select.
      const isSendable = chips === "both" || decoded.chips === "first";
      if (decoded.rust) rust.push(isSendable ? decoded.rust : decoded.rust.replace(/^/gm, `// ${chips} chip only: `));
    }
    return { items, steps, rust };
  }

  const details = /** @type {HTMLDetailsElement} */ (document.querySelector("#decoder"));
  const input = make("textarea", { rows: 6, spellcheck: false, placeholder: EXAMPLE });
  const problems = make("div", { className: "problems", role: "status" });
  const list = make("ol", { className: "steps" });
  const [yaml, rust] = [Controls.listing("YAML", "yaml"), Controls.listing("Rust", "rust")];

  function show() {
    /** @type {Sequence} */
    let sequence = { events: [], notes: [] };
    try {
      sequence = Paste.sequence(input.value);
      problems.replaceChildren(...sequence.notes.map(Controls.note("caution")));
    } catch (error) {
      if (!(error instanceof Paste.Mistake)) throw error;
      problems.replaceChildren(Controls.note("danger")(error.message));
    }
    const decoded = decodeAll(sequence.events);
    list.replaceChildren(...decoded.items);
    yaml.show(decoded.steps.join("\n"));
    const imports = [`use inkgen_driver::{controllers::${commands[0]?.module}::*, generated::Value};`];
    if (sequence.events.some((event) => event.kind === "delay")) imports.unshift("use embedded_hal::delay::DelayNs;");
    rust.show(decoded.rust.length > 0 ? [...imports, "", ...decoded.rust].join("\n") : "");
  }

  const caption = "Paste hex, a trace or a vendor's C. It comes back decoded by line, as steps for a spec, and as Rust.";
  details.append(make("div", { className: "form" }, make("label", {}, make("span", { className: "muted" }, caption), input), problems, list, yaml.element, rust.element));
  input.addEventListener("input", show);
  Page.remember("decoder", () => input.value, (text) => (input.value = text));
  show();
  details.hidden = false;
})();
