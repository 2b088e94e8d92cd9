uniform sampler2D painting;

in vec2 place;
in vec4 tint;
out vec4 colour;

void main() {
    colour = tint * texture(painting, place).r;
}
