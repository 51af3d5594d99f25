// The calculator as a person uses it. The bytes here are from the datasheets.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open } from "./harness.js";

async function calculator(t, chip, opcode, options) {
  const page = await open(t, `builtin/controllers/${chip}.html`, options);
  const details = page.locator(`section:has(> #op-${opcode}) .calculator`);
  await details.getByText("Calculator").click();
  await details.locator(".form").waitFor();
  return {
    page,
    field: (name) => details.locator(`[name="${name}"]`),
    button: (name) => details.getByRole("button", { name }),
    chosen: () => details.locator("select option:checked").allTextContents(),
    data: details.locator(".data"),
    rust: details.locator(".rust"),
    problems: details.locator(".problems"),
  };
}

test("chosen voltages give bytes and Rust, and a broken rule gives neither", async (t) => {
  const { page, field, button, data, rust, problems } = await calculator(t, "ssd1681", "04", { permissions: ["clipboard-read", "clipboard-write"] });
  assert.equal(await data.inputValue(), "41 A8 32");
  await field("vsl").selectOption({ label: "-9.00 V (0x1A)" });
  assert.equal(await data.inputValue(), "41 A8 1A");
  assert.match(await rust.textContent(), /vsl: Value::millivolts::<-9000>\(\)/);
  await button("Copy Rust").click();
  await button("Copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await rust.textContent());

  await field("vsh1").selectOption({ label: "2.40 V (0x8E)" });
  assert.match(await problems.textContent(), /breaks the rule vsh1 >= vsh2/);
  assert.equal(await data.inputValue(), "");
  assert.ok(await rust.isHidden());
  await button("Reset").click();
  assert.equal(await data.inputValue(), "41 A8 32");
});

test("bytes can be pasted as traces, datasheets and C spell them", async (t) => {
  const { data, chosen, problems } = await calculator(t, "uc8179", "82");
  for (const text of ["26", "0x26", "26h", "82 26", "8226", "cmd 82 26  # VCOM", "SendCommand(0x82); SendData(38);", "{ 0x82, 0x26 }; // VCOM"]) {
    await data.fill("00");
    await data.fill(text);
    assert.deepEqual(await chosen(), ["-2.00 V (0x26)"], text);
  }
  const refusals = [["7F", /code 0x7F is reserved. Valid codes: 0x00 to 0x4F \(-0.10 V to -4.05 V\)/], ["26 00", /Expected 1 byte, not 2/], ["2G", /not a byte in hex/], ["cmd 50 26", /not for opcode 82/]];
  for (const [text, message] of refusals) {
    await data.fill(text);
    assert.match(await problems.textContent(), message);
  }
});

test("bytes that begin with the opcode are read so, and the other reading is offered", async (t) => {
  const { data, rust, problems, button } = await calculator(t, "uc8179", "01");
  await data.fill("01 07 07 3F 3F");
  assert.match(await rust.textContent(), /vdh: Value::millivolts::<15000>/);
  assert.match(await problems.textContent(), /taken as the opcode, though it would also fit as data/);
  await button("Read every byte as data").click();
  assert.match(await rust.textContent(), /vdh: Value::millivolts::<3800>/);
  assert.match(await problems.textContent(), /taken as data/);
});

test("a typed number is never rounded or masked", async (t) => {
  const { field, data, problems } = await calculator(t, "ssd1681", "1a");
  for (const [text, bytes] of [["25", "19 00"], ["−25 °C", "E7 00"], ["-54.875", "C9 20"]]) {
    await field("temperature").fill(text);
    assert.equal(await data.inputValue(), bytes);
  }
  const refusals = [["25.1", /nearest values are 25.0625 °C and 25.125 °C/], ["128", /highest value is 127.9375 °C/], ["2,5", /type a number/], ["", /type a number/]];
  for (const [text, message] of refusals) {
    await field("temperature").fill(text);
    assert.match(await problems.textContent(), message);
    assert.equal(await data.inputValue(), "");
  }
});

test("flags and their combinations follow each other", async (t) => {
  const { field, data, chosen } = await calculator(t, "ssd1681", "22");
  await field("steps.mode2").uncheck();
  assert.equal(await data.inputValue(), "F7");
  assert.deepEqual(await chosen(), ["update_mode1 (0xF7)"]);
  await field("steps").selectOption({ label: "power_on (0xC0)" });
  assert.equal(await data.inputValue(), "C0");
  assert.equal(await field("steps.display").isChecked(), false);
});

test("a pasted reply gives its fields", async (t) => {
  const { field, data } = await calculator(t, "ssd1681", "1b");
  await data.fill("E7 00");
  assert.equal(await field("temperature").inputValue(), "-25");
});
