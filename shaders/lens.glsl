// The camera. Pixels count from the bottom left corner.
uniform vec3 eye;
uniform vec3 lens_right;
uniform vec3 lens_up;
uniform vec3 lens_forward;
uniform float focal_length;
uniform vec2 lens_centre;
uniform vec2 picture_size;
uniform float nearest;

const vec4 nowhere = vec4(2.0, 2.0, 2.0, 1.0);

// A vector of the world as right, up and ahead.
vec3 seen(vec3 v) {
    return vec3(dot(v, lens_right), dot(v, lens_up), dot(v, lens_forward));
}

// Unlike normalize, it is defined for a vector without length.
vec3 unit_or(vec3 v, vec3 otherwise) {
    float squared = dot(v, v);
    return squared > 1e-20 ? v * inversesqrt(squared) : otherwise;
}

vec2 normal_to(vec2 along) {
    return unit_or(vec3(-along.y, along.x, 0.0), vec3(0.0, 1.0, 0.0)).xy;
}

// Of no use, but finite, for a point behind the eye.
vec2 pixel_of(vec3 seen_point) {
    return lens_centre + seen_point.xy * (focal_length / max(seen_point.z, 1e-9));
}

vec4 clip_of_pixel(vec2 pixel) {
    return vec4(2.0 * pixel / picture_size - 1.0, 0.0, 1.0);
}

// There is a near plane and no far one.
vec4 clip_of(vec3 seen_point) {
    vec2 scaled = focal_length * seen_point.xy + lens_centre * seen_point.z;
    return vec4(2.0 * scaled / picture_size - seen_point.z, 0.5 * seen_point.z - 1.5 * nearest,
                seen_point.z);
}

// From (0, 0) to (1, 1), in a mesh of separate rectangles.
vec2 corner_of(int vertex) {
    return vec2(vertex & 1, (vertex >> 1) & 1);
}
