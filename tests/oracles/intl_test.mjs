// Reads dates as Node's Intl writes them in each promised language: intl_test.mjs LIBRARY
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

const named = "da nl nl-BE fr fr-CA de de-AT de-CH it nb nn pt pt-PT es es-MX es-PE sv".split(" ");
const numbered = ["zh", "ja", "ko"];
const locales = [...named, ...numbered];
assert.deepEqual(Intl.DateTimeFormat.supportedLocalesOf(locales), locales);

const withoutAccents = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
const cases = [];
for (const locale of locales) {
  for (let month = 0; month < 12; month += 1) {
    const at = new Date(Date.UTC(2023, month, 13 + month, 22, 28, 18));
    const iso = at.toISOString().slice(0, 19).replace("T", " ");
    const write = (options) => at.toLocaleString(locale, { timeZone: "UTC", ...options });
    const written = [[write({ dateStyle: "full", timeStyle: "medium" }), iso]];
    for (const width of ["long", "short"]) {
      const monthAndYear = { month: width, year: "numeric" };
      written.push([write({ ...monthAndYear, day: "numeric" }), `${iso.slice(0, 10)} 00:00:00`]);
      written.push([write(monthAndYear), `${iso.slice(0, 7)}-01 00:00:00`]);
      if (named.includes(locale)) {
        written.push([`1 ${write({ month: width })} 2023`, `${iso.slice(0, 7)}-01 00:00:00`]);
      }
    }
    for (const [text, wanted] of written) {
      const respelled = named.includes(locale) ? [text.toUpperCase(), withoutAccents(text)] : [];
      cases.push(...[text, ...respelled].map((spelling) => [spelling, wanted]));
    }
  }
}

const input = cases.map(([text]) => `SELECT try_to_datetime('${text}');`).join("\n");
const shell = ["-bail", "-init", "/dev/null", "-cmd", `.load ${process.argv[2]}`, ":memory:"];
const answers = execFileSync("sqlite3", shell, { input, encoding: "utf8" }).split("\n");
assert.deepEqual(cases.filter(([, wanted], i) => answers[i] !== wanted), []);
assert.equal(cases.length, 12 * (21 * named.length + 5 * numbered.length));
console.log(`${cases.length} passed, 0 failed`);
