cmake_minimum_required(VERSION 3.16)
project(show_texture LANGUAGES CXX)

find_package(glfw3 3.3 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)

add_executable(show_texture show_texture.cpp)
target_compile_features(show_texture PRIVATE cxx_std_17)
target_link_libraries(show_texture PRIVATE glfw PkgConfig::epoxy)
