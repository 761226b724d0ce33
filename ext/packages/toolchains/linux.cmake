# Linux on another processor, with Debian's cross compiler: -DRECKON_TARGET=aarch64-linux-gnu
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES RECKON_TARGET)
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER ${RECKON_TARGET}-gcc)
set(CMAKE_CXX_COMPILER ${RECKON_TARGET}-g++)
# On 32-bit ARM, GCC would note at many calls that versions before 7.1 passed arguments otherwise.
set(CMAKE_CXX_FLAGS_INIT -Wno-psabi)
