# CMake 4.3 renamed the target that find_package(SQLite3) makes, and warns of the old name.
if(TARGET SQLite3::SQLite3)
  set(reckon_sqlite_target SQLite3::SQLite3)
else()
  set(reckon_sqlite_target SQLite::SQLite3)
endif()
