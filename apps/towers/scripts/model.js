// Writes src/views/models.glb: one named node for each model, standing on y = 0 and facing +z. A
// second scene has the coarser levels of the forest's trees.
import { writeFileSync } from "node:fs"
import * as THREE from "three"
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js"
import { mergeGeometries, mergeVertices } from "three/addons/utils/BufferGeometryUtils.js"
import { animate, LEGS } from "./creep-rigs.js"

const [STONE, SLATE, IRON, WOOD] = ["#e6dccb", "#8f8ba0", "#3d4059", "#7a4f3a"]
const [RED, BLUE, GOLD, CREAM] = ["#e2553f", "#3f8fe2", "#f2b03c", "#fff6e5"]

const box = (x, y, z) => new THREE.BoxGeometry(x, y, z)
const ball = (radius, detail = 1) => new THREE.IcosahedronGeometry(radius, detail)
const gem = (radius) => new THREE.OctahedronGeometry(radius)
const ring = (radius, tube, arc) => new THREE.TorusGeometry(radius, tube, 5, 10, arc)
/** An upright prism from the height `from` to `to`. */
const drum = (bottom, top, from, to, sides = 8) =>
  new THREE.CylinderGeometry(top, bottom, to - from, sides).translate(0, (from + to) / 2, 0)
/** A creep's part follows this bone, and not its body. */
const on = (bone, geometry) => Object.assign(geometry, { userData: { bone } })
const mirrored = (make) => [-1, 1].flatMap(make)

/** Moves each corner by an amount that depends on its place, so that seams stay shut. */
function roughen(geometry, amount) {
  const { position } = geometry.attributes
  for (let i = 0; i < position.count; i++) {
    const [x, y, z] = [position.getX(i), position.getY(i), position.getZ(i)]
    const stretch = 1 + amount * Math.sin(x * 9 + y * 2) * Math.cos(z * 7 + 1)
    position.setXYZ(i, x * stretch, y, z * stretch)
  }
  return geometry
}

const stratum = (...size) => roughen(drum(...size, 26), 0.035).scale(13.4, 1, 9.4)
const towerBase = (color) => [
  [drum(0.68, 0.5, 0, 1), STONE],
  [drum(0.52, 0.7, 0.85, 1.05), color],
  [drum(0.7, 0.7, 1.05, 1.2), STONE],
]
const bug = (shell) => [
  [ball(0.4).scale(1, 0.75, 1.2).translate(0, 0.38, -0.05), shell],
  [ball(0.24).translate(0, 0.32, 0.45), IRON],
  ...LEGS.map(({ name, side, z }) => [
    on(
      name,
      box(0.42, 0.07, 0.07)
        .rotateZ(-side * 0.7)
        .translate(side * 0.42, 0.15, z),
    ),
    IRON,
  ]),
  ...mirrored((side) => [[gem(0.08).translate(side * 0.12, 0.4, 0.64), "#ffe14d", "glows"]]),
]

/** Each part is `[geometry, colour, "glows"?]`. */
const models = {
  island: [
    [stratum(1.02, 1, -0.5, 0), "#7fbf5a"],
    [stratum(0.99, 1, -1.9, -0.5), "#a9744f"],
    [stratum(0.82, 0.98, -4, -1.9), "#80708a"],
    [stratum(0.2, 0.8, -8, -4), "#665c7d"],
  ],
  pad: [
    [drum(0.98, 0.9, 0, 0.12), SLATE],
    [drum(0.72, 0.72, 0.12, 0.15), STONE],
  ],
  pine: [
    [drum(0.15, 0.12, 0, 0.5, 5), WOOD],
    [drum(0.8, 0.25, 0.4, 1.3, 6), "#2f7f5b"],
    [drum(0.58, 0, 1.15, 2.3, 6), "#3f9a63"],
  ],
  maple: [
    [drum(0.16, 0.1, 0, 0.9, 5), WOOD],
    [ball(0.75, 0).translate(0, 1.35, 0), "#f0903c"],
    [ball(0.45, 0).translate(0.5, 1, 0.2), "#f5b548"],
  ],
  rock: [
    [ball(0.55, 0).scale(1, 0.7, 0.85).translate(0, 0.15, 0), "#a7a3b5"],
    [ball(0.28, 0).translate(0.55, 0.08, 0.25), SLATE],
  ],
  flowers: [0, 1, 2, 3, 4].flatMap((i) => {
    const [x, z] = [Math.sin(i * 2.4) * (0.2 + i * 0.1), Math.cos(i * 2.4) * (0.2 + i * 0.1)]
    return [
      [drum(0.12, 0, 0, 0.26, 3).translate(x, 0, z), "#4f9c4a"],
      [gem(0.1).translate(x, 0.28, z), i % 2 ? CREAM : GOLD],
    ]
  }),
  cloud: [
    [ball(1.1).scale(1.3, 0.75, 1), "#b9a8c9", "glows"],
    [ball(0.75).scale(1.3, 0.7, 1).translate(1.4, -0.2, 0.1), "#b9a8c9", "glows"],
    [ball(0.65).scale(1.4, 0.7, 1).translate(-1.4, -0.25, 0.2), "#b9a8c9", "glows"],
  ],
  gate: [
    [ring(1.1, 0.25, Math.PI).scale(1, 1.6, 1.6), IRON],
    [ball(1).scale(0.95, 1.55, 0.1), "#b03cff", "glows"],
  ],
  beacon: [
    [drum(1.25, 1.1, 0, 0.4), SLATE],
    ...[0, 1, 2, 3].map((i) => [
      drum(0.9 - i * 0.09, 0.81 - i * 0.09, 0.4 + i * 0.7, 1.1 + i * 0.7),
      i % 2 ? RED : CREAM,
    ]),
    [drum(0.6, 0.85, 3.15, 3.35), IRON],
    [drum(0.45, 0.45, 3.35, 4), "#ffd45e", "glows"],
    [drum(0.75, 0, 4, 4.7), RED],
  ],
  cannon: towerBase(RED),
  barrel: [
    [ball(0.42), RED],
    [drum(0.2, 0.16, 0, 0.9).rotateX(1.25), IRON],
    [drum(0.22, 0.22, 0.8, 0.98).rotateX(1.25), GOLD],
  ],
  prism: towerBase(BLUE),
  lens: [
    [drum(0.35, 0.12, -0.25, 0), BLUE],
    [ring(0.36, 0.08).translate(0, 0.2, 0), BLUE],
    [gem(0.25).scale(1, 1, 2.6).translate(0, 0.2, 0.1), "#4de1ff", "glows"],
  ],
  relay: [
    [drum(0.62, 0.4, 0, 0.4), STONE],
    [drum(0.28, 0.1, 0.4, 1.6), IRON],
    ...[0.8, 1.2].map((y) => [
      ring(0.7 - y * 0.33, 0.07)
        .rotateX(Math.PI / 2)
        .translate(0, y, 0),
      GOLD,
    ]),
    [gem(0.3).scale(1, 1.4, 1).translate(0, 1.9, 0), "#ffc933", "glows"],
  ],
  shell: [[ball(0.17), IRON]],
  beetle: bug("#8a46d6"),
  brute: [
    ...bug("#c22f5d"),
    [drum(0.1, 0, 0, 0.5, 5).rotateX(0.7).translate(0, 0.45, 0.5), CREAM],
    ...[-0.3, 0].map((z) => [drum(0.1, 0, 0.6, 0.9, 5).translate(0, 0, z), CREAM]),
  ],
  moth: [
    [ball(0.18).scale(1, 1, 2.4), IRON],
    ...mirrored((side) => [
      [
        on(
          `wing${side}`,
          gem(0.42)
            .scale(1, 0.1, 0.8)
            .translate(side * 0.45, 0, 0.12),
        ),
        "#ff8fd0",
      ],
      [
        on(
          `wing${side}`,
          gem(0.28)
            .scale(1, 0.1, 0.9)
            .translate(side * 0.3, 0, -0.3),
        ),
        CREAM,
      ],
    ]),
  ],
}

const coarser = {
  pineMiddle: [
    [drum(0.15, 0.12, 0, 0.4, 3), WOOD],
    [drum(0.8, 0, 0.4, 2.3, 5), "#368c5f"],
  ],
  pineFar: [[new THREE.ConeGeometry(0.85, 2.2, 3, 1, true).translate(0, 1.2, 0), "#368c5f"]],
}

const paint = new THREE.MeshStandardMaterial({ name: "paint", vertexColors: true, roughness: 0.85 })

function painted([geometry, color]) {
  const { count } = geometry.attributes.position
  const colors = Array.from({ length: count }, () => new THREE.Color(color).toArray()).flat()
  return geometry.setAttribute("color", new THREE.Float32BufferAttribute(colors, 3))
}

/** Has all of a part's vertices follow its bone. */
function skinned(geometry, bone) {
  const fill = (item) =>
    Array.from({ length: geometry.attributes.position.count }, () => item).flat()
  return geometry
    .setAttribute("skinIndex", new THREE.Uint8BufferAttribute(fill([bone, 0, 0, 0]), 4))
    .setAttribute("skinWeight", new THREE.Float32BufferAttribute(fill([1, 0, 0, 0]), 4))
}

/** Joins parts into one mesh. It has no normals, which in glTF means flat shading. */
function meshOf(parts, material, rig) {
  const shapes = parts.map(([geometry, color]) => {
    geometry.deleteAttribute("normal").deleteAttribute("uv")
    const shape = painted([mergeVertices(geometry), color])
    return rig ? skinned(shape, rig.indexOf(geometry.userData.bone ?? "body")) : shape
  })
  if (!rig) return new THREE.Mesh(mergeGeometries(shapes), material)
  const mesh = new THREE.SkinnedMesh(mergeGeometries(shapes), material)
  mesh.bind(rig.skeleton, new THREE.Matrix4())
  return mesh
}

const animations = []

function sceneOf(partsByName) {
  const scene = new THREE.Scene()
  for (const [name, parts] of Object.entries(partsByName)) {
    const [plain, glowing] = [parts.filter((part) => !part[2]), parts.filter((part) => part[2])]
    const model = Object.assign(new THREE.Group(), { name })
    const rig = animate(model)
    animations.push(...(rig?.clips ?? []))
    if (plain.length > 0) model.add(meshOf(plain, paint, rig))
    if (glowing.length > 0) {
      const glow = new THREE.MeshStandardMaterial({ color: "#999", emissive: glowing[0][1] })
      model.add(meshOf(glowing, glow, rig))
    }
    scene.add(model)
  }
  return scene
}

const scenes = [sceneOf(models), sceneOf(coarser)]

// The exporter reads its output through a FileReader, which Node lacks.
globalThis.FileReader = class {
  async readAsArrayBuffer(blob) {
    this.result = await blob.arrayBuffer()
    this.onloadend()
  }
}
const glb = await new GLTFExporter().parseAsync(scenes, {
  binary: true,
  animations: [animations, []],
})
writeFileSync(new URL("../src/views/models.glb", import.meta.url), new Uint8Array(glb))
