#version 330 core

uniform mat4 clipFromSurface;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

out vec3 place;
out vec3 faceNormal;

invariant gl_Position;

void main() {
    gl_Position = clipFromSurface * vec4(position, 1.0);
    place = position;
    faceNormal = normal;
}
