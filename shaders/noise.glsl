float hash(ivec2 cell) {
    uint bits = uint(cell.x) * 0x9e3779b9u + uint(cell.y) * 0x7feb352du;
    bits = (bits ^ (bits >> 15)) * 0x85ebca6bu;
    bits = (bits ^ (bits >> 13)) * 0xc2b2ae35u;
    return float(int(bits >> 8)) / 16777216.0;
}

// Smooth, from 0 to 1. It repeats after `period` cells, a power of two.
float value_noise(vec2 place, int period) {
    ivec2 low = ivec2(floor(place)) & (period - 1);
    ivec2 high = (low + 1) & (period - 1);
    vec2 share = smoothstep(0.0, 1.0, fract(place));
    return mix(mix(hash(low), hash(ivec2(high.x, low.y)), share.x),
               mix(hash(ivec2(low.x, high.y)), hash(high), share.x), share.y);
}

float fractal_noise(vec2 place, int period, int octaves) {
    float sum = 0.5;
    float weight = 0.5;
    for (int octave = 0; octave < octaves; ++octave) {
        sum += weight * (value_noise(place, period) - 0.5);
        place = 2.0 * place + vec2(17.3, 5.7);
        period *= 2;
        weight *= 0.58;
    }
    return sum;
}
