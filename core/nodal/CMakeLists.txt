weft_shader_codec(nodal
    DECODER format.cpp decoder.cpp
    ENCODER metric.cpp areas.cpp kernels.cpp patch.cpp greedy.cpp refine.cpp writer.cpp encoder.cpp report.cpp codec.cpp)
