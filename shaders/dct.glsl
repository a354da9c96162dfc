// Weft's dct decoder. Each 8x8 cell is a short list of symbols, one for each coefficient that is not zero. A sample
// walks that list once and adds coefficient x weight across x weight down. Filtering and mip levels only change the
// weights, so the texels of a filter that lie in one cell share the walk.

#include "payload.glsl"

// The stored image that gives a level, and the payload's tables.
struct WEFT_CODEC_Level {
    int depth;
    int step_bits;
    uint scans;
    uint scan_words;
    uint frames;
    uint records;
    uint tiles_across;
    bool has_slopes;
};

// What each of the eight frequencies along one side counts for in a sample.
struct WEFT_CODEC_Weights {
    vec4 low;
    vec4 high;
};

// Up to 32 bits of a cell, from which a turn of the loop reads its symbols.
struct WEFT_CODEC_Window {
    int bits;
    int available;
    int activity;
    // Every symbol so far has lain wholly inside it.
    bool whole;
};

// The state of a walk along a cell's symbols.
struct WEFT_CODEC_Walk {
    // The byte address of the last symbol's scan entry.
    int entry;
    int activity;
    // Whether the next symbol takes odd multiples of half a step, and whether the last one did.
    int odd;
    int was_odd;
    // The sums of the terms of all axes, of axes 1 and 3, of axes 2 and 3, and of axis 3.
    vec4 sums;
};

WEFT_CODEC_Level WEFT_CODEC_level(highp sampler2D payload, WeftHeader header, int level)
{
    uint entry = weft_word(payload, header, 2u + uint(level));
    WEFT_CODEC_Level stored;
    stored.depth = int((entry >> 19) & 7u);
    stored.step_bits = int(entry >> 22) << 17;
    stored.scans = 2u + uint(header.levels);
    stored.scan_words = weft_select(header.channels == WEFT_NORMAL_XY, 32u, 16u * (header.channels + 1u));
    stored.frames = stored.scans + (stored.scan_words << ((header.codec_field >> 15) & 1u));
    stored.records = stored.frames + ((header.codec_field >> 12) & 7u) + 1u + 5u * (entry & 0x7FFFFu);
    stored.tiles_across = uint((weft_level_size(header, level).x << stored.depth) + 31) >> 5;
    stored.has_slopes = header.channels != WEFT_RGBA;
    return stored;
}

// The eight basis functions, without their scales, at the middle of a texel of the level.
WEFT_CODEC_Weights WEFT_CODEC_basis(int texel, int depth, bool haar)
{
    int x = (texel << depth) & 7;
    // The cosine as a polynomial, since GLSL ES promises little about cos(); the rest are its Chebyshev polynomials.
    float t = 0.5 - (float(x) + 0.5 * float(1 << depth)) * 0.125;
    float s = t * t;
    float c1 = t * (3.14159264 + s * (-5.16771008 + s * (2.55007739 + s * (-0.59829041 + s * 0.07765591))));
    float twice = c1 + c1;
    float c2 = twice * c1 - 1.0;
    float c3 = twice * c2 - c1;
    float c4 = twice * c3 - c2;
    float c5 = twice * c4 - c3;
    float c6 = twice * c5 - c4;
    float c7 = twice * c6 - c5;

    float middle = (x & 2) == 0 ? 1.0 : -1.0;
    float fine = (x & 1) == 0 ? 1.0 : -1.0;
    int pair = x >> 1;
    vec4 haar_low = weft_select(x < 4, vec4(1.0, 1.0, middle, 0.0), vec4(1.0, -1.0, 0.0, middle));
    vec4 haar_high = vec4(pair == 0 ? fine : 0.0, pair == 1 ? fine : 0.0, pair == 2 ? fine : 0.0, pair == 3 ? fine : 0.0);
    WEFT_CODEC_Weights basis;
    basis.low = weft_select(haar, haar_low, vec4(1.0, c1, c2, c3));
    basis.high = weft_select(haar, haar_high, vec4(c4, c5, c6, c7));
    return basis;
}

vec4 WEFT_CODEC_by_depth(int depth, vec4 at_0, vec4 at_1, vec4 at_2, vec4 deeper)
{
    return weft_select(depth < 2, depth == 0 ? at_0 : at_1, depth == 2 ? at_2 : deeper);
}

// The weights for a blend of two texels along one side.
WEFT_CODEC_Weights WEFT_CODEC_weights(ivec2 texels, vec2 shares, int depth, bool haar)
{
    // Each function's scale, times what is left of it once it is averaged over a texel of the level.
    const float root_eighth = 0.35355339;
    vec4 cosine_low = WEFT_CODEC_by_depth(depth, vec4(root_eighth, 0.5, 0.5, 0.5),
                                      vec4(root_eighth, 0.49039264, 0.46193977, 0.41573481),
                                      vec4(root_eighth, 0.45306372, 0.32664074, 0.15909482),
                                      vec4(root_eighth, 0.0, 0.0, 0.0));
    vec4 cosine_high = WEFT_CODEC_by_depth(depth, vec4(0.5, 0.5, 0.5, 0.5),
                                       vec4(root_eighth, 0.27778512, 0.19134172, 0.09754516),
                                       vec4(0.0, -0.10630376, -0.13529903, -0.09011998), vec4(0.0, 0.0, 0.0, 0.0));
    float haar_middle = depth < 2 ? 0.5 : 0.0;
    vec4 haar_low = vec4(root_eighth, depth < 3 ? root_eighth : 0.0, haar_middle, haar_middle);
    vec4 haar_high = vec4(depth < 1 ? 0.70710678 : 0.0);

    WEFT_CODEC_Weights first = WEFT_CODEC_basis(texels.x, min(depth, 3), haar);
    WEFT_CODEC_Weights second = WEFT_CODEC_basis(texels.y, min(depth, 3), haar);
    WEFT_CODEC_Weights weights;
    weights.low = (shares.x * first.low + shares.y * second.low) * (haar ? haar_low : cosine_low);
    weights.high = (shares.x * first.high + shares.y * second.high) * (haar ? haar_high : cosine_high);
    return weights;
}

// The weight whose number is the three bits of `index` from `bit` up. Selects keep the weights in registers.
float WEFT_CODEC_pick(WEFT_CODEC_Weights weights, int index, int bit)
{
    vec4 four = weft_select((index & (4 * bit)) != 0, weights.high, weights.low);
    vec2 two = weft_select((index & (2 * bit)) != 0, four.zw, four.xy);
    return weft_select((index & bit) != 0, two.y, two.x);
}

// 127 plus the place of a lone bit, from a float's exponent. Not above 0 for bit 31, or for none.
int WEFT_CODEC_place(int bit)
{
    return floatBitsToInt(float(bit)) >> 23;
}

// Adds the next symbol's term, unless the window has run out of whole symbols. The window and the activity move on
// regardless, so that the next symbol need not wait to learn that.
void WEFT_CODEC_symbol(highp sampler2D payload, WeftHeader header, WEFT_CODEC_Weights across, WEFT_CODEC_Weights down,
                       inout WEFT_CODEC_Window window, inout WEFT_CODEC_Walk walk)
{
    int spread = abs(window.activity);
    int rice_bits = ((spread + (3 << 20)) >> 23) & 31;
    bool wide = spread >= (5 << 20);
    // A symbol starts with one unary number, or with three if the first is the escape.
    int after_first = window.bits & (window.bits - 1);
    int after_second = after_first & (after_first - 1);
    int start = window.bits & (wide ? 7 : 3);
    bool escaped = start == (wide ? 4 : 2);
    int from_last = escaped ? after_second : window.bits;
    int last_one = WEFT_CODEC_place(from_last & -from_last);
    int second_one = WEFT_CODEC_place(after_first ^ after_second);
    int quotient = last_one - weft_select(escaped, second_one + 1, start == 0 ? 128 : 127);
    uint tail = uint(window.bits) >> ((last_one - 126) & 31);
    int primary = (quotient << rice_bits) + 1 + (int(tail >> 1) & ~(-1 << rice_bits));
    int secondary = weft_select(escaped, second_one - (wide ? 128 : 127), 1);
    int advance = window.activity >= 0 ? secondary : primary;
    int magnitude = window.activity >= 0 ? primary : secondary;
    int last_bit = last_one - 126 + rice_bits;

    bool fits = uint(last_bit) < uint(window.available);
    bool has_start = (window.bits & 0x3FFF) != 0;
    bool whole = window.whole && fits && has_start;
    int seen = floatBitsToInt(float(magnitude)) - floatBitsToInt(float(advance));
    window.activity += (seen - ((3 << 20) + window.activity)) >> 2;
    window.bits = int((tail >> 1) >> rice_bits);
    window.available -= weft_select(whole, last_bit + 1, 0);
    window.whole = whole;

    uint signed_size = floatBitsToUint(float(magnitude + magnitude - walk.odd)) | (tail << 31);
    float half_steps = weft_select(whole, uintBitsToFloat(signed_size), 0.0);
    int odd = (walk.was_odd ^ magnitude) & 1;
    walk.was_odd = whole ? walk.odd : walk.was_odd;
    walk.odd = whole ? odd : walk.odd;
    walk.activity = whole ? window.activity : walk.activity;
    walk.entry += whole ? advance : 0;

    vec4 entries = weft_bytes(payload, header, uint(walk.entry) >> 2);
    vec2 pair = weft_select((walk.entry & 2) != 0, entries.zw, entries.xy);
    int index = int(weft_select((walk.entry & 1) != 0, pair.y, pair.x) * 255.5);
    float term = half_steps * WEFT_CODEC_pick(across, index, 1) * WEFT_CODEC_pick(down, index, 8);
    float odd_axis = (index & 64) != 0 ? term : 0.0;
    walk.sums += vec4(term, odd_axis, index > 127 ? term : 0.0, index > 127 ? odd_axis : 0.0);
}

// The first `count` bits of a window, and zeros after them.
uint WEFT_CODEC_within(uint window, int count)
{
    return weft_select(count < 32, window & ~(0xFFFFFFFFu << (max(count, 0) & 31)), window);
}

// Walks the cell of `bits` bits that starts `bit` bits into the word at `address`, and returns its weighted sum on
// each axis. `texels` are two columns and two rows, and `shares` their weights.
vec4 WEFT_CODEC_walk(highp sampler2D payload, WeftHeader header, WEFT_CODEC_Level stored, uint address, uint bit, int bits,
                     int start_activity, ivec4 texels, vec4 shares)
{
    uint low = weft_word(payload, header, address);
    uint high = weft_word(payload, header, address + 1u);
    uint shape_bits = 1u + ((header.codec_field >> 15) & 1u);
    uint header_bits = shape_bits + ((header.codec_field >> 15) & 2u);
    uint cell_header = weft_field(WEFT_CODEC_within(weft_funnel(low, high, bit), bits), 0u, header_bits);
    bool transposed = (cell_header & 1u) != 0u;
    bool haar = (cell_header & shape_bits & 2u) != 0u;
    float half_step = intBitsToFloat((122 << 23) + stored.step_bits + (int(cell_header >> shape_bits) << 22));
    WEFT_CODEC_Weights across = WEFT_CODEC_weights(weft_select(transposed, texels.zw, texels.xy),
                                               weft_select(transposed, shares.zw, shares.xy), stored.depth, haar);
    WEFT_CODEC_Weights down = WEFT_CODEC_weights(weft_select(transposed, texels.xy, texels.zw),
                                             weft_select(transposed, shares.xy, shares.zw), stored.depth, haar);

    WEFT_CODEC_Walk walk;
    walk.entry = int(stored.scans + (haar ? stored.scan_words : 0u)) * 4 - 1;
    walk.activity = start_activity << 23;
    walk.odd = 0;
    walk.was_odd = 0;
    walk.sums = vec4(0.0, 0.0, 0.0, 0.0);
    // Coarse levels need only the means, which come early.
    int last_entry = walk.entry + 1 + weft_select(stored.depth >= 3, int((header.codec_field >> 4) & 255u), 255);
    // The first turn finds the header at the start of its window.
    int skipped = int(header_bits);
    int remaining = bits;
    // A cell has at most 256 symbols, and each takes at most two turns.
    int turns = 513;
    bool more = bits > 0;
    if (more) {
        do {
            // Fetched a turn early, so that no symbol waits for it.
            uint ahead = weft_word(payload, header, address + 2u);
            uint next_bits = WEFT_CODEC_within(weft_funnel(low, high, bit), remaining);
            uint first = next_bits >> skipped;
            bool reset = (first & 0x7FFFu) == 0x4000u;
            walk.entry += weft_select(reset, int((first >> 15) & 255u), 0);
            walk.activity = weft_select(reset, int(first & (15u << 23)), walk.activity);
            WEFT_CODEC_Window window;
            window.bits = int(weft_select(reset, first >> 27, first));
            window.available = (reset ? 5 : 32) - skipped;
            window.activity = walk.activity;
            window.whole = true;
            WEFT_CODEC_symbol(payload, header, across, down, window, walk);
            WEFT_CODEC_symbol(payload, header, across, down, window, walk);
            WEFT_CODEC_symbol(payload, header, across, down, window, walk);
            WEFT_CODEC_symbol(payload, header, across, down, window, walk);
            WEFT_CODEC_symbol(payload, header, across, down, window, walk);

            int used = 32 - window.available;
            bool ones_left = (next_bits >> ((used - 1) & 31)) > 1u;
            more = (ones_left || remaining > 32) && used > 0 && walk.entry < last_entry;
            skipped = 0;
            remaining -= used;
            bit += uint(used);
            low = bit > 31u ? high : low;
            high = bit > 31u ? ahead : high;
            address += bit >> 5;
            bit &= 31u;
            --turns;
        } while (more && turns > 0);
    }
    vec4 sums = walk.sums * half_step;
    return vec4(sums.x - sums.y - sums.z + sums.w, sums.y - sums.w, sums.z - sums.w, sums.w);
}

// Turns a pair by the angle whose half has this tangent.
vec2 WEFT_CODEC_turn(vec2 pair, float tangent)
{
    float square = tangent * tangent;
    return ((1.0 - square) * pair + 2.0 * tangent * vec2(-pair.y, pair.x)) / (1.0 + square);
}

// From a frame's axes to the channels.
vec4 WEFT_CODEC_channels(vec4 axes, vec4 frame)
{
    vec4 tangents = (frame * 255.0 - 128.0) / 123.0;
    vec2 outer = WEFT_CODEC_turn(axes.xw, tangents.w);
    vec3 colour = vec3(outer.x, WEFT_CODEC_turn(axes.yz, tangents.z));
    vec3 pivot = vec3(1.0, tangents.xy);
    return vec4(2.0 * dot(colour, pivot) / dot(pivot, pivot) * pivot - colour, outer.y);
}

uint WEFT_CODEC_nibble_sums(uint nibbles)
{
    return (nibbles & 0x0F0F0F0Fu) + ((nibbles >> 4) & 0x0F0F0F0Fu);
}

// The weighted sum of two columns and two rows of a level's texels, all of them in `cell` or else of no weight.
vec4 WEFT_CODEC_cell(highp sampler2D payload, WeftHeader header, WEFT_CODEC_Level stored, ivec2 cell, ivec4 texels,
                     vec4 shares)
{
    uint record = stored.records + 5u * (uint(cell.y >> 2) * stored.tiles_across + uint(cell.x >> 2));
    vec4 colour = weft_bytes(payload, header, record);
    uint place = weft_word(payload, header, record + 1u);
    uint upper = weft_word(payload, header, record + 2u);
    uint lower = weft_word(payload, header, record + 3u);
    uint tops = weft_word(payload, header, record + 4u);

    // The cell's length, and the sum of the lengths before it.
    uint number = uint((cell.y & 3) * 4 + (cell.x & 3));
    uint nibbles = number < 8u ? upper : lower;
    uint nibble = (number & 7u) * 4u;
    uint units = ((nibbles >> nibble) & 15u) | (((tops >> (2u * number)) & 3u) << 4);
    uint earlier_tops = weft_field(tops, 0u, 2u * number);
    uint low_sums = WEFT_CODEC_nibble_sums(weft_field(nibbles, 0u, nibble)) +
                    WEFT_CODEC_nibble_sums(number < 8u ? 0u : upper);
    uint top_sums = WEFT_CODEC_nibble_sums((earlier_tops & 0x33333333u) + ((earlier_tops >> 2) & 0x33333333u));
    uint before = ((low_sums * 0x01010101u) >> 24) + (((top_sums * 0x01010101u) >> 24) << 4);

    uint unit_code = (place >> 22) & 15u;
    uint excess = max(unit_code, 7u) - 7u;
    uint unit = 1u + unit_code + ((excess * excess * excess * 3u) >> 3);
    uint shift = header.codec_field & 15u;
    uint bit = ((place & 31u) << shift) + before * unit;
    uint address = (((place & 0x3FFFFFu) >> 5) << shift) + (bit >> 5);
    // Five levels down, a texel is its tile's colour.
    bool detailed = stored.depth < 5;
    vec4 axes = WEFT_CODEC_walk(payload, header, stored, address, bit & 31u, weft_select(detailed, int(units * unit), 0),
                                int(place >> 29), texels, shares);

    float share = (shares.x + shares.y) * (shares.z + shares.w);
    int slope_codes = int(colour.a * 255.5);
    vec2 slopes = vec2(ivec2(slope_codes & 15, slope_codes >> 4) - 8);
    float ramp = 0.75 * dot(slopes * abs(slopes), vec2(cell & 3) - 1.5);
    axes.x += weft_select(detailed && stored.has_slopes, share * ramp, 0.0);
    vec4 frame = weft_bytes(payload, header, stored.frames + ((place >> 26) & 7u));
    return share * colour + WEFT_CODEC_channels(axes, frame) / 255.0;
}

vec4 WEFT_CODEC_bilinear(highp sampler2D payload, WeftHeader header, WeftFootprint footprint, int level)
{
    WEFT_CODEC_Level stored = WEFT_CODEC_level(payload, header, level);
    ivec4 texels = ivec4(footprint.first.x, footprint.second.x, footprint.first.y, footprint.second.y);
    ivec4 cells = (texels << stored.depth) >> 3;
    vec4 shares = vec4(1.0 - footprint.weight.x, footprint.weight.x, 1.0 - footprint.weight.y, footprint.weight.y);
    // A visit's bits choose the second column of cells, the second row, and, four levels down, where a texel is 2x2
    // cells, one of those. Only the bits in `choices` have anything to choose.
    int choices = (cells.x != cells.y ? 1 : 0) | (cells.z != cells.w ? 2 : 0) | (stored.depth == 4 ? 12 : 0);
    int visit = 0;
    vec4 sum = vec4(0.0, 0.0, 0.0, 0.0);
    do {
        ivec2 cell = ivec2(weft_select((visit & 1) != 0, cells.y, cells.x),
                           weft_select((visit & 2) != 0, cells.w, cells.z));
        vec4 inside = vec4(equal(cells, cell.xxyy));
        sum += WEFT_CODEC_cell(payload, header, stored, cell + ivec2((visit >> 2) & 1, visit >> 3), texels,
                               shares * inside);
        visit = (visit - choices) & choices;
    } while (visit != 0);
    return sum * (stored.depth == 4 ? 0.25 : 1.0);
}

vec4 WEFT_CODEC_texel(highp sampler2D payload, WeftHeader header, ivec2 texel, int level)
{
    WeftFootprint footprint;
    footprint.first = texel;
    footprint.second = texel;
    footprint.weight = vec2(0.0, 0.0);
    return WEFT_CODEC_bilinear(payload, header, footprint, level);
}

#include "sampling.glsl"

// Along one side of a stochastic sample: the cell to walk, and the two texels' shares in it.
int WEFT_CODEC_choose(ivec2 texels, float weight, float noise, int depth, out vec2 shares)
{
    ivec2 cells = (texels << depth) >> 3;
    bool second = noise < weight;
    shares = cells.x == cells.y ? vec2(1.0 - weight, weight) : second ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
    // Which half of its range the noise is in is still a fair toss.
    bool far = depth == 4 && 2.0 * noise >= (second ? weight : 1.0 + weight);
    return (second ? cells.y : cells.x) + (far ? 1 : 0);
}

// A sample that walks one cell of one level, for engines with temporal anti-aliasing. `noise` is three independent
// numbers, even over 0 to 1, that change with each pixel and frame. On average it is WEFT_CODEC_sample_lod().
vec4 WEFT_CODEC_sample_stochastic(highp sampler2D payload, vec2 uv, float lod, vec3 noise)
{
    WeftHeader header = weft_header(payload);
    float depth = clamp(lod, 0.0, float(header.levels - 1));
    int level = clamp(int(depth) + (noise.z < fract(depth) ? 1 : 0), 0, header.levels - 1);
    WEFT_CODEC_Level stored = WEFT_CODEC_level(payload, header, level);
    WeftFootprint footprint = weft_footprint(header, weft_fold_uv(header, uv), level);
    ivec4 texels = ivec4(footprint.first.x, footprint.second.x, footprint.first.y, footprint.second.y);
    vec2 across;
    vec2 down;
    int column = WEFT_CODEC_choose(texels.xy, footprint.weight.x, noise.x, stored.depth, across);
    int row = WEFT_CODEC_choose(texels.zw, footprint.weight.y, noise.y, stored.depth, down);
    return weft_expand(header, WEFT_CODEC_cell(payload, header, stored, ivec2(column, row), texels, vec4(across, down)));
}
