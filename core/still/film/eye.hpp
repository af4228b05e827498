#pragma once

namespace epura {

// The human eye at an adapting luminance, in cd/m².

/// The least difference in luminance that cones see, after Ferwerda, Pattanaik, Shirley and Greenberg, "A
/// Model of Visual Adaptation for Realistic Image Synthesis" (1996).
double coneThreshold(double adaptation);
double rodThreshold(double adaptation);

/// How far rods have taken over: not at all from 10 cd/m² up, and wholly from 0.01 down.
double rodShare(double adaptation);

/// The finest grating that it resolves, in cycles per degree: Ward Larson's fit to Shlaer's data.
double acuity(double adaptation);

/// Its width in millimetres, after Moon and Spencer.
double pupilDiameter(double adaptation);

} // namespace epura
