#version 330 core
// View space. A see-through part.

#include "shading.glsl"

uniform vec3 tint;
uniform vec2 opacity;

in vec3 normal;
in vec4 paint;

out vec4 pixel;

void main() {
    pixel = ghost_shade(normal, tint, opacity);
}
