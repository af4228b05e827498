#version 330 core

uniform mat4 clipFromSurface;

layout(location = 0) in vec3 position;

void main() {
    gl_Position = clipFromSurface * vec4(position, 1.0);
}
