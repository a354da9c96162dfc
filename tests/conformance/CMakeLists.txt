# Every test here runs over the registry, so a new codec needs no new test code. WEFT_CODEC=<name> picks one codec.
add_library(weft_conformance_support STATIC codec_rows.cpp)
target_link_libraries(weft_conformance_support PUBLIC weft_test_support Qt6::Test)

weft_add_test(conformance LIBRARIES weft_conformance_support)
weft_add_test(conformance_images LIBRARIES weft_conformance_support)
weft_add_test(conformance_shader LIBRARIES weft_conformance_support weft_gpu_test_support)
