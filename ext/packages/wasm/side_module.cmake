# reckon.wasm, which joins SQLite's own browser build as a side module. It shares that build's
# memory, and imports SQLite's functions from it. ../browser/browser.mjs loads it.
# A page waits for every byte, so all but the adapters, which run for each row, is built for size.
target_compile_options(reckon_core PRIVATE $<$<CONFIG:Release>:-Os>)
add_executable(reckon_browser EXCLUDE_FROM_ALL ${CMAKE_CURRENT_LIST_DIR}/runtime.c)
# The compiler's own routines multiply 128-bit numbers.
execute_process(COMMAND ${CMAKE_C_COMPILER} --target=wasm32-wasi -print-libgcc-file-name
                OUTPUT_VARIABLE builtins OUTPUT_STRIP_TRAILING_WHITESPACE)
target_link_libraries(reckon_browser PRIVATE reckon_static ${builtins})
set_target_properties(reckon_browser PROPERTIES
  OUTPUT_NAME reckon
  SUFFIX .wasm
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_options(reckon_browser PRIVATE
  -fPIC -ffreestanding -Wall -Wextra -Wconversion $<$<BOOL:${RECKON_WERROR}>:-Werror>)
target_link_options(reckon_browser PRIVATE -nostdlib -shared -s
  LINKER:--no-entry,--experimental-pic,--unresolved-symbols=import-dynamic
  LINKER:--gc-sections,--export=sqlite3_reckon_init)
