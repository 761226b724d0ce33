// Times the whole report in DuckDB on one thread: duckdb.mjs NPM_FOLDER CSV_FILE ROUNDS
// It prints JSON: for the columns as text and as DuckDB's own types, the times and the lines.
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [folder, csv, rounds] = process.argv.slice(2);
const { DuckDBInstance } = createRequire(resolve(folder, "index.js"))("@duckdb/node-api");
const db = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();

await db.run(`CREATE TABLE as_text AS
  FROM read_csv($1, header = false, columns = {issued: 'VARCHAR', amount: 'VARCHAR'})`, [csv]);
const typed = "SELECT issued::TIMESTAMP AS issued, amount::DECIMAL(18, 2) AS amount";
await db.run(`CREATE TABLE own_types AS ${typed} FROM as_text`);

const results = {};
for (const table of ["as_text", "own_types"]) {
  const report = `WITH total AS (
      SELECT date_trunc('quarter', issued) AS start, count(*) AS n, sum(amount) AS revenue
      FROM (${typed} FROM ${table}) GROUP BY 1),
    quarters AS (
      SELECT unnest(generate_series(min(start), max(start), INTERVAL 3 MONTH)) AS start FROM total)
    SELECT concat_ws('|', start::DATE, coalesce(n, 0), coalesce(revenue, 0))
    FROM quarters LEFT JOIN total USING (start) ORDER BY start`;
  results[table] = { seconds: [] };
  for (let round = 0; round < Number(rounds); round += 1) {
    const start = process.hrtime.bigint();
    results[table].lines = (await db.runAndReadAll(report)).getRows().flat();
    results[table].seconds.push(Number(process.hrtime.bigint() - start) / 1e9);
  }
}
console.log(JSON.stringify(results));
