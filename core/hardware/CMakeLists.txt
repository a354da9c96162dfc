find_package(astcenc REQUIRED)
# libsquish's pkg-config file names folders that do not exist.
find_path(WEFT_SQUISH_INCLUDE_DIR squish.h REQUIRED)
find_library(WEFT_SQUISH_LIBRARY squish REQUIRED)

target_sources(weft_core PRIVATE astc_library.cpp)
target_include_directories(weft_core SYSTEM PRIVATE ${WEFT_SQUISH_INCLUDE_DIR})
target_link_libraries(weft_core PRIVATE astcenc::astcenc ${WEFT_SQUISH_LIBRARY})
