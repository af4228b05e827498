// epura-find-lines FILE: finds the straight segments of a grey picture for Epura, which starts it and takes
// them from a pipe as the lines of a mesh. FILE is a binary PGM without comments.

#include "core/import/isolation.hpp"

#include <opencv2/imgproc.hpp>

#include <cstdio>
#include <fstream>

namespace {

cv::Mat readGrey(const char* path) {
    std::ifstream file(path, std::ios::binary);
    std::string magic;
    int width = 0;
    int height = 0;
    int white = 0;
    (file >> magic >> width >> height >> white).ignore();
    cv::Mat grey(height, width, CV_8U);
    if (magic != "P5" || !file.read(grey.ptr<char>(), static_cast<std::streamsize>(grey.total())))
        throw std::runtime_error("it is no grey picture");
    return grey;
}

/// By the line segment detector of Grompone von Gioi, Jakubowicz, Morel and Randall (2012).
epura::Mesh segmentsOf(const cv::Mat& grey) {
    // It first shrinks the picture to this share, against the steps in slanting edges. The last number is
    // the error of a pixel's value: less than the usual 2, so that it finds the edges of walls in shade.
    constexpr double shrinking = 0.8, blur = 0.6, quantisation = 1;
    std::vector<cv::Vec4f> found;
    cv::createLineSegmentDetector(cv::LSD_REFINE_STD, shrinking, blur, quantisation)->detect(grey, found);
    constexpr double toCorner = 0.5 / shrinking; // It counts from the middle of the first shrunken pixel.
    epura::Mesh mesh;
    for (const cv::Vec4f& ends : found) {
        const epura::Index first = epura::countOf(mesh.positions);
        for (const int end : {0, 2})
            mesh.positions.emplace_back(static_cast<double>(ends[end]) + toCorner,
                                        static_cast<double>(ends[end + 1]) + toCorner, 0);
        mesh.lines.push_back({first, first + 1});
    }
    return mesh;
}

} // namespace

int main(int count, char** words) {
    if (count != 2) {
        std::fputs(
            "Epura starts this program itself to find a photograph's lines. Try: epura match FILE.jpg\n",
            stderr);
        return 2;
    }
    epura::answerAsHelper(words[1], [&] { return segmentsOf(readGrey(words[1])); });
}
