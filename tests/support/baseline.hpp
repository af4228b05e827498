#pragma once

#include "tests/support/folder.hpp"

#include <QImage>
#include <gtest/gtest.h>

namespace epura::test {

/// Where two pictures of one size differ by more than another rasteriser's rounding would explain.
class PictureDifference {
public:
    PictureDifference(const QImage& expected, const QImage& actual)
        : marked_(actual.size(), QImage::Format_RGB32) {
        for (int y = 0; y < actual.height(); ++y) {
            for (int x = 0; x < actual.width(); ++x) {
                const QRgb one = expected.pixel(x, y);
                const QRgb other = actual.pixel(x, y);
                const bool changed =
                    std::max({std::abs(qRed(one) - qRed(other)), std::abs(qGreen(one) - qGreen(other)),
                              std::abs(qBlue(one) - qBlue(other)), std::abs(qAlpha(one) - qAlpha(other))}) >
                    channelTolerance;
                const int pale = 192 + qGray(other) / 4;
                marked_.setPixel(x, y, changed ? qRgb(255, 0, 0) : qRgb(pale, pale, pale));
                changedPixels_ += changed ? 1 : 0;
            }
        }
    }

    int changedPixels() const { return changedPixels_; }
    bool isTolerable() const { return changedPixels_ <= mostChangedPixels; }

    /// The actual picture, pale, with the changed pixels in red.
    const QImage& marked() const { return marked_; }

private:
    /// Of 255. Antialiasing varies by less, and a line that moves by a pixel by far more.
    static constexpr int channelTolerance = 24;

    /// Fewer than one short line or one small letter has.
    static constexpr int mostChangedPixels = 8;

    QImage marked_;
    int changedPixels_ = 0;
};

/// Compares a picture with tests/baselines/NAME.png. With EPURA_ACCEPT set, one that fails replaces it.
inline void expectBaseline(const std::string& name, const QImage& picture) {
    ASSERT_FALSE(picture.isNull()) << name;
    const QString baseline = QString::fromStdString(sourceFolder / "tests/baselines" / (name + ".png"));
    const QImage actual = picture.convertToFormat(QImage::Format_ARGB32);
    const QImage expected = QImage(baseline).convertToFormat(QImage::Format_ARGB32);
    const PictureDifference difference(expected.copy(actual.rect()), actual);
    if (expected.size() == actual.size() && difference.isTolerable())
        return;
    if (qEnvironmentVariableIsSet("EPURA_ACCEPT")) {
        EXPECT_TRUE(actual.save(baseline));
        return;
    }
    const std::filesystem::path failures = EPURA_BASELINE_FAILURES;
    std::filesystem::create_directories(failures);
    actual.save(QString::fromStdString(failures / (name + ".png")));
    difference.marked().save(QString::fromStdString(failures / (name + "-difference.png")));
    ADD_FAILURE() << name << " differs from its baseline in " << difference.changedPixels() << " pixels. See "
                  << failures / (name + "-difference.png") << "; \"./run accept\" takes the new picture.";
}

} // namespace epura::test
