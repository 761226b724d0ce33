// Marks a function into which all that it calls is inlined. In the browser's module that would add
// 6 KB to the download, and no speed.
#pragma once

#ifdef __wasm__
#define RECKON_FLATTEN
#else
#define RECKON_FLATTEN [[gnu::flatten]]
#endif
