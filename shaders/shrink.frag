#version 330 core
// Texture space. One filtered read averages a texture of up to twice the viewport's size, over a backdrop.

uniform sampler2D source;
uniform vec4 backdrop;

in vec2 uv;

out vec4 pixel;

void main() {
    vec4 layer = texture(source, uv);
    pixel = layer + (1.0 - layer.a) * backdrop;
}
