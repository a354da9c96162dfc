weft_shader_codec(fractal
    DECODER format.cpp decoder.cpp
    ENCODER fit.cpp encoder.cpp report.cpp codec.cpp)
