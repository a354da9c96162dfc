#include "payload.glsl"

uniform uvec2 wrap;
// A 3D scene repeats a clamped texture, which would otherwise smear its edge over most of the shape.
uniform bool repeat_clamped;

// Brings a surface's texture coordinate into 0 to 1.
vec2 view_fold(vec2 uv)
{
    return vec2(weft_fold(uv.x, repeat_clamped && wrap.x == WEFT_CLAMP ? WEFT_REPEAT : wrap.x),
                weft_fold(uv.y, repeat_clamped && wrap.y == WEFT_CLAMP ? WEFT_REPEAT : wrap.y));
}

ivec2 view_nearest_texel(vec2 folded, ivec2 size)
{
    return min(ivec2(folded * vec2(size)), size - 1);
}
