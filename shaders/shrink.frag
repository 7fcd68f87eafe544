#version 330 core
// Texture space. One filtered read averages a texture of up to twice the viewport's size.
// It lies over the colour `behind`. All have premultiplied alpha.

uniform sampler2D source;

noperspective in vec2 uv;
flat in vec4 behind;

out vec4 pixel;

void main() {
    vec4 layer = textureLod(source, uv, 0.0);
    pixel = layer + (1.0 - layer.a) * behind;
}
