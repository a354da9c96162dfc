target_sources(weft_core PRIVATE job.cpp parallel.cpp portable_math.cpp vector_targets.cpp)
