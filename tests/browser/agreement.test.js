// Drives every different calculator with seeded values, and turns what it shows into a Rust program. That program is compiled
// against the generated API and run, so each expression must compile and each encoder and decoder must agree.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { ODD_SPEC, REPOSITORY, SCRATCH, TARGET, VENDOR_C, inkgen, open, pagesIn, pasteSequence, printedLines, unfold, url } from "./harness.js";

/** Runs in the page. Gives each command with the states that its calculator went through. */
function exercise(seed) {
  const random = (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
  const pick = (items) => items[random(items.length)];
  const fire = (input) => input.dispatchEvent(new Event("input", { bubbles: true }));
  const spell = (bytes) => bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
  const parse = (text) => text.split(" ").filter(Boolean).map((byte) => parseInt(byte, 16));

  return [...document.querySelectorAll(".calculator")].map((details) => {
    const command = JSON.parse(details.querySelector("script").textContent);
    const nodes = Codec.tree(command.layout);
    const leaves = new Map(Codec.leaves(nodes).map((leaf) => [leaf.path, leaf]));
    const data = details.querySelector(".data");
    const rust = () => details.querySelector(".rust").textContent;
    const shown = () => ({ opcode: parse(details.querySelector(".opcode").textContent)[0], bytes: parse(data?.value ?? ""), rust: rust() });

    function randomize() {
      const inputs = [...details.querySelectorAll(".controls :is(input, select)")];
      for (const input of inputs) {
        if (input.type === "checkbox") input.checked = random(2) === 1;
        else if (input.type !== "text") input.selectedIndex = random(input.length);
        else {
          const { type } = leaves.get(input.name);
          const run = pick(type.segments);
          input.value = Codec.digits(type, run.value + run.valueStep * pick([0, run.count - 1, random(run.count), random(run.count)]));
        }
      }
      const flagInputs = inputs.filter((input) => input.closest(".flags"));
      if (inputs.length > 0) fire(pick(flagInputs.length > 0 ? flagInputs : inputs));
    }

    function paste(bytes) {
      data.value = `cmd ${spell([command.opcode, ...bytes])}`;
      fire(data);
      const replied = command.kind === "read" && rust() ? nodes : [];
      const decoded = replied.map((node) => [node.field.rust, Rust.value(node, bytes, "OFF_SCALE")]);
      return { ...shown(), bytes, decoded };
    }

    if (details.querySelector(".danger")) throw new Error(`the calculator of ${command.rust} opens with an error`);
    const rounds = Math.min(leaves.size * 4, leaves.size > 30 ? 3 : 12);
    const chosen = [];
    for (let round = 0; round <= rounds || (chosen.length === 0 && round < 200); round++) {
      if (round > 0) randomize();
      // There is no expression while a rule is broken.
      if (rust()) chosen.push(shown());
    }
    if (chosen.length === 0) throw new Error(`no values satisfy the calculator of ${command.rust}`);
    if (command.kind === "pixels") chosen.push(paste(Array.from({ length: 40 }, () => random(256))));

    // Valid bytes; mixes of them, which can break a rule; a flipped bit; and a wrong length.
    const samples = data && command.kind !== "pixels" ? chosen.map(({ bytes }) => bytes) : [];
    const pasted = samples.flatMap((bytes) => {
      const flipped = random(bytes.length);
      const mixed = bytes.map((byte, index) => pick(samples)[index] ?? byte);
      return [bytes, mixed, bytes.map((byte, index) => (index === flipped ? byte ^ (1 << random(8)) : byte)), bytes.slice(0, -1)];
    });
    return { command, chosen, pasted: [...new Map(pasted.map((bytes) => [String(bytes), bytes])).values()].map(paste) };
  });
}

const PRELUDE = `
use inkgen_generated::{Command, OtpBurn, Query, Sendable, StreamQuery, Value};

#[track_caller]
fn sends<C: Sendable>(command: C, opcode: u8, bytes: &[u8]) {
    assert_eq!((C::OPCODE, command.data().unwrap().as_ref()), (opcode, bytes), "{}", std::any::type_name::<C>());
}

/// Stands in for a display, and holds the lines that it must be sent.
struct Expecting(std::slice::Iter<'static, &'static [u8]>);

impl Expecting {
    fn send<C: Sendable>(&mut self, command: C) -> Result<(), ()> {
        let line = self.0.next().ok_or(())?;
        Ok(sends(command, line[0], &line[1..]))
    }
}
`;

function statements({ command: { kind, rust: name, otp }, chosen, pasted }) {
  const slice = (bytes) => `&[${bytes}]`;
  if (kind === "stream") return [`let _: ${name} = ${chosen[0].rust}; assert_eq!(<${name} as StreamQuery>::OPCODE, ${chosen[0].opcode});`];
  if (kind === "read") {
    const check = ({ bytes, rust, decoded }) => {
      if (!rust) return `assert!(${name}Reply::decode(${slice(bytes)}).is_err());`;
      // A code that is off its scale has no expression.
      const spelled = decoded.filter(([, value]) => !value.includes("OFF_SCALE"));
      return `let reply = ${rust}.unwrap(); ${spelled.map(([field, value]) => `assert_eq!(reply.${field}, ${value});`).join(" ")}`;
    };
    return [`assert_eq!(<${name} as Query>::OPCODE, ${chosen[0].opcode});`, ...pasted.map(check)];
  }
  const decodes = ({ bytes, rust }) => {
    const decoded = `${name}::decode(${slice(bytes)})`;
    if (!rust) return `assert!(!${decoded}.is_ok_and(|command| command.data().is_ok()), "${name} takes ${bytes}");`;
    return `sends(${rust}, ${name}::OPCODE, ${otp ? `OtpBurn::irreversibly(${decoded}.unwrap())` : `${decoded}.unwrap()`}.data().unwrap().as_ref());`;
  };
  return [...chosen.map(({ rust, opcode, bytes }) => `sends(${rust}, ${opcode}, ${slice(bytes)});`), ...pasted.map(decodes)];
}

/** A function that runs the Rust for a pasted sequence, which must send each of `lines` that it does not leave out. */
async function sequenceCheck(page, name, lines) {
  const { rust } = await pasteSequence(page, lines.join("\n"));
  const outcomes = rust.match(/^(display\.send|\/\/ Left out|\/\/ second chip only: (display|\/\/))/gm);
  assert.equal(outcomes.length, lines.length, rust);
  const sent = lines.filter((_, index) => outcomes[index] === "display.send").map((line) => `&[0x${line.replaceAll(" ", ", 0x")}]`);
  return `fn ${name}() -> Result<(), ()> {\nconst LINES: &[&[u8]] = &[${sent}];\nlet mut display = Expecting(LINES.iter());\n${rust}\nOk(())\n}`;
}

/** The same for a vendor's C, on the real driver and a simulated panel. */
async function vendorCheck(page) {
  await page.goto(url("builtin/controllers/uc8179.html"));
  const { rust } = await pasteSequence(page, readFileSync(VENDOR_C, "utf8"));
  return `fn vendor() -> Result<(), inkgen_driver::Error> {
    let sim = inkgen_sim::Simulator::builtin("gdey075t7").unwrap();
    let (bus, mut delay) = (inkgen_driver::transport::FourWire::new(sim.spi(), sim.dc()), sim.delay());
    let mut display = inkgen_driver::Display::new(inkgen_driver::panels::Gdey075t7, bus, sim.reset(), sim.busy(), sim.delay());
    ${rust}
    assert!(sim.trace().to_string().contains("cmd 01 07 07 3F 3F\\ncmd 06 17 17 28 17\\ncmd 04"));
    Ok(())
  }`;
}

/** The `--extern` arguments for the crates that generated code uses. */
function libraries() {
  const options = { cwd: REPOSITORY, encoding: "utf8", maxBuffer: Infinity };
  // As `build_tool` in .ci/lib.sh, so that nothing is built again.
  const built = ["--workspace", "--bin", "inkgen", "--test", "cli"];
  const messages = execFileSync("cargo", ["build", "-q", ...built, "--message-format=json"], options).trim().split("\n").map(JSON.parse);
  return ["inkgen_generated", "inkgen_driver", "inkgen_sim", "embedded_hal"].flatMap((name) => {
    const library = messages.findLast((message) => message.reason === "compiler-artifact" && message.target.name === name);
    return ["--extern", `${name}=${library.filenames.find((file) => file.endsWith(".rlib"))}`];
  });
}

test("the Rust that the calculators and the decoder offer compiles, and sends their bytes", async (t) => {
  inkgen("generate", ODD_SPEC, "--out", join(SCRATCH, "generated"));
  const program = [PRELUDE, `mod own { include!("generated/mod.rs"); }`];
  const calls = [];
  let checks = 0;
  const [page, printed, seen] = [await open(t, "builtin/index.html"), printedLines(), new Set()];
  for (const path of [...pagesIn("builtin/controllers"), "odd/controllers/odd.html"]) {
    await page.goto(url(path));
    assert.equal(await page.locator(".calculator").count(), await page.locator("#index tbody tr").count(), `${path} lacks a calculator`);
    await unfold(page, seen);
    const results = await page.evaluate(exercise, Number(process.env.SEED ?? 1));
    const module = await page.locator("dt:text-is('Rust module') + dd").textContent();
    for (const result of results) {
      const name = `${basename(path, ".html").replaceAll("-", "_")}_${result.command.opcode}`;
      const body = statements(result);
      program.push(`fn ${name}() {\nuse ${path.startsWith("odd") ? "own" : "inkgen_generated"}::${module}::*;\n${body.join("\n")}\n}`);
      calls.push(`${name}();`);
      checks += body.length;
    }
    const [lines, name] = [printed.get(basename(path, ".html")), `sequence${calls.length}`];
    if (!lines) continue;
    program.push(await sequenceCheck(page, name, lines.filter((line) => !/xx|…/.test(line))));
    calls.push(`${name}().unwrap();`);
  }
  program.push(await vendorCheck(page));
  calls.push("vendor().unwrap();");
  program.push(`fn main() {\n${calls.join("\n")}\n}`);

  const [source, binary] = [join(SCRATCH, "agreement.rs"), join(SCRATCH, "agreement")];
  writeFileSync(source, program.join("\n"));
  const flags = ["--edition=2024", "-Awarnings", "-L", join(TARGET, "debug/deps"), ...libraries()];
  for (const [tool, args] of [["rustc", [...flags, source, "-o", binary]], [binary, []]]) {
    const { status, stderr } = spawnSync(tool, args, { cwd: REPOSITORY, encoding: "utf8", maxBuffer: Infinity });
    assert.equal(status, 0, stderr?.slice(0, 6000));
  }
  t.diagnostic(`${checks} checks of the calculators`);
});
