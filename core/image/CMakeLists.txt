target_sources(weft_core PRIVATE
    alpha_coverage.cpp colour.cpp convert.cpp hidden_colour.cpp mip_chain.cpp sample.cpp source.cpp)
