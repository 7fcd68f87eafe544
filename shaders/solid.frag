#version 330 core
// View space. An opaque part.

#include "shading.glsl"

uniform float glow;

in vec3 normal;
in vec4 paint;

out vec4 pixel;

void main() {
    pixel = solid_shade(normal, paint, glow);
}
