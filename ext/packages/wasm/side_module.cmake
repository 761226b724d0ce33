# reckon.wasm, which joins SQLite's own browser build as a side module. It shares that build's
# memory, and imports SQLite's functions from it. ../browser/browser.mjs loads it.
# A page waits for every byte, so all is built for size. The date functions are squeezed less,
# since that saves a third of their time.
target_compile_options(reckon_core PRIVATE $<$<CONFIG:Release>:-Oz>)
target_compile_options(reckon_static PRIVATE $<$<CONFIG:Release>:-Oz>)
set_property(SOURCE sqlite/date_functions.cpp PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
add_executable(reckon_browser EXCLUDE_FROM_ALL
  ${CMAKE_CURRENT_LIST_DIR}/converter.cpp ${CMAKE_CURRENT_LIST_DIR}/runtime.c)
reckon_compile_settings(reckon_browser)
# The compiler's own routines multiply 128-bit numbers.
execute_process(COMMAND ${CMAKE_C_COMPILER} --target=wasm32-wasi -print-libgcc-file-name
                OUTPUT_VARIABLE builtins OUTPUT_STRIP_TRAILING_WHITESPACE)
target_link_libraries(reckon_browser PRIVATE reckon_static ${builtins})
set_target_properties(reckon_browser PROPERTIES
  OUTPUT_NAME reckon
  SUFFIX .wasm
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_options(reckon_browser PRIVATE -fPIC $<$<COMPILE_LANGUAGE:C>:-ffreestanding>)
target_link_options(reckon_browser PRIVATE -nostdlib -shared -s
  LINKER:--no-entry,--experimental-pic,--unresolved-symbols=import-dynamic
  LINKER:--gc-sections,--compress-relocations,--export=sqlite3_reckon_init)
