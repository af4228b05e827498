#version 330 core

uniform vec4 colour;
uniform float width;
uniform float dashPeriod; // 0 for a full line.

in vec2 place;
flat in float lineLength;
flat in float travelled;

out vec4 fragment;

void main() {
    // Each line covers its own share of a pixel, so a curve of many short ones is no darker than a long one.
    float across = clamp(width / 2.0 + 0.5 - abs(place.y), 0.0, 1.0);
    float cap = min(width, lineLength) / 4.0;
    float along = clamp(min(place.x + 0.5, lineLength + cap) - max(place.x - 0.5, -cap), 0.0, 1.0);
    float dash = 1.0;
    if (dashPeriod > 0.0) {
        float fromMiddle = abs(mod(travelled + place.x + 0.175 * dashPeriod, dashPeriod) - 0.5 * dashPeriod);
        dash = clamp(0.325 * dashPeriod + 0.5 - fromMiddle, 0.0, 1.0);
    }
    fragment = vec4(colour.rgb, colour.a * across * along * dash);
}
