#version 330 core
// Mesh -> clip, for a part that is shaded at its vertices alone.
// Ghosts take the far half of the depth range and solids the near half, so they may be drawn in any order.

#include "placing.glsl"
#include "shading.glsl"

uniform bool ghostly;
uniform float glow;
uniform vec2 opacity;

noperspective out vec4 colour;

void main() {
    vec3 normal = view_normal();
    colour = ghostly ? ghost_shade(normal, tint, opacity) : solid_shade(normal, linear_paint(), glow);
    gl_Position = clip_position();
    gl_Position.z = 0.5 * (gl_Position.z + (ghostly ? gl_Position.w : -gl_Position.w));
}
