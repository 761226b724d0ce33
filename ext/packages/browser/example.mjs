// Runs the statement on the export in example.html. Cells reach SQLite as they were typed,
// and results reach the page as text, never as markup.
import sqlite3InitModule from "@sqlite.org/sqlite-wasm";
import { load } from "sqlite-reckon/browser";

const query = `SELECT total, label, typed_format(opening, :pattern), typed_format(total, :pattern),
       typed_format(closing, :pattern), typed_format(prior_year, :pattern)
FROM period_report((SELECT daily_totals(date, money_net(credit, debit)) FROM bank), 'quarter', :calendar)`;

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const ledger = /** @type {HTMLTableSectionElement} */ (find("#ledger tbody"));
const report = /** @type {HTMLTableSectionElement} */ (find("#report tbody"));
const calendar = /** @type {HTMLInputElement} */ (find("#calendar"));

/** @type {(date: string, credit: string, debit: string) => void} */
function addEntry(date, credit, debit) {
  const row = ledger.insertRow();
  for (const [ariaLabel, value] of [["Date", date], ["Credit", credit], ["Debit", debit]]) {
    row.insertCell().append(Object.assign(document.createElement("input"), { ariaLabel, value }));
  }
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
  find("#error").textContent = error ? String(error).replace(/.*result code \d+: /, "") : "";
  find("#report").hidden = Boolean(error);
}

/** @type {(db: import("@sqlite.org/sqlite-wasm").Database) => void} */
function update(db) {
  try {
    db.exec("DELETE FROM bank");
    for (const row of ledger.rows) {
      const cells = [...row.querySelectorAll("input")].map((input) => input.value);
      db.exec("INSERT INTO bank VALUES (?, ?, ?)", { bind: cells });
    }
    const parameters = { ":calendar": calendar.value, ":pattern": "#,##0.00" };
    show(/** @type {Parameters<typeof show>[0]} */ (db.selectArrays(query, parameters)));
    showError();
  } catch (error) {
    showError(error);
  }
}

addEntry("14 Nov 2022", "1,200.10", "");
addEntry("01 Mar 2023", "", "850.00");
addEntry("20 Oct 2023", "2,210.70", "");
addEntry("01 Mar 2024", "", "875.50");
addEntry("05 Aug 2024", "310.20", "");
find("#add").addEventListener("click", () => addEntry("", "", ""));
find("#query").textContent = query;

try {
  const sqlite3 = await sqlite3InitModule();
  await load(sqlite3);
  const db = new sqlite3.oo1.DB();
  db.exec("CREATE TABLE bank(date, credit, debit)");
  document.addEventListener("input", () => update(db));
  update(db);
} catch (error) {
  showError(error);
}
