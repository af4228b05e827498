"""Renders an OBJ with Z up in Cycles, with the camera and light of "epura render --clay".

usage: blender -b --factory-startup -P blender_still.py -- MODEL OUT.png WIDTH SAMPLES EYE TARGET LENS SUN

EYE and TARGET are X,Y,Z, and SUN is AZIMUTH,ALTITUDE. The light is direct only, with no denoiser, and
the ground is a plane under the model. Prints the seconds of the rendering alone.
"""
import math
import random
import sys
import time

import bmesh
import bpy
from mathutils import Vector

# As in core/still/still_scene.cpp.
SUN, SKY, GROUND, AMBIENT = (0.78, 0.72, 0.62), (0.36, 0.40, 0.47), (0.30, 0.29, 0.28), (0.11, 0.11, 0.115)

path, output, width, samples, *rest = sys.argv[sys.argv.index("--") + 1:]
eye, target, (lens,), (azimuth, altitude) = ([float(word) for word in text.split(",")] for text in rest)


def clay(albedo):
    material = bpy.data.materials.new("clay")
    material.use_nodes = True
    material.cycles.sample_as_light = False
    tree = material.node_tree
    diffuse, glow, both = (tree.nodes.new("ShaderNode" + kind) for kind in ("BsdfDiffuse", "Emission", "AddShader"))
    diffuse.inputs["Color"].default_value = (albedo, albedo, albedo, 1)
    glow.inputs["Color"].default_value = (*(albedo * part for part in AMBIENT), 1)
    tree.links.new(diffuse.outputs[0], both.inputs[0])
    tree.links.new(glow.outputs[0], both.inputs[1])
    tree.links.new(both.outputs[0], tree.nodes["Material Output"].inputs[0])
    return material


def part_faces(mesh):
    """Cycles lets coinciding faces shade each other, which would count against it as noise."""
    shape = bmesh.new()
    shape.from_mesh(mesh)
    bmesh.ops.split_edges(shape, edges=shape.edges)
    for face in shape.faces:
        step = random.uniform(-0.005, 0.005) * face.normal
        for vertex in face.verts:
            vertex.co += step
    shape.to_mesh(mesh)


def add(data, place, direction):
    thing = bpy.data.objects.new(data.name, data)
    thing.location = place
    thing.rotation_euler = direction.to_track_quat("Z", "Y").to_euler()
    scene.collection.objects.link(thing)
    return thing


bpy.ops.wm.read_factory_settings(use_empty=True)
scene = bpy.context.scene
bpy.ops.wm.obj_import(filepath=path, forward_axis="Y", up_axis="Z")
random.seed(1)
for mesh in bpy.data.meshes:
    part_faces(mesh)
lowest = min(vertex.co.z for mesh in bpy.data.meshes for vertex in mesh.vertices)
bpy.ops.mesh.primitive_plane_add(size=4000, location=(0, 0, lowest - 0.001))
bpy.context.object.visible_shadow = bpy.context.object.visible_diffuse = False
white = clay(0.8)
for mesh in bpy.data.meshes:
    mesh.materials.clear()
    mesh.materials.append(white)

camera = bpy.data.cameras.new("camera")
camera.lens, camera.clip_end = lens, 5000
scene.camera = add(camera, eye, Vector(eye) - Vector(target))
sun = bpy.data.lights.new("sun", "SUN")
sun.color, sun.energy, sun.angle = SUN, math.pi, math.radians(2)
bearing, height = math.radians(azimuth), math.radians(altitude)
add(sun, (0, 0, 0), Vector((math.cos(height) * math.sin(bearing), math.cos(height) * math.cos(bearing),
                            math.sin(height))))

scene.world = bpy.data.worlds.new("world")
scene.world.use_nodes = True
scene.world.cycles.sampling_method = "NONE"  # Under an even sky this is both quicker and cleaner.
tree = scene.world.node_tree
where, parts, above, choice = (tree.nodes.new("ShaderNode" + kind)
                               for kind in ("TexCoord", "SeparateXYZ", "Math", "MixRGB"))
above.operation = "GREATER_THAN"
above.inputs[1].default_value = 0
choice.inputs[1].default_value, choice.inputs[2].default_value = (*GROUND, 1), (*SKY, 1)
tree.links.new(where.outputs["Generated"], parts.inputs[0])
tree.links.new(parts.outputs["Z"], above.inputs[0])
tree.links.new(above.outputs[0], choice.inputs[0])
tree.links.new(choice.outputs[0], tree.nodes["Background"].inputs[0])

scene.render.engine = "CYCLES"
scene.cycles.samples, scene.cycles.max_bounces = int(samples), 0
scene.cycles.use_denoising = scene.cycles.use_adaptive_sampling = False
scene.cycles.seed = int(samples)  # Or a picture would share its noise with the converged one.
scene.render.resolution_x, scene.render.resolution_y = int(width), int(width) * 9 // 16
scene.render.dither_intensity = 0
scene.view_settings.view_transform = "Standard"
scene.render.filepath = output
start = time.perf_counter()
bpy.ops.render.render(write_still=True)
print(f"render_wall={time.perf_counter() - start:.3f}")
