uniform sampler2D painting;

in vec2 place;
in vec4 air;
in vec3 water;
out vec4 colour;

void main() {
    vec4 land = texture(painting, place, -0.7);
    colour = vec4(mix(air.rgb + air.a * land.rgb, water, land.a), 1.0);
}
