/** Any connection that can load an extension, such as node:sqlite's or better-sqlite3's. */
export interface Database {
  loadExtension(path: string): unknown;
}

/** The path of the extension's file. */
export function getLoadablePath(): string;

/** Registers reckon's functions on the connection. */
export function load(db: Database): void;
