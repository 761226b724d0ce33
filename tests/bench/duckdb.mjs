// Times queries in DuckDB on one thread: duckdb.mjs NPM_FOLDER
// It reads JSON with `setup`, `queries` and `rounds`, and prints each query's times and lines.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const { DuckDBInstance } = createRequire(resolve(process.argv[2], "index.js"))("@duckdb/node-api");
const db = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
const { setup, queries, rounds } = JSON.parse(readFileSync(0, "utf8"));
await db.run(setup);

const results = [];
for (const query of queries) {
  const result = { seconds: [] };
  for (let round = 0; round < rounds; round += 1) {
    const start = process.hrtime.bigint();
    result.lines = (await db.runAndReadAll(query)).getRows().flat().map(String);
    result.seconds.push(Number(process.hrtime.bigint() - start) / 1e9);
  }
  results.push(result);
}
console.log(JSON.stringify(results));
