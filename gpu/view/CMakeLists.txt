add_library(weft_gpu_view STATIC
    gl_renderer.cpp pass.cpp preview.cpp preview_thread.cpp renderer.cpp software_renderer.cpp)
set_target_properties(weft_gpu_view PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS
    AUTOGEN_ORIGIN_DEPENDS OFF UNITY_BUILD ON)
target_link_libraries(weft_gpu_view PUBLIC weft_gpu)
