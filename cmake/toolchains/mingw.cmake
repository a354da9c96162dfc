# Cross-compiles for 64-bit Windows with Debian's MinGW. $WEFT_SYSROOT holds libraries that were built with it. Without
# that, programs need none of the compiler's DLLs.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

if(DEFINED ENV{WEFT_SYSROOT})
    set(CMAKE_FIND_ROOT_PATH $ENV{WEFT_SYSROOT} /usr/x86_64-w64-mingw32)
    set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
    foreach(kind LIBRARY INCLUDE PACKAGE)
        set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
    endforeach()
    set(ENV{PKG_CONFIG_LIBDIR} $ENV{WEFT_SYSROOT}/lib/pkgconfig:/usr/x86_64-w64-mingw32/lib/pkgconfig)
else()
    set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
endif()
