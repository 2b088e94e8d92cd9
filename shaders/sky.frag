uniform sampler2D painting;
uniform float brightness;

in vec2 place;
out vec4 colour;

void main() {
    colour = vec4(brightness * textureLod(painting, place, 0.0).rgb, 1.0);
}
