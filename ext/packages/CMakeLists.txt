# `make install` and `make dist`. The archives hold exactly what is installed.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(cmake_dir ${CMAKE_INSTALL_LIBDIR}/cmake/reckon)

# Straight into the library folder, where the loader finds it for a bare `.load reckon`.
install(TARGETS reckon LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(TARGETS reckon_static EXPORT reckon INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ../include/reckon.h TYPE INCLUDE)
install(EXPORT reckon NAMESPACE reckon:: FILE reckon-targets.cmake DESTINATION ${cmake_dir})

# A later release keeps every promise of an earlier one.
write_basic_package_version_file(reckon-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/reckon-config.cmake cmake/sqlite-target.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/reckon-config-version.cmake
        DESTINATION ${cmake_dir})

# Paths are relative to the file itself, so the .tar.gz works wherever it is unpacked.
file(RELATIVE_PATH include_from_pc
     ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
set(libraries reckon ${cxx_runtime})
list(JOIN libraries " -l" libraries)
configure_file(cmake/reckon.pc.in reckon.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/reckon.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(dist ${PROJECT_BINARY_DIR}/dist)
set(CPACK_GENERATOR TGZ)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_NAME sqlite-reckon)
set(CPACK_PACKAGE_CONTACT "reckon maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Quarters, fiscal calendars, time zones, exact decimals and intervals, as a\nloadable extension and a static library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION database)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "sqlite3, libsqlite3-dev")
include(CPack)

add_custom_target(dist
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${dist}
  COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/pack.py ${dist} $<TARGET_FILE:reckon>
          --cpack ${CMAKE_CPACK_COMMAND}
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${dist}/_CPack_Packages
  WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(dist reckon reckon_static)
