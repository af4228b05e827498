#pragma once

#include "core/base/units.hpp"
#include "core/sheet/standards/threads.hpp"

#include <fmt/format.h>

#include <array>

/// The standard sizes of screw threads.
namespace epura::screw {

inline constexpr double inch = millimetresIn(Unit::Inch);

enum Use { Usual, Occasional, Rare };

struct Metric {
    double major, pitch, drill;
    Use use = Usual;
};

/// ISO 261, with the tap drills of ISO 2306.
inline constexpr auto metricCoarse = std::to_array<Metric>({{1, 0.25, 0.75},
                                                            {1.2, 0.25, 0.95},
                                                            {1.4, 0.3, 1.1, Occasional},
                                                            {1.6, 0.35, 1.25},
                                                            {1.8, 0.35, 1.45, Rare},
                                                            {2, 0.4, 1.6},
                                                            {2.2, 0.45, 1.75, Rare},
                                                            {2.5, 0.45, 2.05},
                                                            {3, 0.5, 2.5},
                                                            {3.5, 0.6, 2.9, Occasional},
                                                            {4, 0.7, 3.3},
                                                            {4.5, 0.75, 3.7, Rare},
                                                            {5, 0.8, 4.2},
                                                            {6, 1, 5},
                                                            {7, 1, 6, Rare},
                                                            {8, 1.25, 6.8},
                                                            {9, 1.25, 7.8, Rare},
                                                            {10, 1.5, 8.5},
                                                            {11, 1.5, 9.5, Rare},
                                                            {12, 1.75, 10.2},
                                                            {14, 2, 12, Occasional},
                                                            {16, 2, 14},
                                                            {18, 2.5, 15.5, Occasional},
                                                            {20, 2.5, 17.5},
                                                            {22, 2.5, 19.5, Occasional},
                                                            {24, 3, 21},
                                                            {27, 3, 24, Occasional},
                                                            {30, 3.5, 26.5},
                                                            {33, 3.5, 29.5, Occasional},
                                                            {36, 4, 32},
                                                            {39, 4, 35, Occasional},
                                                            {42, 4.5, 37.5},
                                                            {45, 4.5, 40.5, Occasional},
                                                            {48, 5, 43},
                                                            {52, 5, 47, Occasional},
                                                            {56, 5.5, 50.5},
                                                            {60, 5.5, 54.5, Occasional},
                                                            {64, 6, 58},
                                                            {68, 6, 62, Occasional}});

inline constexpr auto metricFine = std::to_array<Metric>({{3, 0.35, 2.65, Occasional},
                                                          {4, 0.5, 3.5, Occasional},
                                                          {5, 0.5, 4.5, Occasional},
                                                          {6, 0.75, 5.2, Occasional},
                                                          {8, 1, 7},
                                                          {8, 0.75, 7.2, Occasional},
                                                          {10, 1.25, 8.8},
                                                          {10, 1, 9},
                                                          {12, 1.5, 10.5},
                                                          {12, 1.25, 10.8},
                                                          {12, 1, 11, Occasional},
                                                          {14, 1.5, 12.5},
                                                          {16, 1.5, 14.5},
                                                          {18, 1.5, 16.5},
                                                          {20, 1.5, 18.5},
                                                          {20, 2, 18, Occasional},
                                                          {22, 1.5, 20.5},
                                                          {24, 2, 22},
                                                          {24, 1.5, 22.5, Occasional},
                                                          {27, 2, 25},
                                                          {30, 2, 28},
                                                          {30, 1.5, 28.5, Occasional},
                                                          {33, 2, 31},
                                                          {36, 3, 33},
                                                          {42, 3, 39},
                                                          {48, 3, 45}});

/// ASME B1.1, in inches, with the usual drills for three quarters of a full thread.
struct Unified {
    std::string_view size;
    double major;
    double coarsePerInch, coarseDrill, finePerInch, fineDrill; ///< Zero where the series lacks the size.
    Use use = Usual;
};

inline constexpr auto unified = std::to_array<Unified>({
    {"#0", 0.06, 0, 0, 80, 0.0469},          {"#1", 0.073, 64, 0.0595, 72, 0.0595, Occasional},
    {"#2", 0.086, 56, 0.07, 64, 0.07},       {"#3", 0.099, 48, 0.0785, 56, 0.082, Occasional},
    {"#4", 0.112, 40, 0.089, 48, 0.0935},    {"#5", 0.125, 40, 0.1015, 44, 0.104, Occasional},
    {"#6", 0.138, 32, 0.1065, 40, 0.113},    {"#8", 0.164, 32, 0.136, 36, 0.136},
    {"#10", 0.19, 24, 0.1495, 32, 0.159},    {"#12", 0.216, 24, 0.177, 28, 0.182, Occasional},
    {"1/4", 0.25, 20, 0.201, 28, 0.213},     {"5/16", 0.3125, 18, 0.257, 24, 0.272},
    {"3/8", 0.375, 16, 0.3125, 24, 0.332},   {"7/16", 0.4375, 14, 0.368, 20, 0.3906},
    {"1/2", 0.5, 13, 0.4219, 20, 0.4531},    {"9/16", 0.5625, 12, 0.4844, 18, 0.5156},
    {"5/8", 0.625, 11, 0.5312, 18, 0.5781},  {"3/4", 0.75, 10, 0.6562, 16, 0.6875},
    {"7/8", 0.875, 9, 0.7656, 14, 0.8125},   {"1", 1, 8, 0.875, 12, 0.9219},
    {"1 1/8", 1.125, 7, 0.9844, 12, 1.0469}, {"1 1/4", 1.25, 7, 1.1094, 12, 1.1719},
    {"1 3/8", 1.375, 6, 1.2188, 12, 1.2969}, {"1 1/2", 1.5, 6, 1.3438, 12, 1.4219},
    {"1 3/4", 1.75, 5, 1.5469, 0, 0},        {"2", 2, 4.5, 1.7812, 0, 0},
});

/// Named after the pipe's bore, which is far less than the thread's diameter. In millimetres.
struct Pipe {
    std::string_view size;
    double major, perInch, drill = 0;
};

/// ISO 228-1.
inline constexpr auto parallelPipes = std::to_array<Pipe>({{"1/16", 7.723, 28, 6.8},
                                                           {"1/8", 9.728, 28, 8.8},
                                                           {"1/4", 13.157, 19, 11.8},
                                                           {"3/8", 16.662, 19, 15.25},
                                                           {"1/2", 20.955, 14, 19},
                                                           {"5/8", 22.911, 14, 21},
                                                           {"3/4", 26.441, 14, 24.5},
                                                           {"7/8", 30.201, 14, 28.25},
                                                           {"1", 33.249, 11, 30.75},
                                                           {"1 1/4", 41.91, 11, 39.5},
                                                           {"1 1/2", 47.803, 11, 45.5},
                                                           {"2", 59.614, 11, 57}});

/// ASME B1.20.1. They taper, so no plain bore suggests them, and the diameter is the pipe's outside.
inline constexpr auto nptPipes = std::to_array<Pipe>({{"1/16", 7.938, 27},
                                                      {"1/8", 10.287, 27},
                                                      {"1/4", 13.716, 18},
                                                      {"3/8", 17.145, 18},
                                                      {"1/2", 21.336, 14},
                                                      {"3/4", 26.67, 14},
                                                      {"1", 33.401, 11.5},
                                                      {"1 1/4", 42.164, 11.5},
                                                      {"1 1/2", 48.26, 11.5},
                                                      {"2", 60.325, 11.5}});

inline ThreadSize metricThread(double major, double pitch, bool isCoarse) {
    return {isCoarse ? fmt::format("M{}", major) : fmt::format("M{}×{}", major, pitch), major, pitch};
}

inline ThreadSize inchThread(std::string_view size, double inches, double perInch, std::string_view series) {
    return {fmt::format("{}-{}{}{}", size, perInch, series.empty() ? "" : " ", series), inches * inch,
            inch / perInch};
}

} // namespace epura::screw
