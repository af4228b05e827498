#version 330 core

// Lays shadows and the marking of cut faces over faces that are drawn already.

uniform bool sunny;
uniform vec3 toSun;
uniform mat4 mapFromSurface;
uniform sampler2DShadow depths;
uniform float texel;

uniform vec4 cutPlane;  // In units of its tolerance; zero without a section.
uniform vec4 cutColour;
uniform float hatchPeriod; // In pixels; 0 for a solid fill.

in vec3 place;
in vec3 faceNormal;

out vec4 fragment;

void main() {
    vec3 normal = normalize(gl_FrontFacing ? faceNormal : -faceNormal);
    if (abs(dot(cutPlane, vec4(place, 1.0))) < 1.0 && dot(normal, cutPlane.xyz) > 0.999 * length(cutPlane.xyz)) {
        float stripe = abs(mod(gl_FragCoord.x - gl_FragCoord.y, max(hatchPeriod, 1.0)) - 0.5 * hatchPeriod);
        fragment = vec4(cutColour.rgb, cutColour.a * (hatchPeriod > 0.0 ? clamp(hatchPeriod / 7.0 - stripe, 0.0, 1.0) : 1.0));
        return;
    }
    vec3 mapped = (mapFromSurface * vec4(place + 1.5 * texel * normal, 1.0)).xyz;
    float light = sunny ? texture(depths, vec3(mapped.xy, min(mapped.z, 0.9999))) * smoothstep(0.0, 0.08, dot(normal, toSun)) : 1.0;
    fragment = vec4(0.06, 0.09, 0.16, 0.3 * (1.0 - light));
}
