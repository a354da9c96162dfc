cmake_minimum_required(VERSION 3.25)
project(Weft VERSION 0.2.0 DESCRIPTION "A studio for textures that stay compressed in video memory" LANGUAGES C CXX)

option(WEFT_BUILD_ENCODER "Build the encoder library; without it, only the decoder library is built" ON)
option(WEFT_WITH_ASTCENC "Encode and decode ASTC, which needs libastcenc" ON)
include(CMakeDependentOption)
cmake_dependent_option(WEFT_BUILD_CLI "Build the weft command" ON WEFT_BUILD_ENCODER OFF)
cmake_dependent_option(WEFT_BUILD_GPU "Give the weft command OpenGL, which needs Qt" ON WEFT_BUILD_CLI OFF)
cmake_dependent_option(WEFT_BUILD_STUDIO "Build weft-studio" ${PROJECT_IS_TOP_LEVEL} WEFT_BUILD_GPU OFF)
cmake_dependent_option(WEFT_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL}
    "WEFT_BUILD_ENCODER;WEFT_BUILD_GPU OR NOT WEFT_BUILD_CLI" OFF)
cmake_dependent_option(WEFT_BUILD_FUZZERS "Build the libFuzzer program, which needs Clang" OFF WEFT_BUILD_TESTS OFF)
# Only with the compiler that CI uses, so that a newer one's new warnings stop nobody's build.
set(is_reference_build OFF)
if(PROJECT_IS_TOP_LEVEL AND "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^GNU 12\\.")
    set(is_reference_build ON)
endif()
option(WEFT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" ${is_reference_build})
set(WEFT_SANITIZERS "" CACHE STRING "Sanitizers to build with, such as address,undefined")

list(PREPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake/modules)
include(cmake/toolchain.cmake)
include(cmake/sources.cmake)
include(cmake/codecs.cmake)

add_subdirectory(core)

if(PROJECT_IS_TOP_LEVEL)
    add_custom_target(weft_layers
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/check_layers.cmake
        COMMENT "Checking the layers" VERBATIM)
    add_dependencies(weft_decoder weft_layers)
endif()

if(WEFT_BUILD_GPU)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui OpenGL)
    add_subdirectory(gpu)
endif()

if(WEFT_BUILD_CLI)
    add_subdirectory(app)
endif()

if(WEFT_BUILD_STUDIO)
    add_subdirectory(translations)
endif()

add_subdirectory(packaging)

if(WEFT_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
