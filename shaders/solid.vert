#version 330 core
// Mesh -> clip, for a part that is shaded at every pixel.

#include "placing.glsl"

out vec3 normal;
out vec4 paint;

void main() {
    normal = view_normal();
    paint = linear_paint();
    gl_Position = clip_position();
}
