#version 330 core

uniform vec4 colour; // For selected parts; a shadow map takes no colour.

out vec4 fragment;

void main() {
    fragment = colour;
}
