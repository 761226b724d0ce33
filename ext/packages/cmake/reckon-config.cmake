include(CMakeFindDependencyMacro)
find_dependency(SQLite3 3.31)
include(${CMAKE_CURRENT_LIST_DIR}/reckon-targets.cmake)
