target_sources(weft_core PRIVATE
    codec.cpp encoder.cpp mip_plan.cpp registry.cpp settings.cpp shader_source.cpp target.cpp)
