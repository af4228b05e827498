"""Renders, in Cycles, a scene that still_scene_for_peer has written; or reads an OpenEXR file for NumPy.

usage: blender -b --factory-startup -P blender_still.py -- SCENE.json OUT.npy WIDTH SAMPLES EYE TARGET LENS
       blender -b --factory-startup -P blender_still.py -- PICTURE.exr OUT.npy

EYE and TARGET are X,Y,Z. Faces are matt, and glass is a thin pane. There is no denoiser, no clamp and no adaptive
sampling. The picture is in cd/m², bottom row first. Prints the seconds of the rendering alone.
"""
import json
import sys
import time
from pathlib import Path

import bpy
import numpy as np
from mathutils import Vector
from mathutils.geometry import tessellate_polygon

CANDELAS = 10000  # In one of Blender's units of light, whose thresholds expect values near 1.
GROUND_REACH = 5000


def pixels_of(path):
    image = bpy.data.images.load(str(path))
    return np.array(image.pixels[:]).reshape(image.size[1], image.size[0], -1)


def node(tree, kind, *inputs, **properties):
    """Each input is a socket, a value, or None to leave it."""
    made = tree.nodes.new("ShaderNode" + kind)
    for name, value in properties.items():
        setattr(made, name, value)
    for socket, value in zip(made.inputs, inputs):
        if isinstance(value, bpy.types.NodeSocket):
            tree.links.new(value, socket)
        elif value is not None:
            socket.default_value = value
    return made.outputs


def material_of(colour, glass):
    material = bpy.data.materials.new("material")
    material.use_nodes = True
    tree = material.node_tree
    shader = node(tree, "BsdfDiffuse", (*colour, 1))[0]
    if glass:
        # Cycles inverts the index on a face's back, where a pane has no other.
        index = node(tree, "Math", node(tree, "NewGeometry")["Backfacing"], 1 / 1.5 - 1.5, 1.5,
                     operation="MULTIPLY_ADD")[0]
        shader = node(tree, "MixShader", node(tree, "Fresnel", index)[0],
                      node(tree, "BsdfTransparent", (*colour, 1))[0], node(tree, "BsdfGlossy", (1, 1, 1, 1), 0)[0])[0]
    tree.links.new(shader, tree.nodes["Material Output"].inputs[0])
    return material


def add(data, place=(0, 0, 0), direction=(0, 0, 1)):
    thing = bpy.data.objects.new(data.name, data)
    thing.location = place
    thing.rotation_euler = Vector(direction).to_track_quat("Z", "Y").to_euler() if direction != (0, 0, 1) else (0, 0, 0)
    bpy.context.scene.collection.objects.link(thing)
    return thing


def add_faces(corners, colour, glass=False):
    mesh = bpy.data.meshes.new("faces")
    mesh.from_pydata([tuple(point) for point in corners], [], np.arange(len(corners)).reshape(-1, 3).tolist())
    mesh.materials.append(material_of(colour, glass))
    add(mesh)


def parted(corners, random):
    """Cycles lets coinciding faces shade each other, so each is moved a little off its plane, up to 0.2 mm."""
    triangles = np.array(corners).reshape(-1, 3, 3)
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    return (triangles + (random.uniform(-2e-4, 2e-4, (len(normals), 1)) * normals)[:, None]).reshape(-1, 3)


def add_model(facts):
    random, looks = np.random.default_rng(1), {}
    for run in facts["runs"]:
        looks.setdefault((tuple(run["colour"]), run["glass"]), []).extend(run["corners"])
    for (colour, glass), corners in looks.items():
        if corners:
            add_faces(parted(corners, random), colour, glass)
    ground = facts["ground"]
    rim = [(x * GROUND_REACH, y * GROUND_REACH) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    rings = [[Vector((x, y, ground["height"] - 0.001)) for x, y in ring] for ring in [rim, *ground["holes"]]]
    points = [point for ring in rings for point in ring]
    add_faces([points[corner] for triangle in tessellate_polygon(rings) for corner in triangle], ground["colour"])


def add_light(facts):
    sun, lux = bpy.data.lights.new("sun", "SUN"), np.array(facts["sun"]["lux"])
    sun.color, sun.energy, sun.angle = lux / lux.max(), lux.max() / CANDELAS, 2 * facts["sun"]["radius"]
    add(sun, direction=facts["sun"]["direction"])
    sky = np.array(facts["sky"]) / CANDELAS
    image = bpy.data.images.new("sky", sky.shape[1], sky.shape[0], float_buffer=True)
    image.pixels = np.dstack([sky, np.ones(sky.shape[:2])]).ravel().tolist()
    world = bpy.context.scene.world = bpy.data.worlds.new("world")
    world.use_nodes = True
    tree = world.node_tree
    tree.links.new(node(tree, "TexEnvironment", image=image)[0], tree.nodes["Background"].inputs[0])


def render(facts, picture, width, samples, eye, target, lens):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    add_model(facts)
    add_light(facts)
    camera = bpy.data.cameras.new("camera")
    camera.lens, camera.clip_end = lens, 4 * GROUND_REACH
    scene.camera = add(camera, eye, Vector(eye) - Vector(target))

    scene.render.engine = "CYCLES"
    cycles = scene.cycles
    cycles.samples = cycles.seed = samples  # With one seed, a picture would share its noise with the converged one.
    cycles.max_bounces = cycles.diffuse_bounces = cycles.glossy_bounces = cycles.transparent_max_bounces = 64
    cycles.use_denoising = cycles.use_adaptive_sampling = False
    cycles.sample_clamp_indirect = 0
    cycles.pixel_filter_type = "BOX"
    scene.render.resolution_x, scene.render.resolution_y = width, width * 9 // 16
    scene.render.image_settings.file_format = "OPEN_EXR"
    scene.render.filepath = str(picture)
    start = time.perf_counter()
    bpy.ops.render.render(write_still=True)
    print(f"render_wall={time.perf_counter() - start:.3f}")


source, output, *rest = sys.argv[sys.argv.index("--") + 1:]
if rest:
    (width,), (samples,), eye, target, (lens,) = ([float(word) for word in text.split(",")] for text in rest)
    picture = Path(output).with_suffix(".exr")
    render(json.loads(Path(source).read_text()), picture, int(width), int(samples), eye, target, lens)
    np.save(output, CANDELAS * pixels_of(picture))
else:
    np.save(output, pixels_of(source))
