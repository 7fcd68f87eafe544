#version 330 core
// Ground space. The disc and the shadow on it, with premultiplied alpha.

uniform sampler2D shadow;
uniform vec3 centre_colour;
uniform vec3 rim_colour;
uniform float shadow_strength;
uniform float opacity;

in vec2 place;

out vec4 pixel;

void main() {
    float squared = dot(place, place);
    float inside = clamp(0.5 + (1.0 - squared) / max(fwidth(squared), 1e-6), 0.0, 1.0);
    vec3 colour = mix(centre_colour, rim_colour, squared);
    pixel = vec4(colour * (1.0 - shadow_strength * texture(shadow, 0.5 + 0.5 * place).r), 1.0) * (opacity * inside);
}
