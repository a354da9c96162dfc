target_sources(weft_core PRIVATE
    bjontegaard.cpp comparison.cpp compressor.cpp distortion.cpp distortion_kernel.cpp metrics.cpp
    reference_curves.cpp request.cpp ssim.cpp ssim_kernel.cpp sweep.cpp)
