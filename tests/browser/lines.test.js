// Every line of bytes on the panels' pages is pasted into its controller's page, and held against `inkgen decode`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { VENDOR_C, decode, open, pasteSequence, printedLines, url } from "./harness.js";

/** Runs in the page. Gives what each line's calculator shows, or null if it has no box to paste into. */
function pasteEach(lines) {
  const fire = (input, type) => input.dispatchEvent(new Event(type, { bubbles: true }));
  const folds = [...document.querySelectorAll(".calculator")].map((fold) => [fold, JSON.parse(fold.querySelector("script").textContent)]);
  return lines.map((line) => {
    const [fold] = folds.find(([, command]) => [command.opcode, command.secondOpcode].includes(parseInt(line, 16))) ?? [];
    if (fold) fire(fold, "toggle");
    const box = fold?.querySelector(".data");
    if (!box) return null;
    box.value = line;
    fire(box, "input");
    const shown = (input) =>
      input.type === "checkbox" ? String(input.checked) : input.type === "text" ? input.value : input.selectedOptions[0].text.replace(/ \(0x\w+\)$/, "");
    const plain = [...fold.querySelectorAll(".input:enabled > .control :is(input, select)")];
    const result = {
      fields: plain.map((input) => [input.name, shown(input)]),
      errors: [...fold.querySelectorAll(".danger")].map((note) => note.textContent),
      otherLength: /sends the same values as (.*)\./.exec(fold.querySelector(".problems").textContent)?.[1],
      hasRust: fold.querySelector(".rust").textContent !== "",
    };
    fire(fold.querySelector(".controls"), "input");
    return { ...result, encoded: box.value };
  });
}

const asTrace = (lines) => lines.map((line) => `cmd ${line.replace("…", "xx")}\n`).join("");

/** What `decode` says of each line of a trace, on one line. */
const explained = (chip, trace) => decode(chip, trace).stdout.split(/^ {0,4}\d+ {2}/m).slice(1).map((text) => text.replace(/\s+/g, " "));

function assertAgrees({ fields, errors, hasRust, otherLength, encoded }, line, said) {
  const [context, data] = [`${line}: ${said} ${errors}`, line.slice(3)];
  const hasNoValues = line.length === 2 || said.includes(" withheld");
  for (const [name, shown] of hasNoValues ? [] : fields) {
    const value = new RegExp(`\\b${name} = (.*?)(,| !| $)`).exec(said)?.[1];
    assert.ok(value !== undefined, `${name} of ${context}`);
    const isSame = value === shown || Number(value.split(" ")[0]) === Number(shown) || shown.endsWith(value.replace("reserved", "code"));
    assert.ok(isSame || value === "xx", `${name} is ${shown} in ${context}`);
  }
  const isFlagged = /! (?!burns)/.test(said);
  if (!isFlagged) assert.deepEqual(errors, [], context);
  if (/! wrong length|! breaks|fixed bits/.test(said)) assert.ok(!hasRust, context);
  if (/xx|…/.test(line)) assert.ok(!hasRust, context);
  if (line.includes("xx") || isFlagged || hasNoValues) return;
  // The encoder may send more or fewer optional bytes, and then the calculator must say so.
  const isSameStart = encoded.startsWith(data) || data.startsWith(encoded);
  assert.ok(hasRust && isSameStart && encoded === (otherLength ?? data), `${encoded} for ${context}`);
}

/** The two word their reasons differently. */
const stepsOf = (yaml) => parse(yaml, (key, value) => (key === "reason" ? undefined : value), { schema: "failsafe" });

test("each line that the site prints is read as `decode` reads it, alone and in a sequence", async (t) => {
  const page = await open(t, "builtin/index.html");
  let count = 0;
  for (const [chip, lines] of printedLines()) {
    await page.goto(url(`builtin/controllers/${chip}.html`));
    const [shown, said] = [await page.evaluate(pasteEach, lines), explained(chip, asTrace(lines))];
    assert.equal(said.length, lines.length);
    lines.forEach((line, index) => {
      if (shown[index]) assertAgrees(shown[index], line, `${chip} ${said[index]}`);
      else assert.ok(line.length === 2 || /unknown opcode|! wrong length/.test(said[index]), `${chip} has no calculator for ${line}`);
    });

    const known = lines.filter((line, index) => !/xx|…/.test(line) && !said[index].includes(" pixels"));
    const { yaml } = await pasteSequence(page, known.join("\n"));
    assert.deepEqual(stepsOf(yaml), stepsOf(decode(chip, asTrace(known), "--yaml").stdout), chip);
    count += lines.length;
  }
  assert.ok(count > 900, `only ${count} lines were found`);
  t.diagnostic(`${count} lines`);
});

test("a vendor's C is read as `decode` reads it, with the same warnings", async (t) => {
  const [page, source] = [await open(t, "builtin/controllers/uc8179.html#decoder"), readFileSync(VENDOR_C, "utf8")];
  const [{ yaml, problems, items }, { stdout, stderr }] = [await pasteSequence(page, source), decode("uc8179", source, "--yaml")];
  assert.deepEqual(stepsOf(yaml), stepsOf(stdout));
  assert.match(items[1], /^01 07 07 3F 3F power_setting: .*vdh = 15.00 V, vdl = -15.00 V$/);
  assert.match(items[6], /^00 1F /);
  const warned = (text) => [...text.matchAll(/line (\d+):/gi)].map(([, line]) => Number(line));
  assert.deepEqual([warned(problems), warned(stderr)], Array(2).fill([23, 25, 25, 26, 27]));
});

test("a sequence that cannot be read names its line, and offers nothing", async (t) => {
  const page = await open(t, "builtin/controllers/uc8179.html#decoder");
  const cases = [
    ["04\n82 2G", /Line 2: “2G” is not a byte/],
    ["SendCommand(4);\nSendCommand(POWER);", /Line 2: this opcode is not a plain number/],
    ["SendData(1);\nSendCommand(4);", /Line 1: this data comes before/],
    ["SendCommand(0x82); SendData(0x126);", /0x126 is more than one byte/],
  ];
  for (const [text, message] of cases) {
    const { problems, yaml, rust } = await pasteSequence(page, text);
    assert.match(problems, message);
    assert.equal(yaml + rust, "");
  }
  const { items, rust } = await pasteSequence(page, "82 7F\nA1\n74 54");
  assert.match(items.join("\n"), /0x7F is reserved.*\n.*burns OTP.*\n.*no such opcode/);
  assert.doesNotMatch(rust, /display\.send/);
});
