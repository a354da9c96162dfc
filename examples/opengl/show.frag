// The program puts the decoder before this, and defines SAMPLE as its sampling function, such as weft_runs_sample.
uniform sampler2D payload;
in vec2 uv;
out vec4 colour;

void main()
{
    colour = SAMPLE(payload, uv);
}
