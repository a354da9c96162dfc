weft_shader_codec(runs
    DECODER scan.cpp colour_code.cpp format.cpp decoder.cpp
    ENCODER block_source.cpp metric.cpp optimal_cuts.cpp greedy_cuts.cpp partition.cpp
            colour_histogram.cpp median_cut.cpp palette_search.cpp quantiser.cpp
            rate_model.cpp steering.cpp lossy.cpp bounded.cpp writer.cpp encoder.cpp search_cost.cpp report.cpp codec.cpp)
