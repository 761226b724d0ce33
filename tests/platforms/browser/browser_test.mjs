// Serves the current folder on loopback, and opens it in Chromium. run.sh fills that folder.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";

import sqlite3InitModule from "@sqlite.org/sqlite-wasm";
import { chromium } from "playwright-core";
import { load } from "sqlite-reckon/browser";

const types = { ".html": "text/html", ".mjs": "text/javascript", ".wasm": "application/wasm" };
const server = createServer((request, response) => {
  const path = `.${new URL(request.url, "http://127.0.0.1").pathname}`;
  const isBlank = path === "./blank.html";
  response.writeHead(isBlank || existsSync(path) ? 200 : 404, {
    "content-type": types[extname(path)] ?? "text/plain",
  });
  response.end(existsSync(path) ? readFileSync(path) : "");
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
after(() => Promise.all([browser.close(), server.close()]));

// A new tab would take longer than most tests, and going to a page clears all that a script made.
const tab = await browser.newPage({ viewport: { width: 800, height: 860 } });

async function open(path) {
  await tab.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  return tab;
}

const newest = "./node_modules/@sqlite.org/sqlite-wasm/dist/index.mjs";
const older = ["older", "oldest"].map((age) => `./node_modules/${age}-sqlite-wasm/index.mjs`);

async function onMainThread(name, sqlitePath = newest, page = open("blank.html")) {
  const run = async (scenario) => (await import("./scenarios.mjs")).run(scenario);
  return (await page).evaluate(run, { name, sqlitePath });
}

async function inWorker(name) {
  const run = (scenario) =>
    new Promise((resolve, reject) => {
      const worker = new Worker("worker.mjs", { type: "module" });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.postMessage(scenario);
    });
  return (await open("blank.html")).evaluate(run, { name, sqlitePath: newest });
}

const caseCount = readFileSync("cases.tsv", "utf8").match(/^[^#\n]/gm).length;
const allPass = { ran: caseCount, failures: [] };

test(`all ${caseCount} SQL cases pass on the main thread`, async () => {
  assert.ok(caseCount > 1900);
  assert.deepEqual(await onMainThread("cases"), allPass);
});

test("they pass in a worker", async () => {
  assert.deepEqual(await inWorker("cases"), allPass);
});

test("they pass on older versions of SQLite's package", async () => {
  for (const sqlitePath of older) {
    assert.deepEqual(await onMainThread("cases", sqlitePath), allPass, sqlitePath);
  }
});

test("they pass after the heap has grown", async () => {
  assert.deepEqual(await onMainThread("casesInALargerHeap"), { ...allPass, hasGrown: true });
});

test("they use under a quarter of the stack", async () => {
  const used = 256 * 1024 - (await onMainThread("unusedStack"));
  assert.ok(used > 8192 && used < 64 * 1024, `${used} bytes`);
});

test("loading again takes no more room", async () => {
  assert.deepEqual(await onMainThread("slotsAddedByLoadingAgain"), [0, 3]);
});

test("a view may use our tables and their arguments in an untrusted schema", async () => {
  assert.deepEqual(await onMainThread("tablesInAnUntrustedSchema"), [["FY2023", "2023-07-13", 2460139.5, 10]]);
});

test("an index over our functions is stored and read back", async () => {
  assert.deepEqual(await inWorker("storedInThePrivateFileSystem"), [0.3, "ok"]);
});

test("what it cannot use is named", async () => {
  const [lesser, database, nothing] = await onMainThread("refusals");
  assert.match(lesser, /cannot use @sqlite.org\/sqlite-wasm 3.55.0, which lacks sqlite3_value_text, config.memory: /);
  assert.match(database, /takes the result of `await sqlite3InitModule\(\)`/);
  assert.equal(nothing, database);
});

test("a failed download is named, and can be tried again", async () => {
  const page = await open("blank.html");
  await page.route("**/reckon.wasm", (route) => route.fulfill({ status: 404 }), { times: 1 });
  const [first, second] = await onMainThread("loadTwice", newest, page);
  assert.match(first, /cannot load http.*reckon.wasm: .*404/);
  assert.equal(second, "loaded");
});

test("it loads in Node too", { skip: !process.getBuiltinModule }, async () => {
  const sqlite3 = await sqlite3InitModule();
  await load(sqlite3);
  assert.equal(new sqlite3.oo1.DB().selectValue("SELECT quarters_sub('2023-05-31', 1)"), "2023-02-28");
});

test("the entry is at most 280 KB gzipped", (context) => {
  const sizeOf = (file) => gzipSync(readFileSync(`node_modules/sqlite-reckon/${file}`)).length;
  const size = sizeOf("browser.mjs") + sizeOf("reckon.wasm");
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 280_000);
});

test("the manual's script loads a file", async () => {
  const page = await open("blank.html");
  const imports = { "@sqlite.org/sqlite-wasm": newest, "sqlite-reckon/browser": "./node_modules/sqlite-reckon/browser.mjs" };
  await page.addScriptTag({ type: "importmap", content: JSON.stringify({ imports }) });
  const printed = page.waitForEvent("console", (message) => message.type() === "log");
  await page.addScriptTag({ type: "module", content: readFileSync("browser.md", "utf8").match(/```js\n(.*?)```/s)[1] });
  assert.equal(JSON.parse((await printed).text()).added, 5);
});

const examplePath = "node_modules/sqlite-reckon/example.html";
const report = async () => (await tab.locator("#report tr").allInnerTexts()).map((row) => row.trim());

async function choose(name, content) {
  await tab.locator("#file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
}

async function drop(name, content) {
  const make = (parts) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([parts.content], parts.name));
    return transfer;
  };
  await tab.dispatchEvent("body", "drop", { dataTransfer: await tab.evaluateHandle(make, { name, content }) });
}

async function shown() {
  await tab.locator("#statement").waitFor();
  return [await tab.locator("#name").innerText(), ...(await report())];
}

const plainFile = "Date,Amount\n2024-01-15,-1.50\n2024-04-16,3.00\n";
const plainReport = ["Quarter\tTotal", "2024-Q1\t-1.50", "2024-Q2\t3.00"];

test("the example page goes from the README's file to its statement", async () => {
  await open(examplePath);
  assert.match((await shown())[0], /sample/);
  await choose("bank.csv", readFileSync("bank.csv"));
  await tab.getByText("Lines left out (3)").waitFor();
  assert.deepEqual((await shown()).slice(0, 4), [
    "bank.csv",
    "Quarter\tOpening\tTotal\tClosing",
    "2022-Q4\t5,000.00\t1,200.10\t6,200.10",
    "2023-Q1\t6,200.10\t-850.00\t5,350.10",
  ]);
  assert.match(await tab.locator("#statement").innerText(), /“Debit” is money out.*balances were checked/s);
  assert.ok((await tab.locator("#sql").isHidden()) && (await tab.locator("#left-out pre").isHidden()));
  await tab.screenshot({ path: "example.png" });
});

test("it asks with buttons and menus, and starts each file with no options", async () => {
  await open(examplePath);
  const file = "Date,Amount,Kind\n05/08/2022,2400.20,Caf\xE9\n01/11/2022,1200.10,Refund\n";
  await choose("card.csv", Buffer.from(file, "latin1"));
  await tab.getByRole("button", { name: "Use this encoding" }).click();
  await tab.getByRole("button", { name: "dates=dmy" }).click();
  await tab.getByLabel("Refund is").selectOption("money in");
  await tab.screenshot({ path: "question.png" });
  await tab.getByRole("button", { name: "Use these sides" }).click();
  assert.deepEqual(await shown(), ["card.csv", "Quarter\tTotal", "2022-Q3\t-2,400.20", "2022-Q4\t1,200.10"]);
  assert.match(await tab.locator("#checked").innerText(), /not checked/);
  const [loss, gain] = await tab.locator(".bar").evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().toJSON()));
  assert.ok(gain.width > 25 && Math.abs(loss.width - 2 * gain.width) < 1 && Math.abs(gain.left - loss.right) < 1);
  await choose("next.csv", plainFile);
  assert.deepEqual(await shown(), ["next.csv", ...plainReport]);
  assert.equal(await tab.locator("#options").inputValue(), "");
});

test("it never shows one file's figures under another's name", async () => {
  // A file is chosen while the page's script, and then while the library, is still on its way.
  for (const late of ["**/example.mjs", "**/reckon.wasm"]) {
    const held = new Promise((resolve) => tab.route(late, resolve, { times: 1 }));
    await tab.goto(`http://127.0.0.1:${server.address().port}/${examplePath}`, { waitUntil: "commit" });
    const route = await held;
    await choose("early.csv", plainFile);
    assert.ok(await tab.getByRole("alert").isHidden());
    await route.continue();
    assert.deepEqual(await shown(), ["early.csv", ...plainReport]);
  }
  await drop("dropped.csv", "Date,Amount\n2023-01-15,-9.00\n");
  assert.deepEqual(await shown(), ["dropped.csv", "Quarter\tTotal", "2023-Q1\t-9.00"]);
  assert.equal(await tab.locator("#file").inputValue(), "");
  await drop("empty.csv", "\n");
  await tab.getByText(/file is empty/).waitFor();
  assert.ok(await tab.locator("#statement").isHidden());

  await choose("chosen.csv", plainFile);
  await open("blank.html");
  await tab.goBack();
  const [name, , firstRow] = await shown();
  assert.match(`${name} ${firstRow}`, /^(A sample.* 2022-Q4|chosen.csv 2024-Q1)/);
  assert.equal(await tab.locator("#file").inputValue(), "");
});

test("it keeps a file's text as text, and fits a narrow screen", async () => {
  await tab.setViewportSize({ width: 390, height: 800 });
  const fits = () => tab.evaluate(() => document.documentElement.scrollWidth <= 390);
  await open(examplePath);
  assert.equal((await shown()).length, 10);
  assert.ok((await fits()) && (await tab.locator(".wide").evaluate((box) => box.scrollWidth <= box.clientWidth)));
  await tab.screenshot({ path: "narrow.png" });
  const file = `<img src=a>\nDay;"<img src=""b"">"\n2024-01-15;1,50\n2024-01-16;-2,00\n2024-01-17;3,00\n`;
  await drop("<img src=c>.csv", `${file}2024-01-18;<img src=d>${"x".repeat(90)}\n`);
  await tab.getByText(/^'<img src=d>.* is not an amount/).waitFor();
  assert.ok(await fits());
  await tab.getByRole("button", { name: /^skip=/ }).click();
  assert.deepEqual(await shown(), ["<img src=c>.csv", "Quarter\tTotal", "2024-Q1\t2.50"]);
  assert.match(await tab.locator("#read-as").innerText(), /“<img src="b">” is the amount/);
  assert.equal(await tab.locator("img").count(), 0);
});
