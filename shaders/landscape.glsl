// The evening's colours, as displayed, and the landscape's measures.
const float pi = 3.14159265;
const int dome_columns = 65;
const int dome_rows = 22;
const float ground_period = 3072.0; // m
const vec2 copse_size = vec2(208.0, 26.0); // m
const float copse_kinds = 8.0;
const float sun_azimuth = radians(108.0);
const float sun_height = radians(3.1);

vec3 direction_of(float azimuth, float height) {
    return vec3(cos(azimuth) * cos(height), sin(azimuth) * cos(height), sin(height));
}

// 1 towards the sun, 0 away from it. Rounding must not take it below 0, where pow is undefined.
float sunward(vec3 ray) {
    vec2 level = ray.xy / max(length(ray.xy), 1e-4);
    return clamp(0.5 + 0.5 * dot(level, vec2(cos(sun_azimuth), sin(sun_azimuth))), 0.0, 1.0);
}

vec3 gradient(float height, vec3 horizon, vec3 low, vec3 middle, vec3 high) {
    vec3 colour = mix(horizon, low, 1.0 - exp(-height * 13.0));
    colour = mix(colour, middle, smoothstep(0.03, 0.40, height));
    return mix(colour, high, smoothstep(0.20, 0.85, height));
}

vec3 clear_sky(vec3 ray) {
    float height = max(ray.z, 0.0);
    vec3 east = gradient(height, vec3(0.52, 0.48, 0.60), vec3(0.84, 0.66, 0.68),
                         vec3(0.56, 0.58, 0.73), vec3(0.33, 0.42, 0.62));
    vec3 west = gradient(height, vec3(0.96, 0.42, 0.22), vec3(1.00, 0.76, 0.46),
                         vec3(0.74, 0.69, 0.71), vec3(0.34, 0.45, 0.66));
    float side = sunward(ray);
    float warmth = (0.35 * side * side + 0.65 * pow(side, 9.0)) * (1.0 - height * height);
    float from_sun = distance(ray, direction_of(sun_azimuth, sun_height));
    vec3 glow = vec3(0.45, 0.50, 0.22) * exp(-from_sun * 6.5);
    return 1.0 - (1.0 - mix(east, west, warmth)) * (1.0 - 1.6 * glow);
}

// What the land fades into.
vec3 haze_colour(vec3 ray) {
    float side = sunward(ray);
    return vec3(0.36, 0.35, 0.47) + vec3(0.20, 0.03, -0.06) * pow(side, 6.0) +
           vec3(0.24, 0.10, -0.08) * pow(side, 70.0);
}

float haze_share(float range) {
    return 1.0 - exp(-range / 2600.0);
}

const vec3 mist_colour = vec3(0.80, 0.75, 0.80);
const float thickest_mist = 0.66;
