set(generated ${PROJECT_BINARY_DIR}/generated)

# What a game may ship: it opens and decodes .weft files with the standard library alone.
add_library(weft_decoder STATIC)
weft_precompile(weft_decoder)
target_include_directories(weft_decoder PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> PRIVATE ${generated})
target_compile_features(weft_decoder PUBLIC cxx_std_20)

if(WEFT_BUILD_ENCODER)
    # Eigen 5 would refuse a request for 3.4, which it serves as well.
    find_package(Eigen3 REQUIRED NO_MODULE)
    if(Eigen3_VERSION VERSION_LESS 3.4)
        message(FATAL_ERROR "Weft needs Eigen 3.4 or later, and found ${Eigen3_VERSION}")
    endif()
    find_package(hwy 1.0 REQUIRED)
    find_package(TBB REQUIRED)
    find_path(WEFT_XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

    file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*.glsl)
    add_custom_command(OUTPUT ${generated}/shaders.inc
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/shaders -DOUTPUT=${generated}/shaders.inc
                -P ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake
        DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake
        COMMENT "Embedding shaders")

    add_library(weft_core STATIC ${generated}/shaders.inc)
    target_include_directories(weft_core PRIVATE ${generated})
    target_include_directories(weft_core SYSTEM PRIVATE ${WEFT_XXHASH_INCLUDE_DIR})
    # Eigen's vector code sums in an order that depends on the CPU, and every CPU must write the same bytes.
    set(disabled_targets HWY_SSSE3)
    if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64|ARM64")
        # NEON serves every such processor, and GCC 12 crashes on SVE's header after a precompiled one.
        set(disabled_targets "(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
    endif()
    target_compile_definitions(weft_core PRIVATE EIGEN_DONT_VECTORIZE HWY_DISABLED_TARGETS=${disabled_targets})
    target_link_libraries(weft_core PUBLIC weft_decoder PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> hwy::hwy TBB::tbb)
    weft_precompile(weft_core)
    foreach(folder io measure codec pipeline)
        add_subdirectory(${folder})
    endforeach()
endif()

foreach(folder base image blocks container codecs api)
    add_subdirectory(${folder})
endforeach()
