// The flat scene's surface pass; see decode.glsl for what it writes.
uniform vec2 corner;
uniform vec2 extent;
uniform float lod;
uniform float margin;

out vec4 surface;

void main()
{
    vec2 uv = (gl_FragCoord.xy - corner) / extent;
    bool inside = all(greaterThanEqual(uv, vec2(-margin))) && all(lessThan(uv, vec2(1.0 + margin)));
    surface = vec4(uv, lod, inside ? 1.0 : 0.0);
}
