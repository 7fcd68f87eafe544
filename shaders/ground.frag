#version 330 core
// Ground space. The disc and the shadow on it, with premultiplied alpha.

uniform sampler2D shadow;

in vec2 place;
flat in vec3 centre;
flat in vec3 rim;
flat in float darkening;
flat in float cover;

out vec4 pixel;

void main() {
    float squared = dot(place, place);
    float inside = clamp(0.5 + (1.0 - squared) / max(fwidth(squared), 1e-6), 0.0, 1.0);
    vec3 colour = mix(centre, rim, squared);
    pixel = vec4(colour * (1.0 - darkening * texture(shadow, 0.5 + 0.5 * place).r), 1.0) * (cover * inside);
}
