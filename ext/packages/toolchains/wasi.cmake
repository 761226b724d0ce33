# WebAssembly, with Debian's Clang 19 and wasi-libc.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_C_COMPILER clang-19)
set(CMAKE_CXX_COMPILER clang++-19)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
set(CMAKE_CXX_COMPILER_TARGET wasm32-wasi)
# There is no C++ runtime to report a failed check of the standard library.
add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-D_LIBCPP_VERBOSE_ABORT(...)=__builtin_trap()>")
# Every browser that runs SQLite's own build has these instructions.
set(CMAKE_CXX_FLAGS_RELEASE_INIT "-mbulk-memory -mnontrapping-fptoint")
