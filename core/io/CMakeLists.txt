find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(TIFF REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(WeftImageLibraries REQUIRED IMPORTED_TARGET GLOBAL lcms2 libdeflate libexif libwebp libwebpdemux)

target_sources(weft_core PRIVATE
    byte_reader.cpp byte_source.cpp colour_notes.cpp file.cpp file_error.cpp image_file.cpp orientation.cpp
    unsupported.cpp
    jpeg.cpp png.cpp png_chunks.cpp png_writer.cpp)
target_link_libraries(weft_core PRIVATE PNG::PNG JPEG::JPEG TIFF::TIFF PkgConfig::WeftImageLibraries)
