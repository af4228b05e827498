#version 330 core

// Darkens the picture by its occlusion. A bilateral box filter smooths that, and keeps it from crossing an outline.

uniform sampler2D depths;
uniform sampler2D occlusion;

out vec4 fragment;

const vec3 shade = vec3(0.10, 0.13, 0.20);
const float strength = 1.25;
const float darkest = 0.42;

float depthAt(ivec2 pixel) {
    return texelFetch(depths, clamp(pixel, ivec2(0), textureSize(depths, 0) - 1), 0).r;
}

float slopeAlong(ivec2 pixel, float depth, ivec2 way) {
    return min(abs(depthAt(pixel + way) - depth), abs(depthAt(pixel - way) - depth));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = depthAt(pixel);
    if (depth == 1.0)
        discard;
    float sameFace = 6.0 * (slopeAlong(pixel, depth, ivec2(1, 0)) + slopeAlong(pixel, depth, ivec2(0, 1))) + 2e-5;
    vec2 sum = vec2(0.0, 1e-6);
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec2 cell = texelFetch(occlusion, clamp(pixel / 2 + ivec2(x, y), ivec2(0), textureSize(occlusion, 0) - 1), 0).rg;
            float weight = abs(cell.y - depth) < sameFace ? 1.0 : 0.01;
            sum += weight * vec2(cell.x, 1.0);
        }
    }
    fragment = vec4(shade, min(strength * sum.x / sum.y, darkest));
}
