"use strict";

const fs = require("node:fs");
const path = require("node:path");

/** @returns {string} */
function getLoadablePath() {
  /** @type {Record<string, string | undefined>} */
  const libraries = JSON.parse(fs.readFileSync(path.join(__dirname, "libraries.json"), "utf8"));
  const machine = `${process.platform}-${process.arch}`;
  const library = libraries[machine];
  if (library === undefined) {
    throw new Error(
      `this sqlite-reckon package has no library for ${machine}, only for ` +
        `${Object.keys(libraries).join(", ")}: build one on this machine with make dist`,
    );
  }
  return path.join(__dirname, library);
}

/**
 * @param {{ loadExtension(path: string): unknown }} db
 * @returns {void}
 */
function load(db) {
  db.loadExtension(getLoadablePath());
}

module.exports = { getLoadablePath, load };
