// Loads a bank's export for example.html, and shows its statement. What the file holds reaches the
// page as text, never as markup, and reaches SQL only as a value or a quoted name.
import sqlite3InitModule from "@sqlite.org/sqlite-wasm";
import { load } from "sqlite-reckon/browser";

/** @typedef {import("@sqlite.org/sqlite-wasm").Database} Database */
/** @typedef {{ name: string, role: string }} Column */

const sample = `Account;12345678
Period;01.10.2022 - 30.09.2024

Date;Details;Credit;Debit;Balance
14.11.2022;Alder;1.200,10;;6.200,10
01.03.2023;Rent;;850,00;5.350,10
20.10.2023;Birch;2.210,70;;7.560,80
01.03.2024;Rent;;875,50;6.685,30
05.08.2024;Cedar;310,20;;6.995,50
;Total;3.721,00;1.725,50;
`;

/** @type {(selector: string) => HTMLInputElement} */
const find = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));
const report = /** @type {HTMLTableSectionElement} */ (document.querySelector("#report tbody"));
const amountRoles = ["added", "subtracted", "ignored"];

/** @type {(name: string) => string} */
const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

/** @type {(columns: Column[]) => string} */
function totalsOf(columns) {
  const named = (/** @type {string} */ wanted) =>
    columns.filter(({ role }) => role === wanted).map(({ name }) => quoted(name));
  const [dates, balances] = [named("the date"), named("the balance")];
  const cells = [...named("added"), ...named("subtracted").map((name) => `money_mul(${name}, -1)`)];
  if (dates.length !== 1 || balances.length > 1 || cells.length === 0) {
    throw new Error("Choose one date, the amounts, and at most one balance.");
  }
  return `SELECT daily_totals(${dates[0]}, money_total(NULL, ${cells.join(", ")}), ${balances[0] ?? "NULL"}) FROM bank`;
}

/** @type {(names: string[]) => Column[][]} */
const everyChoice = ([name, ...rest]) =>
  name === undefined ? [[]] : amountRoles.flatMap((role) => everyChoice(rest).map((more) => [{ name, role }, ...more]));

// The amounts are those that agree with a column of balances. With none, only the reader can say.
/** @type {(db: Database) => Column[]} */
function findRoles(db) {
  const namesOf = (/** @type {string} */ type) =>
    db.selectValues("SELECT name FROM pragma_table_info('bank') WHERE type GLOB ?", [type]).map(String);
  const dates = namesOf("TEXT *").map((name, i) => ({ name, role: i === 0 ? "the date" : "ignored" }));
  const amounts = [...namesOf("REAL"), ...namesOf("INTEGER")];
  for (const balance of amounts.length <= 5 ? amounts : []) {
    const isFilled = db.selectValue(`SELECT count(${quoted(balance)}) > max(count(*) / 2, 2) FROM bank`);
    for (const choice of isFilled ? everyChoice(amounts.filter((name) => name !== balance)) : []) {
      const columns = [...dates, ...choice, { name: balance, role: "the balance" }];
      try {
        db.exec(totalsOf(columns));
        return columns;
      } catch {
        // They disagree, so the next choice is tried.
      }
    }
  }
  return [...dates, ...amounts.map((name) => ({ name, role: amounts.length === 1 ? "added" : "ignored" }))];
}

/** @type {(column: Column) => HTMLElement} */
function menuFor({ name, role }) {
  const menu = Object.assign(document.createElement("select"), { name });
  menu.append(...["the date", "the balance", ...amountRoles].map((one) => new Option(one, one, false, one === role)));
  const label = document.createElement("label");
  label.append(`${name} is `, menu);
  return label;
}

/** @type {(quarters: [number, ...string[]][]) => void} */
function show(quarters) {
  const least = quarters.reduce((bound, [total]) => Math.min(bound, total), 0);
  const most = quarters.reduce((bound, [total]) => Math.max(bound, total), 0);
  const percentPerUnit = 100 / (most - least || 1);
  report.replaceChildren();
  for (const [total, ...cells] of quarters) {
    const row = report.insertRow();
    for (const text of cells) {
      row.insertCell().textContent = text;
    }
    const bar = row.insertCell().appendChild(document.createElement("div"));
    bar.className = total < 0 ? "bar loss" : "bar";
    bar.style.marginLeft = `${(Math.min(total, 0) - least) * percentPerUnit}%`;
    bar.style.width = `${Math.abs(total) * percentPerUnit}%`;
  }
}

/** @type {(error?: unknown) => void} */
function showError(error) {
  find("#error").textContent = error ? String(error).replace(/^(.*?result code \d+|Error): /, "") : "";
  find("#report").hidden = Boolean(error);
}

/** @type {(db: Database) => void} */
function showStatement(db) {
  try {
    const columns = [...document.querySelectorAll("select")].map(({ name, value }) => ({ name, role: value }));
    const query = `SELECT total, label, typed_format(opening, :pattern), typed_format(total, :pattern),
       typed_format(closing, :pattern), typed_format(prior_year, :pattern)
FROM period_report((${totalsOf(columns)}), 'quarter', :calendar)`;
    find("#query").textContent = query;
    const parameters = { ":calendar": find("#calendar").value, ":pattern": "#,##0.00" };
    show(/** @type {Parameters<typeof show>[0]} */ (db.selectArrays(query, parameters)));
    showError();
  } catch (error) {
    showError(error);
  }
}

/** @type {(db: Database, file: Blob) => Promise<void>} */
async function importFile(db, file) {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const options = find("#options").value.split("\n");
    find("#loaded").textContent = find("#columns").textContent = find("#query").textContent = "";
    db.exec("DROP TABLE IF EXISTS bank");
    const call = `SELECT import_csv('bank', ?${", ?".repeat(options.length)})`;
    find("#loaded").textContent = String(db.selectValue(call, [bytes, ...options]));
    find("#columns").append(...findRoles(db).map(menuFor));
    showStatement(db);
  } catch (error) {
    showError(error);
  }
}

try {
  const sqlite3 = await sqlite3InitModule();
  await load(sqlite3);
  const db = new sqlite3.oo1.DB();
  let file = new Blob([sample]);
  const take = (/** @type {Blob | undefined} */ chosen) => importFile(db, (file = chosen ?? file));
  find("#file").addEventListener("change", () => take(find("#file").files?.[0]));
  find("#options").addEventListener("input", () => take(file));
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    take(event.dataTransfer?.files[0]);
  });
  for (const id of ["#columns", "#calendar"]) {
    find(id).addEventListener("input", () => showStatement(db));
  }
  await take(file);
} catch (error) {
  showError(error);
}
