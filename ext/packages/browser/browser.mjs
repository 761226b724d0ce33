// Adds reckon.wasm to SQLite's own browser build, by WebAssembly's convention for dynamic linking.

/** @typedef {import("@sqlite.org/sqlite-wasm").Sqlite3Static} Sqlite3 */

// The library does not recurse, and its deepest call takes under a quarter of this.
const stackSize = 256 * 1024;

/** @type {WeakMap<Sqlite3, Promise<number>>} */
const entryPoints = new WeakMap();

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
async function read(url) {
  // Node cannot fetch a file, and a bundler would try to follow an import of its module.
  const files = url.protocol === "file:" && globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files) {
    return new Uint8Array(await files.readFile(url));
  }
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`the server answered ${response.status}`);
  }
  return response.arrayBuffer();
}

/** @returns {Promise<WebAssembly.Module>} */
async function compile() {
  const url = new URL("./reckon.wasm", import.meta.url);
  try {
    return await WebAssembly.compile(await read(url));
  } catch (cause) {
    throw new Error(`reckon cannot load ${url}: ${cause}`, { cause });
  }
}

/**
 * The first part of a module's dylink.0 section says how much room it needs.
 * @param {WebAssembly.Module} module
 * @returns {{ dataSize: number, dataAlignment: number, tableSize: number }}
 */
function roomFor(module) {
  const bytes = new Uint8Array(WebAssembly.Module.customSections(module, "dylink.0")[0]);
  const numbers = [0];
  let shift = 0;
  for (const byte of bytes) {
    numbers[numbers.length - 1] += (byte & 0x7f) << shift;
    shift = byte & 0x80 ? shift + 7 : 0;
    if (shift === 0) {
      numbers.push(0);
    }
  }
  const [, , dataSize, alignmentBits, tableSize] = numbers;
  return { dataSize, dataAlignment: 2 ** alignmentBits, tableSize };
}

/**
 * Turns a file's bytes into UTF-8, for ../wasm/converter.cpp. The arguments are addresses and sizes.
 * @param {WebAssembly.Memory} memory
 * @param {number[]} places
 * @returns {number}
 */
function decode(memory, ...places) {
  const [name, start, size, out, capacity] = places.map((place) => place >>> 0);
  const heap = new Uint8Array(memory.buffer);
  const pieceSize = 1 << 20;
  let written = 0;
  try {
    const decoder = new TextDecoder(String.fromCharCode(...heap.subarray(name, heap.indexOf(0, name))), { fatal: true });
    for (let done = 0; done <= size; done += pieceSize) {
      const piece = heap.slice(start + done, start + Math.min(done + pieceSize, size));
      const text = new TextEncoder().encode(decoder.decode(piece, { stream: done + pieceSize <= size }));
      if (written + text.length <= capacity) {
        heap.set(text, out + written);
      }
      written += text.length;
    }
    return written;
  } catch (error) {
    return error instanceof RangeError ? -2 : -1;
  }
}

/**
 * SQLite's functions by name. It throws unless that build has all that we use.
 * @param {Sqlite3} sqlite3
 * @param {WebAssembly.Module} module
 * @returns {WebAssembly.ModuleImports}
 */
function importsFrom({ capi, config, version, wasm }, module) {
  // Through capi every call would pass through JavaScript, and take twenty times as long.
  // The package documents wasm.exports, but does not recommend it for general use.
  const imports = { ...wasm.exports, memory: config?.memory };
  imports.reckon_decode = decode.bind(null, imports.memory);
  if (capi.sqlite3_vtab_config) {
    // Only capi has this one. We pass it no option that takes a value.
    /** @type {(db: number, option: Parameters<typeof capi.sqlite3_vtab_config>[1]) => number} */
    imports.sqlite3_vtab_config = (db, option) => capi.sqlite3_vtab_config(db, option, 0);
  }
  const functions = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function");
  const used = {
    ...Object.fromEntries(functions.map(({ name }) => [name, imports[name]])),
    "capi.sqlite3_auto_extension": capi.sqlite3_auto_extension,
    "config.memory": imports.memory,
    "wasm.alloc": wasm.alloc,
    "wasm.functionTable": wasm.functionTable,
  };
  const lacking = Object.entries(used).flatMap(([name, found]) => (found ? [] : [name]));
  if (lacking.length > 0) {
    throw new Error(
      `reckon cannot use @sqlite.org/sqlite-wasm ${version?.libVersion}, which lacks ` +
        `${lacking.join(", ")}: install a version that has been tested, such as 3.55.0-build1`,
    );
  }
  return imports;
}

/**
 * @param {Sqlite3} sqlite3
 * @returns {Promise<number>} the entry point's place in SQLite's table of functions
 */
async function link(sqlite3) {
  const module = await compile();
  const imports = importsFrom(sqlite3, module);
  const { dataSize, dataAlignment, tableSize } = roomFor(module);
  const alignment = Math.max(dataAlignment, 16);
  // The stack grows down from where the data starts. Both last as long as SQLite itself.
  const block = sqlite3.wasm.alloc(stackSize + alignment + dataSize);
  const dataStart = Math.ceil((block + stackSize) / alignment) * alignment;
  const table = sqlite3.wasm.functionTable();
  const tableStart = table.grow(tableSize + 1);
  const { exports } = await WebAssembly.instantiate(module, {
    env: {
      ...imports,
      __indirect_function_table: table,
      __memory_base: dataStart,
      __table_base: tableStart,
      __stack_pointer: new WebAssembly.Global({ value: "i32", mutable: true }, dataStart),
    },
  });
  /** @type {Function} */ (exports.__wasm_apply_data_relocs)();
  table.set(tableStart + tableSize, exports.sqlite3_reckon_init);
  return tableStart + tableSize;
}

/**
 * @param {Sqlite3} sqlite3
 * @returns {Promise<void>}
 */
export async function load(sqlite3) {
  if (!sqlite3?.capi || !sqlite3.wasm) {
    throw new TypeError(
      "reckon's load takes the result of `await sqlite3InitModule()`, before any database is opened",
    );
  }
  const entryPoint = entryPoints.get(sqlite3) ?? link(sqlite3);
  entryPoints.set(sqlite3, entryPoint);
  // A download that failed may be tried again.
  entryPoint.catch(() => entryPoints.delete(sqlite3));
  const status = sqlite3.capi.sqlite3_auto_extension(await entryPoint);
  if (status !== sqlite3.capi.SQLITE_OK) {
    throw new Error(`reckon cannot register itself: ${sqlite3.capi.sqlite3_errstr(status)}`);
  }
}
