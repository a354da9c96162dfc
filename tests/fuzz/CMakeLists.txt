add_library(weft_fuzz_targets STATIC seeds.cpp targets.cpp)
target_link_libraries(weft_fuzz_targets PUBLIC weft_image_samples)
target_compile_options(weft_fuzz_targets PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O0>)
if(WEFT_BUILD_CLI)
    target_sources(weft_fuzz_targets PRIVATE app_targets.cpp)
    target_compile_definitions(weft_fuzz_targets PRIVATE WEFT_FUZZ_APP)
    target_link_libraries(weft_fuzz_targets PRIVATE weft_export weft_project)
endif()

weft_add_test(mutation PROPERTY LIBRARIES weft_fuzz_targets)

if(WEFT_BUILD_FUZZERS)
    add_executable(weft_fuzzer fuzzer.cpp)
    target_link_libraries(weft_fuzzer PRIVATE weft_fuzz_targets)
    target_link_options(weft_fuzzer PRIVATE -fsanitize=fuzzer)
    # This build shares nothing with the others, and most of its time would go on the standard headers.
    foreach(library weft_decoder weft_core weft_project weft_fuzz_targets)
        if(TARGET ${library})
            target_precompile_headers(${library} PRIVATE <algorithm> <cmath> <filesystem> <functional> <map> <memory>
                <optional> <span> <stop_token> <variant> <vector>)
        endif()
    endforeach()
endif()
