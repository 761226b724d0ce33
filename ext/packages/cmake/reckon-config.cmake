include(CMakeFindDependencyMacro)
find_dependency(SQLite3 3.31)
if(NOT TARGET reckon::static)
  include(${CMAKE_CURRENT_LIST_DIR}/reckon-targets.cmake)
  # The name depends on the CMake that reads this file, and not on the one that built reckon.
  include(${CMAKE_CURRENT_LIST_DIR}/sqlite-target.cmake)
  target_link_libraries(reckon::static INTERFACE ${reckon_sqlite_target})
endif()
