add_library(weft_export STATIC export.cpp glsl_tokens.cpp hlsl.cpp)
target_link_libraries(weft_export PUBLIC weft_common)

file(GLOB_RECURSE templates CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/export/*)
qt_add_resources(weft_export export_templates PREFIX /export BASE ${PROJECT_SOURCE_DIR}/resources/export
    FILES ${templates})
file(GLOB example LIST_DIRECTORIES false CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/opengl/*)
qt_add_resources(weft_export export_example PREFIX /export BASE ${PROJECT_SOURCE_DIR}/examples FILES ${example})
