target_sources(weft_core PRIVATE block_layout.cpp dds.cpp ktx2.cpp ktx2_format.cpp packed_file.cpp packed_texture.cpp)
