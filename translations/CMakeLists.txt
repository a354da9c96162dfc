find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS weft_*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)

add_library(weft_translation_data OBJECT)
target_link_libraries(weft_translation_data PRIVATE Qt6::Core)
qt_add_resources(weft_translation_data translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# A program that links this, even through a static library, finds :/translations/weft_<language>.qm.
add_library(weft_translations INTERFACE)
target_link_libraries(weft_translations INTERFACE $<TARGET_OBJECTS:weft_translation_data> weft_translation_data)

add_custom_target(update_translations
    COMMAND ${PROJECT_SOURCE_DIR}/tools/update-translations $<TARGET_FILE:Qt6::lupdate> ${catalogues}
    COMMENT "Updating the Qt Linguist files" VERBATIM)
