// A band with smooth edges. One thinner than a pixel is paler in proportion.
flat in vec4 ink;
in vec2 inside; // pixels from either edge
out vec4 colour;

void main() {
    vec2 cover = clamp(inside + 0.5, 0.0, 1.0);
    colour = ink * max(cover.x + cover.y - 1.0, 0.0);
}
