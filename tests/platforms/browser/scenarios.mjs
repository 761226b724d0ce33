// What browser_test.mjs runs on a page's main thread, and in a worker. Each is given a new SQLite.
import { runCases } from "./cases.mjs";
import { load } from "./node_modules/sqlite-reckon/browser.mjs";

function selectFrom({ capi }, db, sql) {
  let statement;
  try {
    statement = db.prepare(sql);
    statement.step();
    const isInteger = capi.sqlite3_column_type(statement, 0) === capi.SQLITE_INTEGER;
    return isInteger ? capi.sqlite3_column_int64(statement, 0) : statement.get(0);
  } catch (cause) {
    throw new Error(cause.message.replace(/.*?result code \d+: /, ""), { cause });
  } finally {
    statement?.finalize();
  }
}

async function runEveryCase(sqlite3) {
  const db = new sqlite3.oo1.DB();
  return runCases(await (await fetch("cases.tsv")).text(), (sql) => selectFrom(sqlite3, db, sql));
}

const refusalOf = (loading) => loading.then(() => "loaded", String);

const scenarios = {
  async cases(sqlite3) {
    await load(sqlite3);
    return runEveryCase(sqlite3);
  },

  async casesInALargerHeap(sqlite3) {
    await load(sqlite3);
    const before = sqlite3.wasm.heap8u().length;
    sqlite3.wasm.alloc(2 * before);
    return { ...(await runEveryCase(sqlite3)), hasGrown: sqlite3.wasm.heap8u().length > before };
  },

  // The stack is the start of the one block that loading takes, and grows toward that start.
  async unusedStack(sqlite3) {
    let start;
    const alloc = (size) => {
      start = sqlite3.wasm.alloc(size);
      sqlite3.wasm.heap8u().fill(0xa5, start, start + size);
      return start;
    };
    await load({ ...sqlite3, wasm: { ...sqlite3.wasm, alloc } });
    await runEveryCase(sqlite3);
    return sqlite3.wasm.heap8u().subarray(start).findIndex((byte) => byte !== 0xa5);
  },

  async slotsAddedByLoadingAgain(sqlite3) {
    await Promise.all([load(sqlite3), load(sqlite3)]);
    const slots = sqlite3.wasm.functionTable().length;
    sqlite3.capi.sqlite3_reset_auto_extension();
    await load(sqlite3);
    const quarter = new sqlite3.oo1.DB().selectValue("SELECT quarter('2023-07-13')");
    return [sqlite3.wasm.functionTable().length - slots, quarter];
  },

  async tablesInAnUntrustedSchema(sqlite3) {
    await load(sqlite3);
    const db = new sqlite3.oo1.DB();
    db.exec(`PRAGMA trusted_schema = OFF;
      CREATE VIEW v AS SELECT label, first, last, cal FROM year_buckets('2023-07-13', 2460139.5, 10)`);
    return db.selectArrays("SELECT * FROM v");
  },

  async storedInThePrivateFileSystem(sqlite3) {
    await load(sqlite3);
    const { OpfsSAHPoolDb } = await sqlite3.installOpfsSAHPoolVfs({});
    const written = new OpfsSAHPoolDb("/books.db");
    written.exec(`CREATE TABLE sale(at, amount); CREATE INDEX by_quarter ON sale(quarter_start(at));
      INSERT INTO sale VALUES ('13 Jul 2023', 0.1), ('2023-08-01', 0.2)`);
    written.close();
    return new OpfsSAHPoolDb("/books.db").selectArray(`
      SELECT money_sum(amount), (SELECT * FROM pragma_integrity_check)
      FROM sale INDEXED BY by_quarter WHERE quarter_start(at) = '2023-07-01'`);
  },

  refusals(sqlite3) {
    const exports = { ...sqlite3.wasm.exports, sqlite3_value_text: undefined };
    const lesser = { ...sqlite3, config: undefined, wasm: { ...sqlite3.wasm, exports } };
    return Promise.all([lesser, new sqlite3.oo1.DB(), undefined].map((given) => refusalOf(load(given))));
  },

  async loadTwice(sqlite3) {
    return [await refusalOf(load(sqlite3)), await refusalOf(load(sqlite3))];
  },
};

export async function run({ name, sqlitePath }) {
  const { default: sqlite3InitModule } = await import(sqlitePath);
  return scenarios[name](await sqlite3InitModule());
}
