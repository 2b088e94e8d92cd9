// Silhouettes of copses, one a row; the last row is a village. Lengths are in metres.
#include "landscape.glsl"
#include "noise.glsl"

in vec2 place;
out vec4 colour;

float blur;

float inside(float depth) {
    return smoothstep(-blur, blur, depth);
}

// Tall in the middle of the copse, and gone at its ends.
float stature(float x) {
    return smoothstep(0.0, 45.0, min(x, copse_size.x - x) - 9.0);
}

float tree(vec2 point, int slot, int row, float twigs, float boughs) {
    const float spacing = 8.0;
    float x = spacing * (float(slot) + hash(ivec2(slot, row)));
    float vigour = hash(ivec2(slot, row + 20));
    float stand = value_noise(vec2(x / 34.0, 5 * row), 256);
    bool poplar = row == 2 && stand > 0.4 || hash(ivec2(slot, row + 40)) > 0.95;
    float height = (6.0 + 9.0 * vigour + 9.0 * stand) * (0.35 + 0.65 * stature(x));
    bool built_on = row == 7 && x > 48.0 && x < 150.0;
    if (stature(x) <= 0.0 || built_on || stand + 0.4 * vigour < 0.45) {
        return 0.0;
    }
    vec2 radii = height * (poplar ? vec2(0.11, 0.47) : vec2(0.36, 0.39));
    vec2 offset = point - vec2(x, height - radii.y);
    float depth = (1.0 - length(offset / radii)) * radii.x;
    float crown = inside(depth + radii.x * (0.75 * (boughs - 0.55)) + 1.3 * (twigs - 0.5));
    float gaps = smoothstep(0.22, 0.42, twigs + 0.07 * depth);
    float trunk = inside(min(0.15 + 0.018 * height - abs(offset.x), -offset.y));
    return max(crown * gaps, trunk);
}

float building(vec2 offset, float half_width, float eaves, float ridge, float slope) {
    float to_wall = half_width - abs(offset.x);
    return inside(min(to_wall, min(eaves + slope * to_wall, ridge) - offset.y));
}

float village(vec2 point) {
    int plot = int(point.x / 16.0);
    float wealth = hash(ivec2(plot, 90));
    vec2 offset = point - vec2(16.0 * float(plot) + 8.0, 0.0);
    float ridge = 7.0 + 4.0 * hash(ivec2(plot, 91));
    float house = max(building(offset, 4.5 + 3.0 * wealth, ridge - 4.0, ridge, 0.8 + wealth),
                      building(offset - vec2(2.0, 0.0), 0.45, ridge + 1.0, ridge + 1.0, 0.0));
    float church = max(building(point - vec2(92.0, 0.0), 2.6, 14.5, 30.0, 4.0),
                       building(point - vec2(103.0, 0.0), 11.0, 8.0, 12.0, 1.5));
    return max(plot > 1 && plot < 11 ? house : 0.0, church);
}

void main() {
    int row = int(place.y * copse_kinds);
    vec2 point = vec2(place.x, fract(place.y * copse_kinds)) * copse_size;
    blur = fwidth(point.x);
    vec2 seed = point + vec2(0.0, 40 * row);
    float twigs = fractal_noise(1.1 * seed, 1024, 2);
    float boughs = value_noise(0.38 * seed, 1024);

    float hedge = (1.0 + 4.0 * value_noise(seed.xx / 7.0 + float(row), 256) + 1.5 * twigs) *
                  stature(point.x);
    float cover = inside(hedge - point.y - 0.4);
    int slot = int(point.x / 8.0);
    for (int neighbour = slot - 2; neighbour <= slot + 2; ++neighbour) {
        cover = max(cover, tree(point, neighbour, row, twigs, boughs));
    }
    if (row == 7) {
        cover = max(cover, village(point));
    }
    colour = vec4(cover);
}
