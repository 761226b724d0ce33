"use strict";

const path = require("node:path");

/** @returns {string} */
function getLoadablePath() {
  const suffixes = new Map([
    ["win32", ".dll"],
    ["darwin", ".dylib"],
  ]);
  return path.join(__dirname, `reckon${suffixes.get(process.platform) ?? ".so"}`);
}

/**
 * @param {{ loadExtension(path: string): unknown }} db
 * @returns {void}
 */
function load(db) {
  db.loadExtension(getLoadablePath());
}

module.exports = { getLoadablePath, load };
