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
    # A fused multiply-add would round differently from one processor to the next.
    -ffp-contract=off
    # Loading a struct whole, just after its fields were stored one by one, stalls the processor.
    -fno-tree-slp-vectorize
    $<$<CXX_COMPILER_ID:GNU>:--param=sra-max-scalarization-size-Ospeed=256>)
endfunction()

add_library(reckon_core OBJECT
  base/error.cpp
  base/text.cpp
  base/writer.cpp
  date/buckets.cpp
  date/duration.cpp
  date/interval.cpp
  decimal/accumulator.cpp
  decimal/decimal.cpp
  decimal/division.cpp
  decimal/pattern.cpp
  decimal/real.cpp
  read/amount.cpp
  read/calendar.cpp
  read/clock.cpp
  read/currency.cpp
  read/datetime.cpp
  read/dayless.cpp
  read/east_asian.cpp
  read/epoch.cpp
  read/interval.cpp
  read/iso.cpp
  read/label.cpp
  read/names.cpp
  read/offset.cpp
  read/packed_date.cpp
  read/pattern.cpp
  read/phrase.cpp
  read/written_date.cpp
  read/zone.cpp
  typed/arithmetic.cpp
  typed/cast.cpp
  typed/collation.cpp
  typed/convert.cpp
  typed/literal.cpp
  typed/mean.cpp
  typed/message.cpp
  typed/money.cpp
  typed/operand.cpp
  typed/parameters.cpp
  typed/periods.cpp
  typed/result_type.cpp
  typed/sum.cpp
  typed/type.cpp
  typed/value.cpp
  zone/database.cpp
  zone/zone.cpp)
reckon_compile_settings(reckon_core)
target_include_directories(reckon_core INTERFACE .)

set(adapters
  sqlite/aggregates.cpp
  sqlite/bucket_plan.cpp
  sqlite/bucket_tables.cpp
  sqlite/cache.cpp
  sqlite/date_functions.cpp
  sqlite/entry.cpp
  sqlite/money_functions.cpp
  sqlite/period_functions.cpp
  sqlite/reading_functions.cpp
  sqlite/results.cpp
  sqlite/typed_functions.cpp
  sqlite/zone_functions.cpp)

# WebAssembly has no loadable libraries.
get_property(can_load GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(can_load)
  include(loadable.cmake)
endif()

add_library(reckon_static STATIC ${adapters} $<TARGET_OBJECTS:reckon_core>)
add_library(reckon::static ALIAS reckon_static)
reckon_compile_settings(reckon_static)
set_target_properties(reckon_static PROPERTIES
  OUTPUT_NAME reckon
  EXPORT_NAME static
  EXPORT_COMPILE_COMMANDS OFF
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(reckon_static PRIVATE SQLITE_CORE)
target_include_directories(reckon_static INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
# A C program is linked by the C compiler, which does not add the C++ runtime.
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
list(REMOVE_DUPLICATES cxx_runtime)
target_link_libraries(reckon_static INTERFACE ${cxx_runtime})

# Without SQLite's library, the program that links ours brings its own.
find_package(SQLite3 3.31 QUIET)
if(NOT TARGET SQLite::SQLite3)
  target_include_directories(reckon_static SYSTEM PUBLIC ${SQLite3_INCLUDE_DIR})
else()
  target_link_libraries(reckon_static PUBLIC SQLite::SQLite3)
  if(PROJECT_IS_TOP_LEVEL AND can_load)
    add_subdirectory(packages)
  endif()
endif()
