#version 330 core

uniform mat4 clipFromSurface;
uniform bool faceted; // The normal then carries the position, whose slope gives the face's.

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 colour;

out vec3 faceNormal;
out vec2 faceUv;
out vec4 faceColour;

void main() {
    gl_Position = clipFromSurface * vec4(position, 1.0);
    faceNormal = faceted ? position : normal;
    faceUv = uv;
    faceColour = colour;
}
