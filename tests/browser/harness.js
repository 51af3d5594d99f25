// Writes the sites with the real command line, and opens their pages from disk.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const TARGET = process.env.CARGO_TARGET_DIR ?? join(REPOSITORY, "target");
export const VENDOR_C = join(REPOSITORY, "tests/browser/vendor.c");
export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true };

const fixture = (name) => readFileSync(join(REPOSITORY, "tests/tests/reference", name), "utf8");
export const HOSTILE = fixture("hostile.txt").trim();

// The space is deliberate.
export const SCRATCH = mkdtempSync(join(tmpdir(), "inkgen browser "));
export const ODD_SPEC = join(SCRATCH, "odd.yaml");
writeFileSync(ODD_SPEC, fixture("odd.yaml").replaceAll("$TEXT", () => JSON.stringify(HOSTILE)));

export const inkgen = (...args) => execFileSync(join(TARGET, "debug/inkgen"), args, { encoding: "utf8" });
inkgen("docs", "--out", join(SCRATCH, "builtin"));
inkgen("docs", ODD_SPEC, "--out", join(SCRATCH, "odd"));

/** The paths of the pages in a folder such as `builtin/controllers`. */
export function pagesIn(folder) {
  const files = readdirSync(join(SCRATCH, folder), { recursive: true }).filter((file) => file.endsWith(".html"));
  assert.ok(files.length > 0, `no pages in ${folder}`);
  return files.sort().map((file) => `${folder}/${file}`);
}

/** Runs `inkgen decode` on some text. */
export function decode(chip, input, ...flags) {
  const run = spawnSync(join(TARGET, "debug/inkgen"), ["decode", "--controller", chip, "-", ...flags], { input, encoding: "utf8" });
  assert.equal(run.status, 0, run.stderr);
  return run;
}

/** For each controller, the different lines of bytes on its panels' pages. */
export function printedLines() {
  const lines = new Map();
  for (const html of pagesIn("builtin/panels").map((path) => readFileSync(join(SCRATCH, path), "utf8"))) {
    const [, chip] = /<dt>Controller<\/dt><dd><a href="..\/controllers\/(.*?)\.html/.exec(html);
    // A line that only counts its bytes has a listing below it.
    const own = [...html.matchAll(/class="(?:bytes|listing)"><b>(\w\w)<\/b>([^<+]*)</g)].map(([, opcode, data]) => opcode + data);
    lines.set(chip, [...new Set([...(lines.get(chip) ?? []), ...own])]);
  }
  return lines;
}

/** Pastes into a controller's decoder, and gives all that it shows. */
export const pasteSequence = (page, text) => page.evaluate((text) => {
  const texts = (selector) => [...document.querySelectorAll(`#decoder ${selector}`)].map((element) => element.textContent);
  Object.assign(document.querySelector("#decoder textarea"), { value: text }).dispatchEvent(new Event("input"));
  return { items: texts("li"), problems: texts(".problems")[0], yaml: texts(".yaml")[0], rust: texts(".rust")[0] };
}, text);

export const url = (path) => `${pathToFileURL(SCRATCH)}/${path}`;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
after(async () => {
  await browser.close();
  rmSync(SCRATCH, { recursive: true });
});

/** Opens a page for the test `t`, which then fails on any script error, blocked load or request to a network. */
export async function open(t, path, options = {}) {
  const context = await browser.newContext({ offline: true, viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url(path));
  return page;
}

/**
 * Opens every calculator and fold of a page. Chips inherit most of their commands, so a calculator that is the same as
 * one in `seen` is taken out, and the others are added to that set.
 */
export async function unfold(page, seen = new Set()) {
  const commands = await page.$$eval(".calculator script", (scripts) => scripts.map((script) => script.textContent));
  const areNew = commands.map((command) => command.replace(/"module":"\w+"/, "")).map((key) => !seen.has(key) && Boolean(seen.add(key)));
  await page.evaluate((areNew) => {
    document.querySelectorAll(".calculator").forEach((fold, index) => (areNew[index] ? fold.dispatchEvent(new Event("toggle")) : fold.remove()));
    document.querySelectorAll("details").forEach((details) => (details.open = true));
  }, areNew);
}
