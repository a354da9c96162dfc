target_sources(weft_core PRIVATE packed_file.cpp packed_texture.cpp)
