add_library(weft_common STATIC qt_text.cpp)
target_link_libraries(weft_common PUBLIC weft_core Qt6::Core)
