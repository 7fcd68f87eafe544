// Spaces: mesh -> body (the convention's body axes) -> world (its world axes) -> view -> clip.
// `model` is world_from_body: for the airplane, the very 4x4 that the panel shows.

uniform mat4 projection;
uniform mat4 view;
uniform mat4 model;
uniform mat3 body_from_mesh;
uniform float mirror;      // -1 where mesh to view changes hands
uniform vec3 tint;

in vec3 in_position;
in vec3 in_normal;
in vec4 in_colour;  // sRGB and gloss

vec4 clip_position() {
    return projection * (view * (model * vec4(body_from_mesh * in_position, 1.0)));
}

// Of any length. Cofactors carry normals through any matrix, even the flattened one of a matrix lerp.
vec3 view_normal() {
    mat3 m = mat3(view) * mat3(model) * body_from_mesh;
    return mirror * (mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * in_normal);
}

// Linear RGB and gloss.
vec4 linear_paint() {
    vec3 colour = in_colour.rgb * tint;
    return vec4(colour * colour, in_colour.a);
}
