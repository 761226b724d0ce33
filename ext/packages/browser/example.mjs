// Loads a bank's export for example.html, and shows its statement. What the file holds reaches the
// page as text, never as markup, and reaches SQL only as a value.
import sqlite3InitModule from "@sqlite.org/sqlite-wasm";
import { load } from "sqlite-reckon/browser";

/** @typedef {import("@sqlite.org/sqlite-wasm").Database} Database */
/** @typedef {Record<string, string | number>} Lines */
/**
 * @typedef {object} Imported
 * @property {string[]} read_as
 * @property {boolean} checked
 * @property {number} skipped
 * @property {Lines} [left_out]
 * @property {Lines} [doubtful]
 */

const sampleText = `Date;Details;Credit;Debit;Balance
14.11.2022;Alder;1.200,10;;6.200,10
01.03.2023;Rent;;850,00;5.350,10
20.10.2023;Birch;2.210,70;;7.560,80
01.03.2024;Rent;;875,50;6.685,30
05.08.2024;Cedar;310,20;;6.995,50
`;

const query = `SELECT total, label, typed_format(opening, '#,##0.00'), typed_format(total, '#,##0.00'),
       typed_format(closing, '#,##0.00')
FROM period_report((SELECT daily_totals(day, amount, balance) FROM bank), 'quarter', ?)`;

const encodings = "windows-1252 windows-1250 windows-1251 utf-16le shift_jis gb18030 euc-kr".split(" ");

/** @type {(selector: string) => HTMLInputElement} */
const find = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));

/** @type {(tag: string, ...children: (string | Node)[]) => HTMLElement} */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @type {(option: string) => string} */
const quoted = (option) => `'${option.replaceAll("'", "''")}'`;
const givenOptions = () => find("#options").value.split("\n").filter(Boolean);

// The parts of "in=Type=Refund". A column in or out has no value.
/** @type {(option: string) => { name: string, column: string, value?: string }} */
function partsOf(option) {
  const [name, column, ...value] = option.split("=");
  return { name, column, value: value.length > 0 ? value.join("=") : undefined };
}

/** @type {(rows: [number, ...string[]][], hasBalances: boolean) => void} */
function showQuarters(rows, hasBalances) {
  const least = rows.reduce((bound, [total]) => Math.min(bound, total), 0);
  const most = rows.reduce((bound, [total]) => Math.max(bound, total), 0);
  const percentPerUnit = 100 / (most - least || 1);
  /** @type {(tag: string, texts: string[]) => HTMLElement[]} */
  const cells = (tag, texts) => texts.filter((_, i) => hasBalances || i % 2 === 0).map((text) => element(tag, text));
  find("thead").replaceChildren(element("tr", ...cells("th", ["Quarter", "Opening", "Total", "Closing"]), element("td")));
  find("tbody").replaceChildren();
  for (const [total, ...texts] of rows) {
    const bar = element("div");
    bar.className = total < 0 ? "bar loss" : "bar";
    bar.style.marginLeft = `${(Math.min(total, 0) - least) * percentPerUnit}%`;
    bar.style.width = `${Math.abs(total) * percentPerUnit}%`;
    find("tbody").append(element("tr", ...cells("td", texts), element("td", bar)));
  }
}

/** @type {(option: string) => string} */
function inWords(option) {
  const { name } = partsOf(option);
  const part = { day: "the day", in: "money in", out: "money out", balance: "the balance" }[name];
  return `“${option.slice(name.length + 1)}” is ${part ?? "the amount"}`;
}

/** @type {(selector: string, title: string, lines?: Lines) => void} */
function showLines(selector, title, { more = 0, ...lines } = {}) {
  const listed = Object.entries(lines).map(([line, text]) => `${line}: ${text}`);
  find(selector).hidden = listed.length === 0;
  find(`${selector} summary`).textContent = `${title} (${listed.length + Number(more)})`;
  find(`${selector} pre`).textContent = listed.join("\n");
}

/** @type {(db: Database, imported: Imported) => void} */
function showStatement(db, { read_as, checked, skipped, left_out, doubtful }) {
  const hasBalances = Boolean(db.selectValue("SELECT count(balance) FROM bank"));
  const rows = db.selectArrays(query, [find("#calendar").value]);
  showQuarters(/** @type {Parameters<typeof showQuarters>[0]} */ (rows), hasBalances);
  const reading = rows.length > 0 ? `${read_as.map(inWords).join(", ")}.` : "The file has no entries.";
  find("#read-as").textContent = skipped ? `${reading} Rows that the options skipped: ${skipped}.` : reading;
  find("#checked").textContent = checked
    ? "The bank's balances were checked, and agree with the entries."
    : "The entries were not checked, since the file has too few balances. Money that came in should be positive.";
  showLines("#left-out", "Lines left out", left_out);
  showLines("#doubtful", "Lines that were kept, but look doubtful", doubtful);
  const call = ["'bank'", ":content", ...givenOptions().map(quoted)].join(", ");
  find("#sql").textContent = `SELECT import_bank(${call});\n${query};`;
  find("#statement").hidden = false;
}

/** @type {(answer: string[]) => void} */
function addOptions(answer) {
  const namesAmounts = answer.some((option) => /^(amount=|(in|out)=[^=]*$)/.test(option));
  const isReplaced = (/** @type {string} */ option) =>
    /^(amount|in|out)=/.test(option)
      ? namesAmounts
      : !/^(only|skip|ignore|text)=/.test(option) && answer.some((one) => partsOf(one).name === partsOf(option).name);
  find("#options").value = [...givenOptions().filter((option) => !isReplaced(option)), ...answer].join("\n");
  refresh();
}

/** @type {(text: string, answer: () => string[]) => HTMLElement} */
function buttonFor(text, answer) {
  const button = element("button", text);
  button.addEventListener("click", () => addOptions(answer()));
  return button;
}

/** @type {(choices: [string, string][], chosen: string) => HTMLSelectElement} */
function menuOf(choices, chosen) {
  const options = choices.map(([text, option]) => new Option(text, option, false, option === chosen));
  return /** @type {HTMLSelectElement} */ (element("select", ...options));
}

// An answer that gives several values their sides has a menu for each, since only the reader knows.
/** @type {(answer: string[]) => HTMLElement} */
function controlFor(answer) {
  if (answer[0].startsWith("encoding=")) {
    const menu = menuOf(encodings.map((name) => [name, `encoding=${name}`]), answer[0]);
    return element("fieldset", element("label", "Encoding ", menu), buttonFor("Use this encoding", () => [menu.value]));
  }
  const [first, ...sides] = answer;
  if (!first.startsWith("amount=") || sides.length === 0) {
    return buttonFor(answer.join(", "), () => answer);
  }
  const menus = sides.map((option) => {
    const rest = option.slice(option.indexOf("="));
    return menuOf([["money in", `in${rest}`], ["money out", `out${rest}`]], option);
  });
  return element(
    "fieldset",
    element("legend", `${first}, with signs from ${partsOf(sides[0]).column}`),
    ...menus.map((menu, i) => element("label", `${partsOf(sides[i]).value} is `, menu)),
    buttonFor("Use these sides", () => [first, ...menus.map((menu) => menu.value)]),
  );
}

// A message quotes each answer, and parts the options of one answer by commas.
/** @type {(error: unknown) => void} */
function showQuestion(error) {
  const message = String(error).replace(/^(.*?result code \d+|Error): (import_bank: )?/, "");
  const option = "'(?:dates|decimal|separator|encoding|lines|header|text|day|balance|amount|in|out|only|skip|ignore)=(?:[^']|'')*'";
  const answers = new Set(message.match(new RegExp(`(?!(?<=as in )'lines=)${option}(?:, ${option})*`, "g")));
  const unquoted = (/** @type {string} */ answer) =>
    [...answer.matchAll(new RegExp(option, "g"))].map(([one]) => one.slice(1, -1).replaceAll("''", "'"));
  find("#message").textContent = message[0].toUpperCase() + message.slice(1);
  find("#answers").replaceChildren(...[...answers].map(unquoted).map(controlFor));
  find("#question").hidden = false;
  if (answers.size === 0) {
    find("#settings").setAttribute("open", "");
  }
}

async function openDatabase() {
  const sqlite3 = await sqlite3InitModule();
  await load(sqlite3);
  return new sqlite3.oo1.DB();
}

const database = openDatabase();
let file = new File([sampleText], "A sample, until you choose a file");
let latestRefresh = 0;

// The old figures go at once, and a refresh that a later one has overtaken shows nothing.
async function refresh() {
  const ticket = ++latestRefresh;
  find("#name").textContent = file.name;
  find("#statement").hidden = find("#question").hidden = true;
  find("#status").hidden = false;
  const [opened, read] = await Promise.allSettled([database, file.arrayBuffer()]);
  if (ticket !== latestRefresh) {
    return;
  }
  find("#status").hidden = true;
  find("#status").textContent = "The file is being read.";
  try {
    if (opened.status === "rejected") {
      throw opened.reason;
    }
    if (read.status === "rejected") {
      throw read.reason;
    }
    const options = givenOptions();
    opened.value.exec("DROP TABLE IF EXISTS bank");
    const call = `SELECT import_bank('bank', ?${", ?".repeat(options.length)})`;
    const imported = opened.value.selectValue(call, [new Uint8Array(read.value), ...options]);
    showStatement(opened.value, JSON.parse(String(imported)));
  } catch (error) {
    showQuestion(error);
  }
}

/** @type {(chosen?: File) => void} */
function take(chosen) {
  if (chosen) {
    file = chosen;
    // The heading names the file, so the control must not go on naming another.
    find("#file").value = find("#options").value = "";
    refresh();
  }
}

find("#file").addEventListener("change", () => take(find("#file").files?.[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  take(event.dataTransfer?.files[0]);
});
for (const id of ["#options", "#calendar"]) {
  find(id).addEventListener("change", refresh);
}
take(find("#file").files?.[0] ?? file);
