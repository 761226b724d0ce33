// Runs the quarterly report on the ledger in example.html. Cells reach SQLite as they were typed,
// and results reach the page as text, never as markup.
import sqlite3InitModule from "@sqlite.org/sqlite-wasm";
import { load } from "sqlite-reckon/browser";

const query = `SELECT label, count, total, typed_format(total, '#,##0.00')
FROM quarter_totals((SELECT daily_totals(at, amount) FROM sale), :calendar)`;

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const ledger = /** @type {HTMLTableSectionElement} */ (find("#ledger tbody"));
const report = /** @type {HTMLTableSectionElement} */ (find("#report tbody"));
const calendar = /** @type {HTMLInputElement} */ (find("#calendar"));

/** @type {(at: string, amount: string) => void} */
function addSale(at, amount) {
  const row = ledger.insertRow();
  for (const [ariaLabel, value] of [["Date", at], ["Amount", amount]]) {
    row.insertCell().append(Object.assign(document.createElement("input"), { ariaLabel, value }));
  }
}

/** @type {(quarters: [string, number, number, string][]) => void} */
function show(quarters) {
  const least = quarters.reduce((bound, [, , total]) => Math.min(bound, total), 0);
  const most = quarters.reduce((bound, [, , total]) => Math.max(bound, total), 0);
  const percentPerUnit = 100 / (most - least || 1);
  report.replaceChildren();
  for (const [label, count, total, printedTotal] of quarters) {
    const row = report.insertRow();
    for (const text of [label, String(count), printedTotal]) {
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
  find("#error").textContent = error ? String(error).replace(/.*result code \d+: /, "") : "";
  find("#report").hidden = Boolean(error);
}

/** @type {(db: import("@sqlite.org/sqlite-wasm").Database) => void} */
function update(db) {
  try {
    db.exec("DELETE FROM sale");
    for (const row of ledger.rows) {
      const cells = [...row.querySelectorAll("input")].map((input) => input.value);
      db.exec("INSERT INTO sale VALUES (?, ?)", { bind: cells });
    }
    show(/** @type {Parameters<typeof show>[0]} */ (db.selectArrays(query, { ":calendar": calendar.value })));
    showError();
  } catch (error) {
    showError(error);
  }
}

addSale("13 Jul 2023", "1,000.10");
addSale("2023-08-01 09:30", "(0.09)");
addSale("2024-01-15", "5");
find("#add").addEventListener("click", () => addSale("", ""));
find("#query").textContent = query;

try {
  const sqlite3 = await sqlite3InitModule();
  await load(sqlite3);
  const db = new sqlite3.oo1.DB();
  db.exec("CREATE TABLE sale(at, amount)");
  document.addEventListener("input", () => update(db));
  update(db);
} catch (error) {
  showError(error);
}
