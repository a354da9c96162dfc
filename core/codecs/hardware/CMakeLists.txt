# libsquish's pkg-config file names folders that do not exist.
find_path(WEFT_SQUISH_INCLUDE_DIR squish.h REQUIRED)
find_library(WEFT_SQUISH_LIBRARY squish REQUIRED)

weft_sources(ENCODER
    block_codec.cpp block_mosaic.cpp codecs.cpp
    decode/block_report.cpp decode/level_decoder.cpp
    encode/astc_recipe.cpp encode/block_encoder.cpp encode/own_encoders.cpp encode/recipes.cpp encode/squish_library.cpp)
weft_hardware_codecs(bc1 bc3 bc4 bc5 astc bc6h bc7 etc2)
target_include_directories(weft_core SYSTEM PRIVATE ${WEFT_SQUISH_INCLUDE_DIR})
target_link_libraries(weft_core PRIVATE ${WEFT_SQUISH_LIBRARY})

if(WEFT_WITH_ASTCENC)
    find_package(astcenc REQUIRED)
    weft_sources(ENCODER astc_library.cpp)
    target_link_libraries(weft_core PRIVATE astcenc::astcenc)
else()
    weft_sources(ENCODER astc_library_absent.cpp)
endif()
