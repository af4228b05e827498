"""Holds a still of one building against Blender's Cycles: in time at equal error, and in luminance."""
import functools
import json
import re
from pathlib import Path

import numpy as np

HERE = Path(__file__).parent
LUMINANCE = np.array([0.2126, 0.7152, 0.0722])

# Error is a matter of each pixel, so it is measured at a size that can be converged. That is the harder case for a
# filter, since more of a small picture's pixels lie on edges.
SMALL, LARGE = 320, 640
CONVERGED_SAMPLES = 2048
MOST_SAMPLES = 256  # If Cycles is still noisier then, the ratio of the times is a lower bound.


class Contest:
    """`measured` runs a command, as in bench.py. Cycles' converged picture is kept in the folder."""

    def __init__(self, build, folder, measured, model, eye, target, lens, sun):
        self.build, self.measured, self.camera = build, measured, (eye, target, lens)
        self.stem = folder / f"still-{model.stem}"
        self.flags = [model, "--up", "z", "--units", "m", "--eye", eye, "--target", target, "--lens", lens,
                      "--sun", sun, "--north", "0"]
        scene = self.file("scene.json")
        before = scene.read_text() if scene.exists() else None
        measured(build / "still_scene_for_peer", model, *sun.split(","), scene)
        if scene.read_text() != before:
            self.file("converged.npy").unlink(missing_ok=True)

    def file(self, name):
        return Path(f"{self.stem}-{name}")

    def blender(self, *arguments):
        return self.measured("blender", "-b", "--factory-startup", "--python-exit-code", "1", "-P",
                             HERE / "blender_still.py", "--", *arguments)[0]

    def our_seconds(self, width, *flags):
        return self.measured(self.build / "epura", "render", *self.flags, "-o", self.file("ours.exr"), "--size",
                             f"{width}x{width * 9 // 16}", "--report", self.file("report.json"), *flags)[1]

    def our_picture(self, *flags):
        self.our_seconds(SMALL, *flags)
        self.blender(self.file("ours.exr"), self.file("ours.npy"))
        return np.load(self.file("ours.npy"))

    def its_seconds(self, width, samples, name="cycles.npy"):
        text = self.blender(self.file("scene.json"), self.file(name), str(width), str(samples), *self.camera)
        return float(re.search(r"render_wall=([\d.]+)", text)[1])

    def error(self, picture, converged):
        """The RMS difference in sRGB bytes, at Epura's exposure."""
        grey = 2 ** json.loads(self.file("report.json").read_text())["still"]["ev100"] / 8

        def shown(light):
            linear = np.clip(0.18 * light[..., :3] / grey, 0, 1)
            return 255 * np.where(linear < 0.0031308, 12.92 * linear, 1.055 * linear ** (1 / 2.4) - 0.055)

        return np.sqrt(np.mean((shown(picture) - shown(converged)) ** 2))

    @functools.cache
    def its_error(self, samples):
        """Without the part that is the converged picture's own noise."""
        self.its_seconds(SMALL, samples)
        error = self.error(np.load(self.file("cycles.npy")), np.load(self.file("converged.npy")))
        return error / np.sqrt(1 + samples / CONVERGED_SAMPLES)

    def samples_for(self, error):
        """About the most samples, up to MOST_SAMPLES, that leave Cycles no cleaner."""
        samples = 8
        found = self.its_error(samples)
        for _ in range(2):
            samples = int(np.clip(samples * (found / error) ** 2, 1, MOST_SAMPLES))
            found = self.its_error(samples)
        while found < error and samples > 1:
            samples = int(0.9 * samples)
            found = self.its_error(samples)
        return samples, found

    def run(self):
        """For the filter on and off: both times, both errors, and Cycles' samples. Then both mean luminances."""
        if not self.file("converged.npy").exists():
            self.its_seconds(SMALL, CONVERGED_SAMPLES, "converged.npy")
        is_model = self.our_picture("--transparent", "--no-ground", "--bounces", "0")[..., 3] > 0.999
        converged = self.our_picture("--quality", "reference", "--no-denoise")
        rounds = []
        for flag in ("--denoise", "--no-denoise"):
            error = self.error(self.our_picture(flag), converged)
            samples, its_error = self.samples_for(error)
            ours = min(self.our_seconds(LARGE, flag) for _ in range(2))
            rounds.append((ours, self.its_seconds(LARGE, samples), error, its_error, samples))
        means = [np.mean(picture[is_model][:, :3] @ LUMINANCE)
                 for picture in (converged, np.load(self.file("converged.npy")))]
        return rounds, means
