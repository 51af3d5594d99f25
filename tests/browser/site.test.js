import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { HOSTILE, PHONE, SCRATCH, open, pagesIn, unfold, url } from "./harness.js";

const ALL_PAGES = [...pagesIn("builtin"), ...pagesIn("odd")];

test("a link by name or by opcode shows the command below the header", async (t) => {
  for (const fragment of ["cmd-border", "op-3c", "op-3C"]) {
    const page = await open(t, `builtin/controllers/ssd1681.html#${fragment}`);
    await page.waitForSelector(":target");
    const [heading, header] = await Promise.all(["#cmd-border > h3", "header"].map((it) => page.locator(it).boundingBox()));
    assert.ok(heading.y >= header.height && heading.y < 200, `${fragment} is at ${heading.y}`);
  }
});

test("going back finds a page as it was left, with the chip's name in view", async (t) => {
  const page = await open(t, "builtin/controllers/uc8179.html#decoder", PHONE);
  await page.fill("#decoder textarea", "82 26");
  await page.locator("#cmd-power_setting summary").click();
  await page.fill("#cmd-power_setting .data", "01 07 07 3F 3F");
  await page.locator("#cmd-vcom summary").click();
  await page.selectOption("#cmd-vcom select", { label: "-2.00 V (0x26)" });
  const link = page.locator("#cmd-vcom .facts a").last();
  await link.scrollIntoViewIfNeeded();
  const place = await link.boundingBox();
  await link.click();
  await page.waitForURL(/panels/);
  await page.goBack();
  await page.waitForFunction(() => scrollY > 0);
  assert.equal(await page.inputValue("#cmd-vcom .data"), "26");
  assert.match(await page.innerText("#cmd-power_setting .rust"), /vdh: Value::millivolts::<15000>/);
  assert.equal(await page.innerText("#decoder .yaml"), "- vcom: -2.00 V");
  assert.ok(Math.abs((await link.boundingBox()).y - place.y) < 2);
  assert.match(await page.innerText("header"), /UC8179/);
});

test("a comparison links to the same from the other side, which opens", async (t) => {
  const page = await open(t, "builtin/controllers/ssd1681.html");
  await page.getByRole("link", { name: "The same from the SSD1680's side" }).click();
  await page.waitForURL(/ssd1680\.html#beside-ssd1681$/);
  assert.match(await page.innerText("#beside-ssd1681"), /Adds\s+0x0F\s+gate_start/);
});

test("on a phone, no label of the front page's cards runs into its value", async (t) => {
  const page = await open(t, "builtin/index.html", { viewport: { width: 390, height: 800 } });
  const overlaps = (cells) => cells.filter((cell) => {
    const [label, box] = [getComputedStyle(cell, "::before"), getComputedStyle(cell)];
    return parseFloat(label.width) > parseFloat(box.paddingLeft) || parseFloat(label.height) > cell.offsetHeight + 1;
  }).map((cell) => cell.dataset.label);
  assert.deepEqual(await page.$$eval(".cards td + td:not(:empty)", overlaps), []);
});

test("a page prints in dark ink, whatever the screen's scheme", async (t) => {
  const page = await open(t, "builtin/index.html", { colorScheme: "dark" });
  const ink = () => page.evaluate(() => parseInt(getComputedStyle(document.body).color.slice(4)));
  assert.ok((await ink()) > 128);
  await page.emulateMedia({ media: "print" });
  assert.ok((await ink()) < 128);
});

test("every link leads to a page and an anchor that exist once", async (t) => {
  const [spots, links] = [new Set(), new Set()];
  for (const path of ALL_PAGES) {
    // A quote in text is escaped, so these can only be attributes.
    const html = readFileSync(join(SCRATCH, path), "utf8");
    const [ids, hrefs] = [/ id="(.*?)"/g, /<a [^>]*?href="(.*?)"/g].map((pattern) => [...html.matchAll(pattern)].map(([, value]) => value));
    assert.equal(new Set(ids).size, ids.length, `${path} repeats an id`);
    for (const fragment of ["", ...ids.map((id) => `#${id}`)]) spots.add(url(path) + fragment);
    new Set(hrefs).forEach((href) => links.add(String(new URL(href, url(path)))));
  }
  for (const site of ["builtin", "odd"]) {
    const page = await open(t, `${site}/index.html`);
    for (const link of await page.evaluate(() => SEARCH_INDEX.map((entry) => entry.url))) links.add(url(`${site}/${link}`));
  }
  assert.ok(links.size > ALL_PAGES.length * 10);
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
  assert.equal(await page.locator("input:visible, .calculator:visible, #decoder:visible").count(), 0);
});

test("no page scrolls sideways on a phone, even with all unfolded", async (t) => {
  const [page, seen] = [await open(t, ALL_PAGES[0], PHONE), new Set()];
  for (const path of ALL_PAGES) {
    await page.goto(url(path));
    await unfold(page, seen);
    // The list of results is the same on every page.
    if (path.endsWith("index.html")) await page.fill("#search", "a");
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
