weft_shader_codec(wavelet
    DECODER format.cpp subband_reader.cpp synthesis.cpp decoder.cpp
    ENCODER options.cpp transform_kernels.cpp transform.cpp levels.cpp block_kernels.cpp block_sample.cpp
            endpoint_tables.cpp trials.cpp frontier.cpp plan.cpp allocation.cpp packing.cpp encoder.cpp
            shader_shape.cpp shader.cpp shader_cost.cpp astc_subbands.cpp report.cpp codec.cpp)
