// Runs the SQL cases and then a query through the installed npm package: report.mjs CASES QUERY
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import Database from "better-sqlite3";
import { getLoadablePath, load } from "sqlite-reckon";

import { runCases } from "./cases.mjs";

const [folder, query] = process.argv.slice(2);
const db = new Database(":memory:");
load(db);
const value = (sql) => db.prepare(sql).pluck().safeIntegers().get();

const manifest = JSON.parse(readFileSync(join(getLoadablePath(), "..", "package.json"), "utf8"));
assert.equal(value("SELECT reckon_version()"), manifest.version);

const fresh = new Database(":memory:");
load(fresh);
fresh.prepare("SELECT import_csv('bank', ?)").get(readFileSync(join(folder, "../../sql/bank.csv")));
const statement = readFileSync(join(folder, "../platforms/clients/statement.sql"), "utf8");
assert.equal(fresh.prepare(statement).pluck().get(), "5350.1 6995.5");

const text = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8")).join("");
const { ran, failures } = runCases(text, value);
assert.deepEqual(failures, []);
assert.ok(ran > 2300);

let joins = 0;
for (const sql of readFileSync(join(folder, "../library/joins.sql"), "utf8").split("\n")) {
  if (sql.startsWith("SELECT")) {
    assert.match(db.prepare(`EXPLAIN QUERY PLAN ${sql}`).all().at(-1).detail, /^SEARCH|:start=\?/, sql);
    assert.equal(value(sql), 3653n, sql);
    joins += 1;
  } else {
    db.exec(sql);
  }
}
assert.ok(joins >= 24);

const lines = (name) => readFileSync(join(folder, "../library", name), "utf8").split("\n");
db.exec(lines("joined_tables.sql").join("\n").replaceAll(/TABLE\((.*)\);/g, "period_report(($1), 'month');"));
let totalsJoins = 0;
for (const line of lines("joined_tables.txt").filter((one) => /^\w/.test(one))) {
  const [, a, b, on] = line.match(/(.*) JOIN (.*) (ON .*)/);
  for (const kind of ["INNER", "CROSS", "LEFT", "RIGHT", "FULL"]) {
    for (const [left, right] of [[a, b], [b, a]]) {
      const sql = `SELECT * FROM ${left} ${kind} JOIN ${right} ${on}`;
      const rowsWith = (table) => db.prepare(sql.replaceAll("TOTALS", table)).raw().all().map(String).sort();
      assert.deepEqual(rowsWith("period_report((SELECT days FROM stored), 'month')"), rowsWith("kept"), sql);
      totalsJoins += 1;
    }
  }
}
assert.ok(totalsJoins >= 100);
console.error(`${ran} SQL cases pass on SQLite ${value("SELECT sqlite_version()")}`);
console.log(value(query));
