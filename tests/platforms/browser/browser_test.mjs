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

async function open(path) {
  const page = await browser.newPage({ viewport: { width: 800, height: 860 } });
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  return page;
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

test("the example page follows its ledger, and keeps cell text as text", async () => {
  const page = await open("node_modules/sqlite-reckon/example.html");
  const report = async () => (await page.locator("#report tbody tr").allInnerTexts()).map((row) => row.trim());
  const bars = () => page.locator(".bar").evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().toJSON()));
  await page.locator("#report").waitFor();
  assert.deepEqual((await report()).slice(4), [
    "FY2024-Q1\t350.10\t2,210.70\t2,560.80\t1,200.10",
    "FY2024-Q2\t2,560.80\t-875.50\t1,685.30\t-850.00",
    "FY2024-Q3\t1,685.30\t0.00\t1,685.30\t0.00",
    "FY2024-Q4\t1,685.30\t310.20\t1,995.50\t0.00",
  ]);

  await page.getByRole("button", { name: "Add a row" }).click();
  await page.getByLabel("Debit").last().fill("$2,400.20");
  assert.match(await page.locator("#error").innerText(), /^daily_totals: -2400.2 has no date/);
  await page.getByLabel("Date").last().fill("Aug 5, 2022");
  await page.getByLabel("Calendar").fill("");
  assert.deepEqual((await report()).slice(0, 2), [
    "2022-Q3\t0.00\t-2,400.20\t-2,400.20\t0.00",
    "2022-Q4\t-2,400.20\t1,200.10\t-1,200.10\t0.00",
  ]);
  const [loss, gain] = await bars();
  assert.ok(gain.width > 25 && Math.abs(loss.width - 2 * gain.width) < 1 && Math.abs(gain.left - loss.right) < 1);
  await page.screenshot({ path: "example.png" });

  await page.getByLabel("Date").last().fill("<img src=x>");
  assert.match(await page.locator("#error").innerText(), /^daily_totals: '<img src=x>' is not a date/);
  assert.equal(await page.locator("img").count(), 0);
  assert.ok(await page.locator("#report").isHidden());
});
