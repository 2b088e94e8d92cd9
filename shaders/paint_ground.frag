// One tile of fields, hedges and reed beds, with water in the alpha channel. The roost is at its
// corners, in a marsh.
#include "landscape.glsl"
#include "noise.glsl"

in vec2 place;
out vec4 colour;

void main() {
    vec2 bend = vec2(value_noise(8.0 * place, 8), value_noise(8.0 * place + 3.5, 8));
    vec2 plots = 16.0 * place + 0.9 * bend;
    plots.x += 4.0 * hash(ivec2(7, int(floor(plots.y)) & 15));
    float crop = hash(ivec2(floor(plots)) & 15);
    float grain = fractal_noise(128.0 * place, 128, 3);
    vec3 land = mix(vec3(0.045, 0.06, 0.075), vec3(0.14, 0.115, 0.12), crop) * (0.75 + 0.5 * grain);
    vec2 to_hedge = 0.5 - abs(fract(plots) - 0.5);
    land *= mix(0.35, 1.0, smoothstep(0.0, 0.06 * grain, min(to_hedge.x, to_hedge.y)));

    float from_roost = ground_period * length(fract(place + 0.5) - 0.5);
    vec2 sunset_lake = 620.0 * vec2(cos(sun_azimuth), sin(sun_azimuth)) / ground_period;
    float from_lake = ground_period * length(fract(place - sunset_lake + 0.5) - 0.5);
    float wetness = fractal_noise(8.0 * place + 1.3, 8, 6) + 0.30 * exp(-from_lake / 330.0);
    float marsh = max(smoothstep(0.56, 0.61, wetness), 1.0 - smoothstep(250.0, 330.0, from_roost));
    land = mix(land, vec3(0.12, 0.09, 0.095) * (0.3 + 1.3 * grain), marsh);
    float pools = fractal_noise(64.0 * place, 64, 3) * (1.0 - smoothstep(120.0, 420.0, from_roost));
    // A wide ramp, from which ground.frag cuts a sharp shore however close it is.
    colour = vec4(land, max(smoothstep(0.635, 0.69, wetness), smoothstep(0.50, 0.66, pools)));
}
