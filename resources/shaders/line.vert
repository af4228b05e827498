#version 330 core

// x, y and z in OpenGL's cube, and the phase of the dashes.
layout(location = 0) in vec4 end;

out float phase;

void main() {
    gl_Position = vec4(end.xyz, 1.0);
    phase = end.w;
}
