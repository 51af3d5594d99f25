import assert from "node:assert/strict";
import { test } from "node:test";
import { HOSTILE, PHONE, open, pagesIn, unfold, url } from "./harness.js";

const ALL_PAGES = [...pagesIn("builtin"), ...pagesIn("odd")];

test("search finds by opcode, mnemonic, name, field, datasheet name and shop name", async (t) => {
  const page = await open(t, "builtin/index.html");
  const cases = [
    ["uc8179 0x82", "uc8179.html", "0x82"],
    ["82h UC8179", "uc8179.html", "0x82"],
    ["R82H uc8179", "uc8179.html", "0x82"],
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

test("a link by name or by opcode shows the command below the header", async (t) => {
  for (const fragment of ["cmd-border", "op-3c"]) {
    const page = await open(t, `builtin/controllers/ssd1681.html#${fragment}`);
    const [heading, header] = await Promise.all(["#cmd-border > h3", "header"].map((it) => page.locator(it).boundingBox()));
    assert.ok(heading.y >= header.height && heading.y < 200, `${fragment} is at ${heading.y}`);
  }
});

test("every link leads to a page and an anchor that exist once", async (t) => {
  const page = await open(t, ALL_PAGES[0]);
  const [spots, links] = [new Set(), new Set()];
  for (const path of ALL_PAGES) {
    await page.goto(url(path));
    const found = await page.evaluate(() => ({
      ids: [...document.querySelectorAll("[id]")].map((element) => element.id),
      links: [...document.links, ...SEARCH_INDEX.map((entry) => new URL(document.body.dataset.root + entry.url, location))].map(String),
    }));
    assert.equal(new Set(found.ids).size, found.ids.length, `${path} repeats an id`);
    for (const fragment of ["", ...found.ids.map((id) => `#${id}`)]) spots.add(url(path) + fragment);
    found.links.forEach((link) => links.add(link));
  }
  assert.deepEqual([...links].filter((link) => !spots.has(link)), []);
});

test("the keyboard alone goes from the front page to a calculated value", async (t) => {
  const page = await open(t, "builtin/index.html");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Enter");
  assert.equal(await page.evaluate(() => document.activeElement.id), "content");

  await press("/");
  await page.keyboard.type("ssd1681 gate");
  const selected = () => page.locator("[aria-selected=true]").getAttribute("id");
  await press("ArrowDown");
  assert.equal(await selected(), "result-1");
  await press("ArrowUp");
  assert.equal(await selected(), "result-0");
  await press("Escape");
  await page.locator(".found").waitFor({ state: "hidden" });
  await page.keyboard.type(" voltage");
  await press("Enter");
  await page.waitForURL(/ssd1681\.html#cmd-gate_voltage$/);

  const isOnCalculator = () => page.evaluate(() => document.activeElement.matches("#cmd-gate_voltage summary"));
  for (let tabs = 0; tabs < 20 && !(await isOnCalculator()); tabs++) await press("Tab");
  assert.equal(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle), "solid");
  await press("Enter");
  await page.waitForSelector("#cmd-gate_voltage .form");
  await press("Tab", "Home", "ArrowDown");
  // In the datasheet's table, 10.5 V is 0x04.
  assert.equal(await page.inputValue("#cmd-gate_voltage .data"), "04");
  assert.match(await page.textContent("#cmd-gate_voltage .rust"), /millivolts::<10500>/);
});

test("without scripts all can be read, and no dead control shows", async (t) => {
  const page = await open(t, "builtin/index.html", { javaScriptEnabled: false });
  await page.getByRole("link", { name: "HINK-E0154A45", exact: true }).click();
  await page.waitForURL(/hink-e0154a45\.html$/);
  await page.locator("#seq-wake").getByRole("link", { name: "driver_output" }).click();
  await page.waitForURL(/ssd1681\.html#cmd-driver_output$/);
  assert.ok(await page.locator(":target .bits").isVisible());
  assert.match(await page.locator(":target .facts").innerText(), /C7 00 00/);
  assert.equal(await page.locator("input:visible, .calculator:visible").count(), 0);
});

test("no page scrolls sideways on a phone, even with all unfolded", async (t) => {
  const page = await open(t, ALL_PAGES[0], PHONE);
  for (const path of ALL_PAGES) {
    await page.goto(url(path));
    await unfold(page);
    await page.fill("#search", "a");
    const { width, culprit } = await page.evaluate(() => {
      const width = document.documentElement.scrollWidth;
      const sticksOut = (element) => element.getBoundingClientRect().right > innerWidth && !element.closest(".scroll");
      return { width, culprit: width > innerWidth && [...document.querySelectorAll("main *")].find(sticksOut)?.outerHTML };
    });
    assert.equal(width, PHONE.viewport.width, `${path}: ${culprit}`);
    const spills = (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent);
    assert.deepEqual(await page.$$eval(".bits td", spills), [], `${path} has labels wider than their bits`);
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`all text has a contrast of 4.5 to 1 in the ${colorScheme} scheme`, async (t) => {
    for (const path of ["builtin/controllers/ssd1681.html", "odd/panels/odd-panel.html"]) {
      const page = await open(t, path, { colorScheme });
      await unfold(page);
      const { paper, faint } = await page.evaluate(() => {
        const linear = (level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
        const luminance = (color) => {
          const [red, green, blue] = color.match(/[\d.]+/g).map((level) => linear(level / 255));
          return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
        };
        const background = (element) => {
          const color = getComputedStyle(element).backgroundColor;
          return color === "rgba(0, 0, 0, 0)" ? background(element.parentElement) : luminance(color);
        };
        const isFaint = (element) => {
          const pair = [luminance(getComputedStyle(element).color), background(element)];
          return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05) < 4.5;
        };
        const faint = [...document.body.querySelectorAll(":not(option, [type=checkbox], :disabled)")].filter(isFaint);
        return { paper: background(document.body), faint: faint.slice(0, 3).map((element) => element.outerHTML) };
      });
      assert.equal(paper > 0.5, colorScheme === "light");
      assert.deepEqual(faint, []);
    }
  });
}

test("hostile spec text stays text, even with the page's own policy off", async (t) => {
  for (const path of ["odd/index.html", "odd/controllers/odd.html", "odd/panels/odd-panel.html"]) {
    const page = await open(t, path, { bypassCSP: true });
    await unfold(page);
    assert.ok((await page.innerText("main")).includes(HOSTILE), path);
    await page.fill("#search", "onerror");
    assert.ok((await page.textContent("#results")).includes(HOSTILE), path);
    assert.equal(await page.locator("img, i, [onerror], a[href^=javascript], a[href^=http], script:not([src], [type])").count(), 0);
    assert.equal(await page.evaluate(() => window.pwned), undefined);
  }
});
