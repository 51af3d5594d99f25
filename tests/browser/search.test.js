import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { PHONE, REPOSITORY, inkgen, open } from "./harness.js";

/** For each query, the panel, controller or part of the front page of each result. */
const results = (page, queries) =>
  page.evaluate((queries) => queries.map((query) => Ranking.find(query, "").map(({ entry }) => /([^/]*)\.html/.exec(entry.url)[1])), queries);

/** Each name that the command line knows, with the panels that it may mean. "index" stands for none. */
function knownNames() {
  const names = new Map();
  const panels = JSON.parse(inkgen("list", "--json"));
  const partNumber = (name) => panels.find(({ aliases }) => aliases.includes(name))?.name ?? name;
  const add = (name, panel) => names.set(name, [...(names.get(name) ?? []), partNumber(panel)]);
  for (const { name, boards } of panels) boards.forEach((board) => add(board, name));
  for (const [name, panel] of inkgen("list", "--boards").trim().split("\n").slice(1).map((row) => row.split(/ {2,}/))) {
    add(name, panel === "any" || panel === "not supported" ? "index" : panel);
  }
  const folder = join(REPOSITORY, "specs/names");
  for (const library of readdirSync(folder).map((file) => parse(readFileSync(join(folder, file), "utf8"), { schema: "failsafe" }))) {
    for (const [panel, own] of Object.entries(library.panels)) own.forEach((name) => add(name, panel));
    for (const entry of library.unsupported ?? []) entry.names.forEach((name) => add(name, "index"));
  }
  for (const { name, aliases } of panels) [name, ...aliases].forEach((own) => names.set(own, [name]));
  return [...names];
}

test("each name ranks its own panel first", async (t) => {
  const [page, names] = [await open(t, "builtin/index.html"), knownNames()];
  const found = await results(page, names.map(([name]) => name));
  assert.deepEqual(names.flatMap(([name, panels], index) => (panels.includes(found[index][0]) ? [] : [`${name}: ${found[index][0]}`])), []);
  assert.ok(names.length > 500);
  t.diagnostic(`${names.length} names`);
});

test("a name ranks its panel first as people type it", async (t) => {
  const page = await open(t, "builtin/index.html");
  const cases = {
    waveshare2in13b_v4: "gdey0213z98",
    "waveshare_epd.epd7in5b_V2": "gdey075z08",
    "lib/EPD_7in5_V2.c": "gdey075t7",
    "13.3in-b": "gdem133z91",
    "Waveshare 2.13inch e-Paper HAT v2": "waveshare-2in13-v2",
    "Waveshare V4 2.13": "gdey0213b74",
    "Waveshare 7.5 Inch E-Paper Display Hat Module V2": "gdey075t7",
    'Waveshare 4.26"': "gdeq0426t82",
    "Waveshare 12.48inch e-Paper Module": "index",
    IL0373: "uc8151",
  };
  assert.deepEqual((await results(page, Object.keys(cases))).map(([first]) => first), Object.values(cases));
  await page.fill("#search", "Waveshare 4.2 V2");
  await page.keyboard.press("Enter");
  await page.waitForURL(/gdey042t81\.html$/);
});

test("search finds the panels that `list` does", async (t) => {
  const queries = ["2.13 red 250 x 122", "2.13 3 color", "il0373 gray", "7.3inch E Ink Spectra 6 (E6) Full Color"];
  const found = await results(await open(t, "builtin/index.html"), queries);
  for (const [index, query] of queries.entries()) {
    const listed = JSON.parse(inkgen("list", "--json", query)).map(({ name }) => name);
    assert.ok(listed.length > 0, query);
    assert.deepEqual(found[index].sort(), listed.sort(), query);
  }
});

test("bytes lead to their command, decoded", async (t) => {
  const page = await open(t, "builtin/controllers/ssd1681.html");
  await page.fill("#search", "3C 05");
  await page.keyboard.press("Enter");
  await page.waitForURL(/ssd1681\.html\?.*#cmd-border$/);
  assert.match(await page.textContent("#cmd-border .rust"), /follow_red: true/);
});

test("typing in the search box leaves the page where it is", async (t) => {
  const page = await open(t, "builtin/controllers/ssd1681.html#cmd-border");
  const before = await page.evaluate(() => scrollY);
  await page.keyboard.press("/");
  await page.keyboard.type("gate");
  await page.keyboard.press("ArrowUp");
  assert.ok(before > 1000);
  assert.equal(await page.evaluate(() => scrollY), before);
});

test("search finds by opcode, mnemonic, name, field, datasheet name and shop name", async (t) => {
  const page = await open(t, "builtin/index.html");
  const cases = [
    ["uc8179 0x82", "uc8179.html", "0x82"],
    ["82h UC8179", "uc8179.html", "0x82"],
    ["R82H uc8179", "uc8179.html", "0x82"],
    ["IL0373 50", "uc8151.html", "0x50"],
    ["ssd1681 0x3C, 0x05", "ssd1681.html", "0x3C 05"],
    ["ptl uc8179", "uc8179.html", "0x90"],
    ["ssd1681 gate voltage", "ssd1681.html", "0x03"],
    ["ssd1681 gate_voltage", "ssd1681.html", "0x03"],
    ["ssd1681 vsh2", "ssd1681.html", "0x04"],
    ["ssd1681 MUX", "ssd1681.html", "0x01"],
    ["weact 1.54", "gdeh0154d67.html", "GDEH0154D67"],
  ];
  for (const [query, file, start] of cases) {
    await page.fill("#search", query);
    const first = page.getByRole("option").first();
    assert.ok((await first.getAttribute("href")).includes(file), query);
    assert.ok((await first.textContent()).startsWith(start), query);
  }
  await page.fill("#search", "(no such [thing");
  assert.equal(await page.getByRole("option").count(), 0);
  assert.equal(await page.textContent("#result-count"), "Nothing found");
});

test("search narrows the panels by a buyer's words", async (t) => {
  const page = await open(t, "builtin/index.html");
  const cases = [
    ["2.9 red", "GDEH029Z13", "GDEY029T94"],
    ["4.2", "GDEY042T81", "GDEQ0426T82"],
    ["Waveshare 7.5inch e-Paper (B) V2", "GDEY075Z08", "GDEY075T7"],
    ["FPC-A002 bw", "GDEY0213B74", "GDEY0213Z98"],
  ];
  for (const [query, wanted, unwanted] of cases) {
    await page.fill("#search", query);
    const found = await page.textContent("#results");
    assert.ok(found.includes(wanted) && !found.includes(unwanted), `${query}: ${found}`);
  }
});

test("search puts the open controller first, and a tap follows a result", async (t) => {
  const page = await open(t, "builtin/controllers/uc8179.html", PHONE);
  await page.fill("#search", "12");
  await page.getByRole("option").first().tap();
  await page.waitForURL(/uc8179\.html#cmd-/);
  assert.match(await page.textContent(":target > h3"), /^0x12/);
  await page.locator(".found").waitFor({ state: "hidden" });
});
