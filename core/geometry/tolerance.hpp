#pragma once

/// The tolerances that several rooms share. One that serves a single file is a named constant there.
/// None depends on where the model lies.
namespace epura::tolerance {

// One length, ε, decides whether two things touch: Surface::epsilon. These three choose it.

/// Of the model's diagonal. Files hold six or seven digits, so faces meant to be flush differ by this.
inline constexpr double ofSize = 2e-6;
/// Of the median triangle's height, if that is less: a fine part on a huge ground keeps its detail.
inline constexpr double ofDetail = 2e-3;
/// Of the diagonal, at least: thousands of times what doubles round away. Closer than this is equal.
inline constexpr double least = 1e-12;

/// In ε: points this close are one, and a triangle this thin has no direction of its own. Under 1, so
/// that whatever is moved or ignored stays within ε.
inline constexpr double weld = 0.5;

/// In degrees: faces that meet at less lie in one plane. It covers the rounding of small faces.
inline constexpr double flatDegrees = 0.5;

/// In degrees: a surface that bends less where it touches another is tangent to it, and leaves no seam.
inline constexpr double grazingDegrees = 30;

/// In degrees, added to the crease angle, so that the 30° of a 12-sided cylinder is no tie.
inline constexpr double creaseMargin = 0.1;

/// Of the diagonal: a gap in a section's outline up to this is a flaw, and is bridged.
inline constexpr double gapOfSize = 4e-3;

/// The lesser of these two is the thickest wall. A wider cut face must prove that it is no room.
inline constexpr double wallOfSize = 0.05;
inline constexpr double wallMillimetres = 600;

/// In degrees: a circle's facets span no more. It admits twelve sides, and no fewer.
inline constexpr double facetDegrees = 31;

/// In degrees: no exporter bends a curved face less from facet to facet, so a lesser bend is error.
inline constexpr double leastBendDegrees = 0.02;

/// In degrees: faces whose true surfaces meet at less are tangent. CAD kernels allow a hundredth of a radian.
inline constexpr double tangentDegrees = 0.6;

/// Of a circle's radius: how far its corners may lie off it. Files of parts often hold four digits.
inline constexpr double ofRadius = 4e-4;

/// Of the components of a unit direction: what sines, cosines and a few products round away. A view
/// that rises by less is level.
inline constexpr double direction = 1e-9;

/// The cosine, of about 2.5°, over which a direction that was typed or picked is taken as along an axis.
inline constexpr double alongAxisCosine = 0.999;

/// Relative: two scales this close are one, reached by different arithmetic.
inline constexpr double ofScale = 1e-9;

/// Relative: the last three or four digits of a double, which a short calculation spoils.
inline constexpr double lastDigits = 1e-12;

/// Of the model's diagonal: the extent that a frame gives what has none, such as a rod seen end-on.
inline constexpr double leastExtent = 1e-3;

/// Stands for a length of zero where one is divided by. Its square is still a normal double.
inline constexpr double tiny = 1e-100;

/// On the page: lines this close are one line, and ends this close meet. Twice the SVG's last digit.
inline constexpr double pageMillimetres = 0.002;
/// The same as a share of the page's diagonal, if that is more, as ε grows with the page.
inline constexpr double ofPage = 2 * ofSize;

/// On the page: a shorter path is a crumb. No pen or laser resolves it, and it costs them a move.
inline constexpr double crumbMillimetres = 0.01;

} // namespace epura::tolerance
