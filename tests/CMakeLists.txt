add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
include_directories(.)

if(RECKON_TESTS)
  find_package(GTest REQUIRED)
  find_package(Iconv REQUIRED)
  find_package(SQLite3 REQUIRED)
  include(../ext/packages/cmake/sqlite-target.cmake)
  find_package(Threads REQUIRED)
  find_package(Python3 REQUIRED)
  include(GoogleTest)

  add_library(test_support STATIC
    support/allocations.cpp support/cases.cpp support/database.cpp support/library.cpp)
  target_link_libraries(test_support PUBLIC ${reckon_sqlite_target} GTest::gtest_main)
  target_compile_definitions(test_support PUBLIC
    RECKON_LIBRARY="$<TARGET_FILE:reckon>" RECKON_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  add_dependencies(test_support reckon)

  add_executable(core_tests
    core/calendar_test.cpp
    core/cell_short_cut_test.cpp
    core/decimal_test.cpp
    core/definition_test.cpp
    core/fiscal_test.cpp
    core/grid_test.cpp
    core/names_test.cpp
    core/short_cut_test.cpp
    core/typed_test.cpp)
  target_link_libraries(core_tests PRIVATE reckon_core GTest::gtest_main)

  # These reach the library only through SQL. The core is linked for the sample values.
  add_executable(library_tests
    library/advice_test.cpp
    library/agreement_test.cpp
    library/allocation_test.cpp
    library/cases_test.cpp
    library/hostile_input_test.cpp
    library/import_cases_test.cpp
    library/import_safety_test.cpp
    library/inventory_test.cpp
    library/joins_test.cpp
    library/loading_test.cpp
    library/plan_test.cpp
    library/queries_test.cpp
    library/schema_test.cpp
    library/totals_test.cpp)
  target_link_libraries(library_tests PRIVATE test_support reckon_core Iconv::Iconv Threads::Threads
    ${CMAKE_DL_LIBS})

  # Each case file is a test, and the tests are listed when this is linked.
  set_property(TARGET library_tests PROPERTY LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/cases)

  add_executable(thread_tests library/threads_test.cpp)
  target_link_libraries(thread_tests PRIVATE test_support Threads::Threads)

  add_executable(compare_releases EXCLUDE_FROM_ALL
    releases/compare.cpp releases/corrections.cpp releases/operands.cpp)
  target_link_libraries(compare_releases PRIVATE test_support)

  # The tests take far longer to compile than to run.
  set_property(TARGET test_support core_tests compare_releases APPEND PROPERTY COMPILE_OPTIONS -O1)
  set_property(TARGET library_tests thread_tests APPEND PROPERTY COMPILE_OPTIONS -O0)
  # Most of that goes on GoogleTest, <regex> and <random>, so each program is compiled as one file.
  # The linter, which has no precompiled headers either, takes the files as they are.
  if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    set_target_properties(test_support core_tests library_tests compare_releases PROPERTIES
      UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()

  # Its own copy of a locale with a decimal comma, so that the system need not have one.
  set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
  find_program(LOCALEDEF localedef)
  if(LOCALEDEF AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_custom_command(OUTPUT ${locales}/de_DE.UTF-8/LC_NUMERIC
      COMMAND ${CMAKE_COMMAND} -E make_directory ${locales}
      COMMAND ${LOCALEDEF} -i de_DE -f UTF-8 ${locales}/de_DE.UTF-8)
    target_sources(library_tests PRIVATE ${locales}/de_DE.UTF-8/LC_NUMERIC)
  endif()

  gtest_discover_tests(core_tests PROPERTIES LABELS core)  # which never touch SQLite
  gtest_discover_tests(library_tests NO_PRETTY_VALUES PROPERTIES ENVIRONMENT LOCPATH=${locales})
  gtest_discover_tests(thread_tests)
  add_custom_target(reckon_tests DEPENDS core_tests library_tests thread_tests)

  # A sanitized library needs its runtime, so none of these could hold for it.
  if(NOT RECKON_SANITIZE)
    function(add_python_test name script)
      add_test(NAME ${name}
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} $<TARGET_FILE:reckon>)
      set_tests_properties(${name} PROPERTIES LABELS shell
        ENVIRONMENT PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support)
    endfunction()
    add_python_test(Manual.ExamplesGiveTheirResults manual/manual_test.py)
    add_python_test(Import.SpellingsGiveTheSameFigures imports/spellings_test.py)
    add_python_test(Import.GivesBackTheTableThatWasWritten imports/round_trip_test.py)
    add_python_test(Import.GivesBackABanksEntries imports/bank_test.py)
    add_python_test(Import.MergesOverlappingDownloads imports/merge_test.py)
    add_python_test(Import.EndsOnHugeFilesUnderACapOnMemory imports/huge_test.py)
    add_python_test(Balances.AgreeWithAModel oracles/balances_test.py)
    add_python_test(Money.AgreesWithPythonsDecimal oracles/decimal_test.py)
    add_python_test(Money.AgreesWithAModelInFractions oracles/fractions_test.py)
    add_python_test(Weeks.AgreeWithPythonsIsocalendar oracles/iso_weeks_test.py)
    add_python_test(Statement.AgreesWithSumsOverTheRows oracles/statement_test.py)
    add_python_test(Statement.AgreesWithHledger oracles/hledger_test.py)
    add_python_test(Spread.AgreesWithAModelInFractions oracles/spread_test.py)
    # These spend long on our own arithmetic and parsing, which no version of SQLite changes.
    set_tests_properties(Import.EndsOnHugeFilesUnderACapOnMemory Money.AgreesWithPythonsDecimal
      Money.AgreesWithAModelInFractions Weeks.AgreeWithPythonsIsocalendar PROPERTIES LABELS "shell;long")
    if(CMAKE_SYSTEM_NAME STREQUAL Linux)
      add_test(NAME Library.IsPortable
        COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/scripts/portable.sh $<TARGET_FILE:reckon>)
      add_executable(static_memory_test library/static_memory_test.cpp)
      target_link_libraries(static_memory_test PRIVATE test_support ${CMAKE_DL_LIBS})
      target_compile_options(static_memory_test PRIVATE -O0)
      gtest_discover_tests(static_memory_test)
      add_dependencies(reckon_tests static_memory_test)
    endif()
  endif()
endif()

if(RECKON_BENCH)
  add_library(bench_probe MODULE bench/probe.cpp)
  target_include_directories(bench_probe SYSTEM PRIVATE ${SQLite3_INCLUDE_DIR})
  set_target_properties(bench_probe PROPERTIES PREFIX "" SUFFIX ${CMAKE_SHARED_LIBRARY_SUFFIX})
endif()

# Other platforms' converters are listed only for clang-tidy.
add_library(other_converters OBJECT EXCLUDE_FROM_ALL
  ../ext/import/text/converter_windows.cpp ../ext/packages/wasm/converter.cpp)
target_include_directories(other_converters PRIVATE ../ext)

# Without RECKON_FUZZ they are only listed for clang-tidy, and never built.
add_custom_target(fuzzers)
foreach(reader bank calendar csv date days format interval number pattern type zone)
  add_executable(fuzz_${reader} EXCLUDE_FROM_ALL fuzz/${reader}.cpp)
  target_link_libraries(fuzz_${reader} PRIVATE reckon_core)
  # The sanitizer would otherwise ask for type information that the core does not have.
  target_compile_options(fuzz_${reader} PRIVATE -fno-rtti)
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz_${reader})
  list(APPEND fuzzed fuzz_${reader})
endforeach()
target_precompile_headers(fuzz_csv PRIVATE <iostream> support/samples.hpp ../ext/typed/value.hpp)
foreach(fuzzer IN LISTS fuzzed)
  if(NOT fuzzer STREQUAL fuzz_csv)
    target_precompile_headers(${fuzzer} REUSE_FROM fuzz_csv)
  endif()
endforeach()
# The library's adapters share the core's precompiled header, and so its flags.
if(RECKON_FUZZ)
  set_property(TARGET reckon_core reckon ${fuzzed} APPEND PROPERTY COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
endif()
