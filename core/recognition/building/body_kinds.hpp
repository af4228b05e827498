#pragma once

#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// Finds the bodies, and gives each the kind that the file states, or that a name gives and its shape allows.
void readBodies(Survey& survey);

/// Whether its shape alone makes it a wall, or walls: too large for a door and too thin for a wardrobe.
bool isWallShaped(const Body& body);

/// Whether it has enough upright faces to go round its plan, whatever floors and roofs are in the same skin.
bool hasWalls(const Body& body);

/// Gives a kind to the undecided bodies that are walls, slabs, roofs, columns or beams by their shape and by
/// what they touch.
void findStructure(Survey& survey);

} // namespace epura::surveying
