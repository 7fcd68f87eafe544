#version 330 core
// Fills the viewport. A software renderer reads a flat input for much less than a uniform, so `behind` is one.

uniform vec4 behind_colour;

in vec2 in_corner;

noperspective out vec2 uv;
flat out vec4 behind;

void main() {
    uv = 0.5 + 0.5 * in_corner;
    behind = behind_colour;
    gl_Position = vec4(in_corner, 0.0, 1.0);
}
