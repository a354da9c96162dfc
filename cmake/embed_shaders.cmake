# cmake -DROOT=<shaders folder> -DOUTPUT=<file> -P embed_shaders.cmake
# Writes one {name, text} initialiser for each GLSL file, for core/codec/shader_source.cpp.
file(GLOB_RECURSE names RELATIVE ${ROOT} ${ROOT}/*.glsl)
list(SORT names)
set(entries "")
foreach(name IN LISTS names)
    file(READ ${ROOT}/${name} glsl)
    string(APPEND entries "{\"${name}\", R\"weft_glsl(${glsl})weft_glsl\"},\n")
endforeach()
file(WRITE ${OUTPUT} "${entries}")
