// A 3D scene's surface pass; see decode.glsl for what it writes.
#include "view/shapes.glsl"

uniform vec2 texture_size;

out vec4 surface;

// How far the texture moves, in texels, between the hit and where a neighbouring ray meets its tangent plane. Unlike
// dFdx(), this holds across seams and at outlines.
vec2 texels_towards(Hit hit, vec3 ray)
{
    vec3 moved = ray * dot(hit.position, hit.normal) / min(dot(ray, hit.normal), -1e-6) - hit.position;
    return texture_size * vec2(dot(moved, hit.along_u) / dot(hit.along_u, hit.along_u),
                               dot(moved, hit.along_v) / dot(hit.along_v, hit.along_v));
}

void main()
{
    Hit hit = WEFT_SHAPE(ray_through(gl_FragCoord.xy));
    vec2 across = texels_towards(hit, ray_through(gl_FragCoord.xy + vec2(1.0, 0.0)));
    vec2 down = texels_towards(hit, ray_through(gl_FragCoord.xy + vec2(0.0, 1.0)));
    float lod = 0.5 * log2(max(max(dot(across, across), dot(down, down)), 1.0));
    surface = vec4(hit.uv, lod, hit.shade);
}
