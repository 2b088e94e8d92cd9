uniform sampler2D painting;
uniform vec3 daylight;

in vec2 place;
out vec4 colour;

void main() {
    colour = vec4(daylight * textureLod(painting, place, 0.0).rgb, 1.0);
}
