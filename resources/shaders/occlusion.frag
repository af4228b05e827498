#version 330 core

// Screen-space ambient occlusion at half the picture's resolution: how much of the sky the nearby faces in the depth
// buffer hide from a point. Positions are unprojected, so it holds for oblique projections too.

uniform sampler2D depths;
uniform mat4 surfaceFromPixel; // From a pixel and its depth.
uniform float reach;           // In the units of those positions: nothing further hides the sky.
uniform float reachInPixels;   // The same on the screen, which holds in a close view.

out vec2 occlusionAndDepth;

const int samples = 16;
const float goldenAngle = 2.399963;
const float ninthOfTurn = 0.698132;
const float leastSine = 0.12; // What rises less above a face is the depth buffer's rounding, or the next facet.

float depthAt(ivec2 pixel) {
    return texelFetch(depths, clamp(pixel, ivec2(0), textureSize(depths, 0) - 1), 0).r;
}

vec3 unprojected(ivec2 pixel, float depth) {
    vec4 place = surfaceFromPixel * vec4(pixel, depth, 1.0);
    return place.xyz / place.w;
}

// Along the surface, to whichever neighbour in this direction is more likely to lie on the same face.
vec3 tangent(ivec2 pixel, float depth, vec3 place, ivec2 way) {
    float ahead = depthAt(pixel + way);
    float behind = depthAt(pixel - way);
    bool takesAhead = abs(2.0 * ahead - depthAt(pixel + 2 * way) - depth) < abs(2.0 * behind - depthAt(pixel - 2 * way) - depth);
    return unprojected(takesAhead ? pixel + way : pixel - way, takesAhead ? ahead : behind) - place;
}

void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy);
    ivec2 pixel = 2 * cell;
    float depth = depthAt(pixel);
    occlusionAndDepth = vec2(0.0, depth);
    if (depth == 1.0)
        return;
    vec3 place = unprojected(pixel, depth);
    vec3 normal = normalize(cross(tangent(pixel, depth, place, ivec2(1, 0)), tangent(pixel, depth, place, ivec2(0, 1))));
    normal *= sign(dot(normal, unprojected(pixel, 0.0) - place));
    float pixelWidth = distance(unprojected(pixel + ivec2(8, 0), depth), place) / 8.0;
    float radius = min(reach, reachInPixels * pixelWidth);

    // Interleaved sampling: each cell of a block of nine turns and stretches the spiral differently, and the blur
    // averages the nine.
    float variant = float(3 * (cell.x % 3) + cell.y % 3);
    vec2 spoke = vec2(cos(4.0 * ninthOfTurn * variant), sin(4.0 * ninthOfTurn * variant));
    const mat2 turn = mat2(cos(goldenAngle), sin(goldenAngle), -sin(goldenAngle), cos(goldenAngle));
    float hidden = 0.0;
    for (int i = 0; i < samples; ++i) {
        spoke = turn * spoke;
        ivec2 other = pixel + ivec2(spoke * (1.5 + (float(i) + variant / 9.0) / float(samples) * radius / pixelWidth));
        float otherDepth = depthAt(other);
        vec3 offset = unprojected(other, otherDepth) - place;
        float span = length(offset);
        if (otherDepth < 1.0 && span > 0.0)
            hidden += max(dot(normal, offset) / span - leastSine, 0.0) * (1.0 - smoothstep(radius, 2.5 * radius, span));
    }
    occlusionAndDepth.x = hidden / float(samples);
}
