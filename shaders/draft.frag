#version 330 core
// The vertices' colour, with premultiplied alpha.

noperspective in vec4 colour;

out vec4 pixel;

void main() {
    pixel = colour;
}
