// From decoded values to what the screen shows, with premultiplied alpha.
#include "view/channels.glsl"
#include "view/shapes.glsl"
#include "view/wrap.glsl"

uniform sampler2D surface;
uniform sampler2D values;
uniform sampler2D overlay;
uniform bool has_overlay;
// 1 for a normal map whose green points up the image, -1 for down, and 0 for any other texture.
uniform float green_up;

out vec4 colour;

vec3 lit(vec3 shown, vec3 value)
{
    const vec3 light = normalize(vec3(-0.45, 0.6, 0.65));
    Hit hit = hit_sphere(ray_through(gl_FragCoord.xy));
    vec3 normal = hit.normal;
    vec3 albedo = pow(shown, vec3(2.2));
    if (green_up != 0.0 && channel_view <= VIEW_RGB) {
        mat3 frame = mat3(normalize(hit.along_u), -green_up * normalize(hit.along_v), hit.normal);
        normal = normalize(frame * (value * 2.0 - 1.0));
        albedo = vec3(0.42);
    }
    float diffuse = max(dot(normal, light), 0.0);
    float highlight = pow(max(dot(normal, normalize(light - normalize(hit.position))), 0.0), 48.0);
    return pow(albedo * (0.06 + diffuse) + (green_up != 0.0 ? 0.35 : 0.06) * highlight * diffuse, vec3(1.0 / 2.2));
}

void main()
{
    vec4 point = texelFetch(surface, ivec2(gl_FragCoord.xy), 0);
    vec4 value = texelFetch(values, ivec2(gl_FragCoord.xy), 0);
    vec3 shown = channel_view >= VIEW_RED ? vec3(value[max(channel_view - VIEW_RED, 0)]) : value.rgb;
#if WEFT_LIT
    shown = min(lit(shown, value.rgb), 1.0);
#endif
    colour = vec4(shown * point.w, 1.0) * (channel_view == VIEW_ALL && alpha_is_coverage ? value.a : 1.0);
    if (has_overlay) {
        vec4 mark = texelFetch(overlay, view_nearest_texel(view_fold(point.xy), textureSize(overlay, 0)), 0);
        colour = mix(colour, vec4(mark.rgb, 1.0), mark.a);
    }
    colour = point.w > 0.0 ? colour : vec4(0.0);
}
