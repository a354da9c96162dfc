add_library(weft_test_support STATIC drawn.cpp encoding.cpp shared_data.cpp)
target_link_libraries(weft_test_support PUBLIC weft_core)
set_source_files_properties(shared_data.cpp PROPERTIES COMPILE_DEFINITIONS WEFT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

if(TARGET weft_gpu)
    # A test that uses shader_check.h lists weft_gpu_test_support among its LIBRARIES.
    add_library(weft_gpu_test_support STATIC shader_check.cpp)
    target_link_libraries(weft_gpu_test_support PUBLIC weft_test_support weft_gpu)
endif()
