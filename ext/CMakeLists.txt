# The library needs only SQLite's headers, so a cross build may point at those alone.
find_path(SQLite3_INCLUDE_DIR sqlite3ext.h REQUIRED)

function(reckon_compile_settings target)
  target_include_directories(${target} PRIVATE . include)
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wconversion -Wshadow $<$<BOOL:${RECKON_WERROR}>:-Werror>
    -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections
    # CMake's -O3 adds 70 KB, and little speed.
    $<$<CONFIG:Release>:-O2>
    # Nothing is thrown through the library, and tables for unwinding would add 110 KB.
    $<$<AND:$<CONFIG:Release>,$<PLATFORM_ID:Linux>>:-fno-asynchronous-unwind-tables>
    # Padding before each jump's target adds 25 KB, and no speed.
    $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-fno-align-jumps>
    # A fused multiply-add would round differently from one processor to the next.
    -ffp-contract=off)
endfunction()

add_library(reckon_core OBJECT
  base/error.cpp
  base/list.cpp
  base/text.cpp
  base/writer.cpp
  date/buckets.cpp
  date/calendar_shift.cpp
  date/duration.cpp
  date/format.cpp
  date/interval.cpp
  date/span_weights.cpp
  decimal/accumulator.cpp
  decimal/binary.cpp
  decimal/decimal.cpp
  decimal/division.cpp
  decimal/noise.cpp
  decimal/pattern.cpp
  decimal/real.cpp
  decimal/total.cpp
  functions/dates/calendar_parameters.cpp
  functions/dates/date_or_label.cpp
  functions/dates/parameters.cpp
  functions/dates/port_parameters.cpp
  functions/dates/zone_parameters.cpp
  functions/exact/format.cpp
  functions/exact/mean.cpp
  functions/exact/parameters.cpp
  functions/exact/share.cpp
  functions/exact/sum.cpp
  functions/import/import_call.cpp
  functions/import/schema_text.cpp
  functions/message.cpp
  functions/money/parameters.cpp
  functions/money/real_result.cpp
  functions/parameter.cpp
  functions/reports/balances.cpp
  functions/reports/daily_totals.cpp
  functions/reports/spread_parameters.cpp
  functions/reports/table.cpp
  import/bank/audit.cpp
  import/bank/balance_rows.cpp
  import/bank/bank_records.cpp
  import/bank/columns/choice.cpp
  import/bank/columns/named_columns.cpp
  import/bank/columns/running_balance.cpp
  import/bank/columns/sample.cpp
  import/bank/entry.cpp
  import/bank/hints.cpp
  import/bank/money.cpp
  import/bank/row_questions.cpp
  import/bank/sign_questions.cpp
  import/bank/stray_money.cpp
  import/bank/verdict.cpp
  import/bank/words.cpp
  import/cell_store.cpp
  import/columns/cell_amount.cpp
  import/columns/cell_date.cpp
  import/columns/date_cache.cpp
  import/columns/evidence.cpp
  import/columns/kind.cpp
  import/columns/mark.cpp
  import/columns/names.cpp
  import/columns/order.cpp
  import/columns/prose.cpp
  import/file_records.cpp
  import/layout/cell_counts.cpp
  import/layout/first_rows.cpp
  import/layout/layout.cpp
  import/layout/row_roles.cpp
  import/layout/separator.cpp
  import/layout/totals.cpp
  import/layout/widths.cpp
  import/merge/merge.cpp
  import/merge/row_set.cpp
  import/options.cpp
  import/plan.cpp
  import/refusal.cpp
  import/summary.cpp
  import/text/converter_$<IF:$<PLATFORM_ID:Windows>,windows,iconv>.cpp
  import/text/encoding.cpp
  import/text/format.cpp
  import/text/rows.cpp
  ledger/day_table.cpp
  ledger/day_trail.cpp
  ledger/merged_parts.cpp
  ledger/openings.cpp
  ledger/stated_balances.cpp
  ledger/stored_days.cpp
  read/amount/amount.cpp
  read/amount/common_currency.cpp
  read/amount/currency.cpp
  read/amount/mark.cpp
  read/amount/pattern.cpp
  read/amount/pattern_text.cpp
  read/amount/spreadsheet_code.cpp
  read/date/by_format.cpp
  read/date/datetime.cpp
  read/date/dayless.cpp
  read/date/dotnet.cpp
  read/date/epoch.cpp
  read/date/how.cpp
  read/date/iso.cpp
  read/date/near_miss.cpp
  read/date/packed_date.cpp
  read/date/written_date.cpp
  read/interval/interval.cpp
  read/interval/iso_duration.cpp
  read/interval/phrase.cpp
  read/interval/terms.cpp
  read/period/calendar.cpp
  read/period/label.cpp
  read/period/part_of_year.cpp
  read/time/clock.cpp
  read/time/offset.cpp
  read/time/zone.cpp
  read/words/east_asian.cpp
  read/words/names.cpp
  read/words/small_words.cpp
  sqlite/table/kept_arguments.cpp
  sqlite/table/narrowing.cpp
  typed/arithmetic.cpp
  typed/cast.cpp
  typed/collation.cpp
  typed/convert.cpp
  typed/literal.cpp
  typed/operand.cpp
  typed/result_type.cpp
  typed/type.cpp
  typed/value.cpp
  value/cell.cpp
  zone/database.cpp
  zone/zone.cpp)
reckon_compile_settings(reckon_core)
target_include_directories(reckon_core INTERFACE .)
# Parsing these anew for each file would be half of the build's time.
target_precompile_headers(reckon_core PRIVATE
  <cmath> <numeric> <tuple> <variant> date/interval_write.hpp decimal/number.hpp read/scanner.hpp)

set(adapters
  sqlite/common_names.cpp
  sqlite/date_functions.cpp
  sqlite/entry.cpp
  sqlite/import/currencies.cpp
  sqlite/import/import.cpp
  sqlite/import/inserter.cpp
  sqlite/import/sql.cpp
  sqlite/import/statement.cpp
  sqlite/import/table_writer.cpp
  sqlite/import/target.cpp
  sqlite/import/transaction.cpp
  sqlite/number_functions.cpp
  sqlite/registry.cpp
  sqlite/reports.cpp
  sqlite/results.cpp
  sqlite/table/plan.cpp
  sqlite/table/table.cpp)

# What runs once for a file, an option or a result is built for size.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_BUILD_TYPE STREQUAL Release)
  set_source_files_properties(
    functions/dates/port_parameters.cpp functions/import/import_call.cpp
    functions/import/schema_text.cpp functions/message.cpp
    import/bank/balance_rows.cpp import/bank/columns/choice.cpp import/bank/columns/named_columns.cpp
    import/bank/row_questions.cpp import/bank/sign_questions.cpp import/bank/stray_money.cpp
    import/bank/verdict.cpp import/columns/kind.cpp import/columns/mark.cpp import/columns/names.cpp
    import/columns/order.cpp import/layout/layout.cpp import/layout/totals.cpp import/options.cpp
    import/plan.cpp import/refusal.cpp import/summary.cpp import/text/encoding.cpp
    import/text/format.cpp read/amount/pattern.cpp read/period/calendar.cpp
    sqlite/import/currencies.cpp sqlite/import/import.cpp sqlite/import/sql.cpp
    sqlite/import/target.cpp sqlite/import/transaction.cpp
    PROPERTIES COMPILE_OPTIONS -Os SKIP_PRECOMPILE_HEADERS ON)
endif()

# WebAssembly has no loadable libraries.
get_property(can_load GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(can_load)
  include(loadable.cmake)
endif()

add_library(reckon_static STATIC ${adapters} $<TARGET_OBJECTS:reckon_core>)
add_library(reckon::static ALIAS reckon_static)
reckon_compile_settings(reckon_static)
target_precompile_headers(reckon_static REUSE_FROM reckon_core)
set_target_properties(reckon_static PROPERTIES
  OUTPUT_NAME reckon
  EXPORT_NAME static
  EXPORT_COMPILE_COMMANDS OFF
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(reckon_static PRIVATE SQLITE_CORE)
target_include_directories(reckon_static INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
# Apple keeps iconv in a library of its own.
if(APPLE)
  target_link_libraries(reckon_core INTERFACE iconv)
  target_link_libraries(reckon_static INTERFACE iconv)
endif()

# A release needs no C++ runtime. A debug or hardened build may call its checks, and a C program's
# linker would not add it.
set(cxx_runtime "")
if(NOT CMAKE_BUILD_TYPE STREQUAL Release OR CMAKE_CXX_FLAGS)
  set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
  list(REMOVE_DUPLICATES cxx_runtime)
  target_link_libraries(reckon_static INTERFACE ${cxx_runtime})
endif()

if(CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  include(packages/wasm/side_module.cmake)
endif()

# Without SQLite's library, the program that links ours brings its own.
find_package(SQLite3 3.31 QUIET)
include(packages/cmake/sqlite-target.cmake)
if(NOT TARGET ${reckon_sqlite_target})
  target_include_directories(reckon_static SYSTEM PUBLIC ${SQLite3_INCLUDE_DIR})
else()
  target_link_libraries(reckon_static PUBLIC $<BUILD_INTERFACE:${reckon_sqlite_target}>)
  if(PROJECT_IS_TOP_LEVEL AND can_load)
    add_subdirectory(packages)
  endif()
endif()
