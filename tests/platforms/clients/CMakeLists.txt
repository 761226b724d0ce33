# A user's own C project, which takes reckon from an installation or from a git URL.
cmake_minimum_required(VERSION 3.21)
project(report C)

if(RECKON_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(reckon GIT_REPOSITORY ${RECKON_GIT_URL} GIT_TAG ${RECKON_GIT_TAG})
  FetchContent_MakeAvailable(reckon)
else()
  find_package(reckon 0.1 REQUIRED)
endif()

add_executable(report report.c)
target_link_libraries(report PRIVATE reckon::static)
