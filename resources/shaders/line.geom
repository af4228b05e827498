#version 330 core

// Widens each line into a quad: the core profile has no wide lines.
layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

uniform vec2 viewport;
uniform float width;
uniform float pixelsPerPhase;

in float phase[];

// In device pixels: along the line from its start, and across it.
out vec2 place;
flat out float lineLength;
flat out float travelled;

void main() {
    vec2 run = (gl_in[1].gl_Position.xy - gl_in[0].gl_Position.xy) * viewport / 2.0;
    float span = length(run);
    if (span < 0.01)
        return;
    vec2 along = run / span;
    vec2 across = vec2(-along.y, along.x);
    float reach = width / 2.0 + 0.5;

    for (int corner = 0; corner < 4; ++corner) {
        int end = corner / 2;
        vec2 offset = reach * vec2(2 * end - 1, 2 * (corner % 2) - 1);
        vec4 centre = end == 0 ? gl_in[0].gl_Position : gl_in[1].gl_Position;
        gl_Position = vec4(centre.xy + (offset.x * along + offset.y * across) * 2.0 / viewport,
                           max(centre.z, -1.0), 1.0);
        place = offset + vec2(float(end) * span, 0.0);
        lineLength = span;
        travelled = phase[0] * pixelsPerPhase;
        EmitVertex();
    }
    EndPrimitive();
}
