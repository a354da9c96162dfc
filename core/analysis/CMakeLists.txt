target_sources(weft_core PRIVATE compressor.cpp distortion.cpp distortion_kernel.cpp request.cpp)
