// Rings on the ground round the eye, from the horizon inwards. The light is worked out here, so
// that little is left to do for a pixel.
#include "lens.glsl"
#include "landscape.glsl"

uniform float eye_height;
uniform vec3 daylight;
uniform float mist;

out vec2 place;
out vec4 air; // its own light, and the share of the land's that it lets through
out vec4 water; // its colour, and the sharpness of its shore
out vec3 glitter; // across the sun's path on the water, that path's half width, and its strength

void main() {
    int row = gl_VertexID / dome_columns;
    float azimuth = 2.0 * pi * fract(float(gl_VertexID % dome_columns) / float(dome_columns - 1));
    float dip = 0.002 * pow(0.5 * pi / 0.002, float(row) / float(dome_rows - 1));
    vec3 ray = direction_of(azimuth, -dip);
    float range = eye_height / sin(dip);
    place = fract(eye.xy / ground_period) + range * ray.xy / ground_period;

    float clear = row == 0 ? 0.0 : 1.0 - haze_share(range + 1.5 / dip);
    float misted = thickest_mist * mist * smoothstep(0.0, 0.2, dip);
    vec3 hazy = haze_colour(ray) * (1.0 - clear);
    vec3 mirrored = clear_sky(vec3(ray.xy, -ray.z)) * mix(vec3(1.0, 0.86, 0.90), vec3(1.15, 1.05, 0.95), -ray.z);
    float glint = sqrt(clear);
    air = vec4(daylight * mix(hazy, mist_colour, misted), daylight.g * clear);
    water = vec4(daylight * mix(mix(haze_colour(ray), mirrored, glint), mist_colour, misted),
                 clamp(6000.0 * sin(dip) / range, 1.0, 7.0));
    float from_sun = azimuth - sun_azimuth;
    glitter = vec3(range * sin(from_sun), range * (0.012 + 0.1 * dip) * cos(from_sun),
                   daylight.g * step(0.0, cos(from_sun)) * (1.0 - smoothstep(0.08, 0.35, dip)));
    gl_Position = clip_of(seen(range * ray));
}
