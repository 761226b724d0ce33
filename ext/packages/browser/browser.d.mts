/** What the default export of `@sqlite.org/sqlite-wasm` resolves to. */
export interface Sqlite3 {
  capi: object;
  wasm: object;
}

/**
 * Registers reckon's functions on every database that is opened from then on. Calling it again is
 * harmless. It rejects if that version of `@sqlite.org/sqlite-wasm` lacks something that we use.
 */
export function load(sqlite3: Sqlite3): Promise<void>;
