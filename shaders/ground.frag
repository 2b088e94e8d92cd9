uniform sampler2D painting;

in vec2 place;
in vec4 air;
in vec4 water;
in vec3 glitter;
out vec4 colour;

void main() {
    vec4 land = texture(painting, place, -0.7);
    float wet = clamp(0.5 + water.a * (land.a - 0.5), 0.0, 1.0);
    float path = glitter.z / (1.0 + glitter.x * glitter.x / max(glitter.y * glitter.y, 1e-6));
    colour = vec4(mix(air.rgb + air.a * land.rgb, water.rgb + path * vec3(0.3, 0.3, 0.2), wet), 1.0);
}
