weft_shader_codec(dct
    DECODER format.cpp cell_reader.cpp decoder.cpp
    ENCODER transform_kernel.cpp trellis_kernel.cpp tile_spectra.cpp axes.cpp model.cpp tile_coder.cpp
            tile_writer.cpp assembly.cpp passes.cpp step_search.cpp encoder.cpp report.cpp codec.cpp)
