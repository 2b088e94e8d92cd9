flat in vec4 ink;
flat in vec4 wing_centres; // from the body's
flat in vec2 body_centre;
flat in vec4 left_wing;
flat in vec4 right_wing;
flat in vec4 body;
out vec4 colour;

float cover(vec4 blot, vec2 offset) {
    float inside = max(1.0 - dot(blot.xyz, offset.xxy * offset.xyy), 0.0);
    return blot.w * inside * inside;
}

void main() {
    vec2 offset = gl_FragCoord.xy - body_centre;
    colour = ink * min(cover(body, offset) + cover(left_wing, offset - wing_centres.xy) +
                           cover(right_wing, offset - wing_centres.zw),
                       1.0);
}
