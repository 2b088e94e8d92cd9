uniform vec3 shade;
uniform vec3 light;

in vec2 place;
flat in float highlight;
out vec4 colour;

void main() {
    float radius = length(place);
    float pixels_inside = (1.0 - radius) / max(fwidth(radius), 1e-6);
    vec3 normal = vec3(place, sqrt(max(1.0 - radius * radius, 0.0)));
    float lit = smoothstep(-0.5, 1.1, dot(normal, vec3(-0.68, 0.54, 0.5)));
    vec3 surface = mix(shade, light, lit);
    surface = mix(surface, vec3(1.0, 0.85, 0.2), highlight * clamp(4.0 - pixels_inside, 0.2, 1.0));
    colour = 0.94 * clamp(pixels_inside + 0.5, 0.0, 1.0) * vec4(surface, 1.0);
}
