// The fragment shader of gpu/sample_pass.cpp. The count of fetches compiles away unless the expression reads it.
highp int fetches = 0;
#define WEFT_ON_FETCH ++fetches

WEFT_DECODER

uniform highp sampler2D payload;
uniform highp ivec2 first_pixel;
uniform vec2 grid_origin;
uniform vec2 grid_step;
uniform float lod;

vec4 evaluate()
{
    highp ivec2 pixel = first_pixel + ivec2(gl_FragCoord.xy);
    vec2 uv = grid_origin + vec2(pixel) * grid_step;
    return WEFT_EXPRESSION;
}

#if WEFT_EXACT
out highp uvec4 result;

void main()
{
    result = floatBitsToUint(evaluate());
}
#else
out vec4 result;

void main()
{
    result = evaluate();
}
#endif
