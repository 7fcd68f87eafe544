#version 330 core
// Ground space (the unit disc, x east and y north) -> clip.

uniform mat4 clip_from_ground;
uniform vec3 centre_colour;
uniform vec3 rim_colour;
uniform float shadow_strength;
uniform float opacity;

in vec3 in_position;

out vec2 place;
// Flat inputs, for the reason given in shrink.vert.
flat out vec3 centre;
flat out vec3 rim;
flat out float darkening;
flat out float cover;

void main() {
    place = in_position.xy;
    centre = centre_colour;
    rim = rim_colour;
    darkening = shadow_strength;
    cover = opacity;
    gl_Position = clip_from_ground * vec4(in_position, 1.0);
}
