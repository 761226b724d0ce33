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

test("the entry is at most 250 KB gzipped", (context) => {
  const sizeOf = (file) => gzipSync(readFileSync(`node_modules/sqlite-reckon/${file}`)).length;
  const size = sizeOf("browser.mjs") + sizeOf("reckon.wasm");
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 250_000);
});

test("the manual's script loads a file", async () => {
  const page = await open("blank.html");
  const imports = { "@sqlite.org/sqlite-wasm": newest, "sqlite-reckon/browser": "./node_modules/sqlite-reckon/browser.mjs" };
  await page.addScriptTag({ type: "importmap", content: JSON.stringify({ imports }) });
  const printed = page.waitForEvent("console", (message) => message.type() === "log");
  await page.addScriptTag({ type: "module", content: readFileSync("browser.md", "utf8").match(/```js\n(.*?)```/s)[1] });
  assert.equal(JSON.parse((await printed).text()).added, 5);
});

async function examplePage() {
  const page = await open("node_modules/sqlite-reckon/example.html");
  await page.locator("#report").waitFor();
  const report = async () => (await page.locator("#report tbody tr").allInnerTexts()).map((row) => row.trim());
  return { page, report };
}

test("the example page starts with the README's statement", async () => {
  const { page, report } = await examplePage();
  assert.deepEqual((await report()).slice(4), [
    "FY2024-Q1\t5,350.10\t2,210.70\t7,560.80\t1,200.10",
    "FY2024-Q2\t7,560.80\t-875.50\t6,685.30\t-850.00",
    "FY2024-Q3\t6,685.30\t0.00\t6,685.30\t0.00",
    "FY2024-Q4\t6,685.30\t310.20\t6,995.50\t0.00",
  ]);
  await page.screenshot({ path: "example.png" });
  await page.getByLabel("Debit is").selectOption("added");
  assert.match(await page.locator("#error").innerText(), /^daily_totals: .*2023-03-01/);
  assert.ok(await page.locator("#report").isHidden());
});

test("it takes a chosen file's bytes, and the option that the file needs", async () => {
  const { page, report } = await examplePage();
  const buffer = Buffer.from("Day,Sum\n05/08/2022,-2400.20\n01/11/2022,1200.10\n", "utf16le");
  await page.getByLabel("Calendar").fill("");
  await page.getByLabel("File").setInputFiles({ name: "bank.csv", mimeType: "text/import", buffer });
  await page.getByText(/^import_csv: .*dates=/).waitFor();
  await page.getByLabel("Options").fill("dates=dmy");
  await page.locator("#report").waitFor();
  assert.deepEqual(await report(), [
    "2022-Q3\t0.00\t-2,400.20\t-2,400.20\t0.00",
    "2022-Q4\t-2,400.20\t1,200.10\t-1,200.10\t0.00",
  ]);
  const [loss, gain] = await page.locator(".bar").evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().toJSON()));
  assert.ok(gain.width > 25 && Math.abs(loss.width - 2 * gain.width) < 1 && Math.abs(gain.left - loss.right) < 1);
});

test("it takes a dropped file, and keeps its text as text", async () => {
  const { page, report } = await examplePage();
  const drop = async (text) => {
    const make = (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "bank.csv"));
      return transfer;
    };
    await page.dispatchEvent("body", "drop", { dataTransfer: await page.evaluateHandle(make, text) });
  };
  const file = '<img src=a>\nDay;"<img src=""b"">"\n2024-01-15;1,50\n2024-01-16;2,00\n2024-01-17;3,00\n';
  await drop(file);
  await page.getByLabel('<img src="b"> is').waitFor();
  assert.deepEqual(await report(), ["FY2024-Q2\t0.00\t6.50\t6.50\t0.00"]);
  assert.match(await page.locator("#loaded").innerText(), /"left_out":\{"1":"<img src=a>"\}/);
  await drop(`${file}2024-01-18;<img src=c>\n`);
  await page.getByText(/^money_total: '<img src=c>' is not a number/).waitFor();
  assert.equal(await page.locator("img").count(), 0);
});
