#version 330 core

// Directions in the model's coordinates.
uniform vec3 up;
uniform vec3 toLight;
uniform vec3 toViewer;
uniform bool faceted;
uniform bool textured;
uniform bool textureMultiplies;
uniform sampler2D picture;

in vec3 faceNormal;
in vec2 faceUv;
in vec4 faceColour;

out vec4 fragment;

void main() {
    vec3 normal = faceted ? cross(normalize(dFdx(faceNormal)), normalize(dFdy(faceNormal)))
                          : (gl_FrontFacing ? faceNormal : -faceNormal);
    normal = normalize(normal);
    vec3 colour = faceColour.rgb;
    if (textured) {
        vec4 texel = texture(picture, faceUv);
        colour = mix(colour, textureMultiplies ? colour * texel.rgb : texel.rgb, texel.a);
    }
    // A hemisphere of cool sky over warm ground, a key light that wraps round, and a little from the eye.
    float key = 0.5 + 0.5 * dot(normal, toLight);
    vec3 light = mix(vec3(0.73, 0.71, 0.69), vec3(0.79, 0.80, 0.82), 0.5 + 0.5 * dot(normal, up)) +
                 vec3(0.27, 0.26, 0.24) * key * key + 0.08 * max(dot(normal, toViewer), 0.0);
    // Black is lifted, so that its shape and its edges still show. Clear glass still shows too.
    fragment = vec4(mix(vec3(0.2), vec3(0.98), colour) * light, max(faceColour.a, 0.15));
}
