#version 330 core

// The explorer's model. Its position stays homogeneous, so that it is clipped before it is divided.
uniform mat4 screenFromSurface;
uniform mat4 volumeFromSurface; // To the explored camera's clip space.
uniform float leastW;
uniform float clipReach; // How many times the view volume is kept; 0 for all.

in vec3 position;
in vec3 normal;
in vec4 colour;

out vec3 faceNormal;
out vec2 faceUv;
out vec4 faceColour;

void main() {
    gl_Position = screenFromSurface * vec4(position, 1.0);
    vec4 inVolume = volumeFromSurface * vec4(position, 1.0);
    vec3 toLow = clipReach > 0.0 ? clipReach * inVolume.w + inVolume.xyz : vec3(1.0);
    vec3 toHigh = clipReach > 0.0 ? clipReach * inVolume.w - inVolume.xyz : vec3(1.0);
    gl_ClipDistance[0] = toLow.x;
    gl_ClipDistance[1] = toLow.y;
    gl_ClipDistance[2] = toLow.z;
    gl_ClipDistance[3] = toHigh.x;
    gl_ClipDistance[4] = toHigh.y;
    gl_ClipDistance[5] = toHigh.z;
    gl_ClipDistance[6] = gl_Position.w - leastW;
    faceNormal = normal;
    faceUv = vec2(0.0);
    faceColour = colour;
}
