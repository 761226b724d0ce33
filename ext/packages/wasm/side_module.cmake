# reckon.wasm, which joins SQLite's own browser build as a side module. It shares that build's
# memory, and imports SQLite's functions from it. ../browser/browser.mjs loads it.
# A page waits for every byte, so all is built for size.
target_compile_options(reckon_core PRIVATE $<$<CONFIG:Release>:-Oz>)
target_compile_options(reckon_static PRIVATE $<$<CONFIG:Release>:-Oz>)
add_executable(reckon_browser EXCLUDE_FROM_ALL ${adapters}
  $<FILTER:$<TARGET_OBJECTS:reckon_core>,EXCLUDE,converter_iconv>
  ${CMAKE_CURRENT_LIST_DIR}/converter.cpp ${CMAKE_CURRENT_LIST_DIR}/runtime.c)
reckon_compile_settings(reckon_browser)
target_compile_definitions(reckon_browser PRIVATE SQLITE_CORE)
target_include_directories(reckon_browser SYSTEM PRIVATE ${SQLite3_INCLUDE_DIR})
# The compiler's own routines multiply 128-bit numbers.
execute_process(COMMAND ${CMAKE_C_COMPILER} --target=wasm32-wasi -print-libgcc-file-name
                OUTPUT_VARIABLE builtins OUTPUT_STRIP_TRAILING_WHITESPACE)
target_link_libraries(reckon_browser PRIVATE ${builtins})
set_target_properties(reckon_browser PROPERTIES
  OUTPUT_NAME reckon
  SUFFIX .wasm
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_options(reckon_browser PRIVATE -fPIC $<$<COMPILE_LANGUAGE:C>:-ffreestanding>
  $<$<AND:$<CONFIG:Release>,$<COMPILE_LANGUAGE:CXX>>:-Oz>)
target_link_options(reckon_browser PRIVATE -nostdlib -shared -s
  LINKER:--no-entry,--experimental-pic,--unresolved-symbols=import-dynamic
  LINKER:--gc-sections,--compress-relocations,--export=sqlite3_reckon_init)
