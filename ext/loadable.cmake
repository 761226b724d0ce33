# The loadable library. People copy this one file between machines, so it needs only libc and exports
# only its entry point. The C++ runtime is static for the sake of debug builds, which call its checks.
add_library(reckon MODULE ${adapters} $<TARGET_OBJECTS:reckon_core>)
reckon_compile_settings(reckon)
target_precompile_headers(reckon REUSE_FROM reckon_core)
target_include_directories(reckon SYSTEM PRIVATE ${SQLite3_INCLUDE_DIR})
set_target_properties(reckon PROPERTIES
  PREFIX ""
  DEFINE_SYMBOL ""
  SUFFIX ${CMAKE_SHARED_LIBRARY_SUFFIX}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(reckon PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(link_rule)
  set(CMAKE_CXX_CREATE_SHARED_MODULE ${link_rule})
elseif(APPLE)
  target_link_options(reckon PRIVATE LINKER:-dead_strip LINKER:-exported_symbol,_sqlite3_reckon_init)
  target_link_libraries(reckon PRIVATE iconv)
elseif(WIN32)
  target_link_options(reckon PRIVATE -static LINKER:--gc-sections $<$<CONFIG:Release>:-s>)
else()
  target_link_options(reckon PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/sqlite/exports.map)
  if(NOT RECKON_SANITIZE)
    target_link_options(reckon PRIVATE
      -static-libstdc++ -static-libgcc LINKER:--gc-sections,--as-needed,-z,defs
      $<$<CONFIG:Release>:-s>)
  endif()
endif()

# It must outlast a load that fails half way. A test sets pins_itself to run Apple's way on Linux.
if(APPLE OR pins_itself)
  target_compile_definitions(reckon PRIVATE RECKON_PINS_ITSELF)
  target_link_libraries(reckon PRIVATE ${CMAKE_DL_LIBS})
elseif(NOT WIN32)
  target_link_options(reckon PRIVATE LINKER:-z,nodelete)
endif()
