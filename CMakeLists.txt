cmake_minimum_required(VERSION 3.21)

file(STRINGS ext/include/reckon.h version_line REGEX "define RECKON_VERSION")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")

project(reckon VERSION ${version} LANGUAGES C CXX
        DESCRIPTION "Calendar and exact arithmetic for SQLite")

option(RECKON_TESTS "Build the tests, which need GoogleTest" OFF)
option(RECKON_BENCH "Build the benchmark's own extension" OFF)
option(RECKON_FUZZ "Build the fuzzers, which need Clang" OFF)
option(RECKON_WERROR "Treat warnings as errors" OFF)
set(RECKON_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(RECKON_SANITIZE)
  add_compile_options(-fsanitize=${RECKON_SANITIZE} -fno-sanitize-recover=all -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${RECKON_SANITIZE})
endif()

add_subdirectory(ext)

if(RECKON_TESTS)
  enable_testing()
endif()
if(RECKON_TESTS OR RECKON_BENCH OR RECKON_FUZZ)
  add_subdirectory(tests)
endif()
