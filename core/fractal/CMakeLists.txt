weft_shader_codec(fractal
    DECODER format.cpp decoder.cpp
    ENCODER fit.cpp coverage.cpp encoder.cpp level_groups.cpp report.cpp codec.cpp)
