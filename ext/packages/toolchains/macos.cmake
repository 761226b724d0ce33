# macOS, with Zig, which carries Darwin's C headers: -DRECKON_ZIG=path -DRECKON_TARGET=aarch64
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES RECKON_ZIG RECKON_TARGET)
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_C_COMPILER ${RECKON_ZIG} cc -target ${RECKON_TARGET}-macos.11.0)
set(CMAKE_CXX_COMPILER ${RECKON_ZIG} c++ -target ${RECKON_TARGET}-macos.11.0)
# Unless told otherwise, Zig adds debugging data, and its headers call into the C++ runtime.
set(CMAKE_CXX_FLAGS_INIT "-g0 '-D_LIBCPP_VERBOSE_ABORT(...)=__builtin_trap()'")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_AR llvm-ar-19)
set(CMAKE_RANLIB llvm-ranlib-19)
set(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool-19)

# Zig's linker mishandles -bundle and rejects -exported_symbol, so loadable.cmake links by this
# rule. Its C driver adds no C++ runtime.
set(link_rule "${RECKON_ZIG} cc -target ${RECKON_TARGET}-macos.11.0 -shared -O2 -s \
-Wl,-dead_strip,-install_name,@rpath/reckon.dylib -o <TARGET> <OBJECTS> ${CMAKE_CURRENT_LIST_DIR}/libiconv.tbd")
