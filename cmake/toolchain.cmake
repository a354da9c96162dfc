# Compiler settings for Weft's own targets. They are directory properties, so none leaks into a parent project.

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    find_program(WEFT_CCACHE ccache)
    if(WEFT_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
        # Without these, ccache passes over every file that uses a precompiled header.
        set(CMAKE_CXX_COMPILER_LAUNCHER
            ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${WEFT_CCACHE})
    endif()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${WEFT_WARNINGS_AS_ERRORS})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(MSVC)
    add_compile_options(/W4 /permissive- /utf-8 /fp:precise)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
        -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2)
    # Fused multiply-adds round differently, and every CPU must write the same bytes.
    add_compile_options(-ffp-contract=off)
    # These change no result, and let loops with square roots and comparisons become vector code.
    add_compile_options(-fno-math-errno -fno-trapping-math)
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wno-missing-field-initializers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # A false alarm, up to GCC 16 at least, in nested aggregates that hold vectors.
        add_compile_options(-Wno-maybe-uninitialized)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # False alarms inside std::string's concatenation (GCC bug 105329).
        add_compile_options(-Wno-restrict -Wno-array-bounds -Wno-stringop-overflow)
    endif()
endif()

# Before version 20, libc++ has std::stop_token only behind a flag.
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND NOT MSVC)
    include(CheckCXXSourceCompiles)
    check_cxx_source_compiles("#include <stop_token>\nint main() { return std::stop_token().stop_requested(); }"
        WEFT_HAS_STOP_TOKEN)
    if(NOT WEFT_HAS_STOP_TOKEN)
        set(WEFT_STOP_TOKEN_FLAG -fexperimental-library)
        add_compile_options(${WEFT_STOP_TOKEN_FLAG})
    endif()
endif()

if(WEFT_SANITIZERS)
    add_compile_options(-fsanitize=${WEFT_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${WEFT_SANITIZERS})
    # Instrumented code makes GCC's flow-based warnings misfire; the release build is the one that checks them.
    set(CMAKE_COMPILE_WARNING_AS_ERROR OFF)
endif()

if(WEFT_BUILD_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()
