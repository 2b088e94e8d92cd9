// The whole sky: x is the azimuth, and y the square root of the height above the horizon.
#include "landscape.glsl"
#include "noise.glsl"

in vec2 place;
out vec4 colour;

// A sheet of cloud that curves down to the horizon, drawn out across the sunset.
vec2 cloud_place(vec3 ray) {
    vec2 sheet = ray.xy / (ray.z + 0.09);
    return mat2(0.50, -0.50, 0.16, 1.45) * sheet + vec2(41.3, 27.9);
}

vec3 add_clouds(vec3 sky, vec3 ray, float from_sun) {
    vec2 sheet = cloud_place(ray);
    float banks = value_noise(0.45 * sheet + 3.0, 256);
    sheet += 0.5 * value_noise(1.7 * sheet, 256);
    float cloud = fractal_noise(sheet, 256, 6) + 0.32 * (banks - 0.5);
    // Thinner overhead, and in the part of the sky where the opening view has the birds.
    float from_stage = distance(ray, direction_of(radians(92.0), radians(13.0)));
    float edge = 0.52 + 0.07 * smoothstep(0.1, 0.4, ray.z) +
                 0.20 * (1.0 - smoothstep(0.1, 0.48, from_stage)) * smoothstep(0.03, 0.1, ray.z);
    float veil = smoothstep(edge - 0.07, edge + 0.14, cloud) * smoothstep(0.0, 0.035, ray.z);
    float body = smoothstep(edge + 0.03, edge + 0.27, cloud);

    float warmth = pow(sunward(ray), 3.0);
    vec3 lit = mix(vec3(0.90, 0.68, 0.70), vec3(1.00, 0.66, 0.50), warmth);
    lit = mix(lit, vec3(0.93, 0.74, 0.72), smoothstep(0.15, 0.55, ray.z));
    lit = mix(lit, vec3(1.00, 0.88, 0.55), exp(-from_sun * 4.5));
    vec3 shade = mix(vec3(0.53, 0.50, 0.63), vec3(0.62, 0.46, 0.53), warmth);
    shade = mix(shade, vec3(0.88, 0.46, 0.32), exp(-from_sun * 4.0));
    return mix(sky, mix(lit, shade, body), 0.85 * veil);
}

vec3 add_ridge(vec3 sky, vec3 ray, float height, float crest, float solidity) {
    float blur = 0.7 * fwidth(height);
    vec3 hill = mix(sky, haze_colour(ray), solidity);
    return mix(hill, sky, smoothstep(-blur, blur, height - crest));
}

void main() {
    float height = 0.5 * pi * place.y * place.y;
    vec3 ray = direction_of(2.0 * pi * place.x, height);
    float from_sun = distance(ray, direction_of(sun_azimuth, sun_height));

    vec3 sky = add_clouds(clear_sky(ray), ray, from_sun);
    sky = mix(sky, vec3(1.0, 0.93, 0.62), 0.9 * exp(-from_sun * 26.0));
    sky = mix(sky, vec3(1.0, 0.99, 0.88), 1.0 - smoothstep(0.0075, 0.0135, from_sun));

    float far_crest = 0.052 * (fractal_noise(vec2(16.0 * place.x, 2.5), 16, 5) - 0.18);
    float near_crest = 0.026 * (fractal_noise(vec2(32.0 * place.x, 9.5), 32, 5) - 0.20);
    sky = add_ridge(sky, ray, height, far_crest, 0.55);
    sky = add_ridge(sky, ray, height, max(near_crest, 0.001), 1.0);

    // Grain hides the steps between 8-bit colours.
    colour = vec4(sky + (hash(ivec2(gl_FragCoord.xy)) - 0.5) / 200.0, 1.0);
}
