# A benchmark, not a test: it prints times and judges nothing.
add_executable(studio_bench studio_bench.cpp)
target_link_libraries(studio_bench PRIVATE weft_studio)
