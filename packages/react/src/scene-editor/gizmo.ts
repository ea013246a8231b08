import type { RootState } from "@react-three/fiber"
import { Group, type Material, type Mesh, Object3D, type Vector2, Vector3 } from "three"
import { TransformControls } from "three/addons/controls/TransformControls.js"
import { ALL_PARTS, anglesToQuaternion, AS_ANGLES, pose, readPose } from "@troupe-ecs/core/internal"
import type { DrawnPose } from "../fiber/use-drawn-pose.js"
import { labelOf, type Write } from "../inspector/editing/editor.js"
import type { OpenPanel, SceneLink, Tool } from "../inspector/editing/scene-link.js"
import type { Data } from "../inspector/values/properties.js"
import { failureOf } from "../inspector/values/text.js"
import { Marker } from "./marker.js"
import { localOf, type PoseFields, poseFieldsOf } from "./pose-fields.js"

const MODES = { Move: "translate", Turn: "rotate", Scale: "scale" } as const

/** The handles shrink with the canvas. Below this many pixels, a finger could not hit them. */
const LEAST_HEIGHT = 400

/** The selected entity, as one tool sees it. */
interface Subject {
  readonly id: number
  readonly tool: Tool
  readonly fields: PoseFields
}

interface Drag extends Subject {
  /** The handle when the drag began. */
  readonly start: Object3D
  /** By path. An axis that has been written once is held, also where the drag comes back to its start. */
  readonly writes: Map<string, Write>
}

/** The marker and the handles on the selected entity. They move a stand-in, which the entity follows. */
export class Gizmo {
  /** Its space is the one that the entities' poses are in. */
  readonly place: Object3D
  /** It holds what is drawn, at the top of the scene, since three's handles expect no parent to move them. */
  readonly root = new Group()
  readonly #link: SceneLink
  readonly #getState: () => RootState
  readonly #poseOf: (entity: object, out: DrawnPose) => DrawnPose
  readonly #controls: TransformControls
  readonly #marker = new Marker()
  /** The space of a child's parent, and in it, the stand-in. */
  readonly #space = new Object3D()
  readonly #handle = new Object3D()
  #subject: Subject | undefined
  #drag: Drag | undefined

  constructor(
    link: SceneLink,
    place: Object3D,
    getState: () => RootState,
    poseOf: (entity: object, out: DrawnPose) => DrawnPose,
  ) {
    this.#link = link
    this.place = place.add(this.#space.add(this.#handle))
    this.#getState = getState
    this.#poseOf = poseOf
    const { camera, gl } = getState()
    // An element of its own, since `pointer.ts` decides which events it gets.
    const controls = new TransformControls(camera, gl.domElement.ownerDocument.createElement("div"))
    this.#controls = controls
    // Before r169, the controls were their own helper.
    const helper = controls.getHelper?.() ?? (controls as unknown as Object3D)
    this.root.name = "scene editor"
    this.root.visible = false
    this.root.add(helper, this.#marker)
    controls.attach(this.#handle)
    controls.addEventListener("change", () => getState().invalidate())
  }

  get isHeld(): boolean {
    return this.#drag !== undefined
  }

  /** Follows the selected entity, or during a drag, keeps it from moving on. */
  update(): void {
    const { panel, tool } = this.#link.read()
    const { camera, size } = this.#getState()
    const entity = panel?.selected() as Data | undefined
    let top = this.place
    while (top.parent) top = top.parent
    if (this.root.parent !== top) top.add(this.root)

    const drag = this.#drag
    if (drag && (!entity || panel!.editor.game.world.id(entity) !== drag.id)) this.release()
    else if (drag) failureOf(() => write(panel!, drag))

    // What views cannot follow has no place in the scene, and the panel is there to mend it.
    this.root.visible =
      entity?.["position"] != null && !failureOf(() => this.#follow(panel!, entity, tool))
    if (!this.root.visible) return void (this.#subject = undefined)
    this.#controls.camera = camera
    this.#controls.size = Math.max(1, LEAST_HEIGHT / size.height)
    this.#marker.placeAt(this.#handle.getWorldPosition(this.#marker.position), camera)
  }

  hover(point: Vector2): void {
    if (this.#subject) this.#controls.pointerHover(pointerAt(point, -1))
  }

  /** Begins a drag if a handle is at the point, and returns whether one is. */
  grab(point: Vector2): boolean {
    this.release()
    this.#subject = undefined
    this.update()
    // `update` has set it again.
    const subject = this.#subject as Subject | undefined
    if (!subject) return false
    const controls = this.#controls
    this.root.updateMatrixWorld()
    this.hover(point)
    if (controls.axis === null) return false
    // three turns a ring that faces the camera erratically, as in a flat game. "E" follows the pointer.
    if (subject.tool === "Turn" && this.#facesCamera(subject.fields.axes)) controls.axis = "E"
    // The plane that is dragged in depends on the axis, and no frame comes between a touch and its press.
    this.root.updateMatrixWorld()
    controls.pointerDown(pointerAt(point, 0))
    this.#drag = { ...subject, start: this.#handle.clone(), writes: new Map() }
    return true
  }

  drag(point: Vector2): void {
    const { panel } = this.#link.read()
    const drag = this.#drag
    if (!drag || !panel) return
    this.#controls.pointerMove(pointerAt(point, -1))
    const writes = drag.fields.writesFor(this.#handle, drag.start)
    for (const one of writes) drag.writes.set(one[0].join("."), one)
    panel.run(() => write(panel, drag))
  }

  release(): void {
    if (!this.#drag) return
    this.#drag = undefined
    this.#controls.pointerUp(pointerAt({ x: 0, y: 0 }, 0))
    this.#link.read().panel?.editor.steps.endGesture()
  }

  dispose(): void {
    this.release()
    this.#space.removeFromParent()
    this.root.removeFromParent()
    this.root.traverse((object) => {
      const { geometry, material } = object as Partial<Mesh<any, Material>>
      geometry?.dispose()
      material?.dispose()
    })
  }

  /** Whether there is one axis, and the camera looks along it. */
  #facesCamera([axis, other]: PoseFields["axes"]): boolean {
    if (!axis || other) return false
    const direction = new Vector3().setComponent("xyz".indexOf(axis), 1)
    direction.transformDirection(this.#handle.matrixWorld)
    return Math.abs(direction.dot(this.#getState().camera.getWorldDirection(new Vector3()))) > 0.95
  }

  #follow({ editor: { game } }: OpenPanel, entity: Data, tool: Tool): void {
    if (this.#drag) return
    const id = game.world.id(entity)!
    if (this.#subject?.id !== id || this.#subject.tool !== tool) {
      this.#subject = { id, tool, fields: poseFieldsOf(game, entity, tool) }
    }
    this.#place(entity, localOf(game, entity))

    const controls = this.#controls
    const { axes } = this.#subject.fields
    controls.mode = MODES[tool]
    // Only the entity's own axes are sure to be ones that a flat form can hold.
    controls.space = axes.length < 3 && tool === "Turn" ? "local" : "world"
    controls.showX = axes.includes("x")
    controls.showY = axes.includes("y")
    controls.showZ = axes.includes("z")
  }

  /** The parent's space is what leads from `local` to the drawn pose, whichever relation it is by. */
  #place(entity: Data, local: Data | undefined): void {
    const space = this.#space
    const handle = this.#handle
    if (!local) {
      space.position.setScalar(0)
      space.quaternion.identity()
      space.scale.setScalar(1)
      this.#poseOf(entity, handle)
      return
    }
    if (readPose(local, ALL_PARTS) & AS_ANGLES) anglesToQuaternion(pose)
    handle.position.fromArray(pose, 0)
    handle.quaternion.fromArray(pose, 3)
    handle.scale.fromArray(pose, 7)
    this.#poseOf(entity, space)
    space.quaternion.multiply(handle.quaternion.clone().invert())
    const { x, y, z } = space.scale.divide(handle.scale)
    // A scale of 0 says nothing of the parent's.
    space.scale.set(x || 1, y || 1, z || 1)
    space.position.sub(
      handle.position.clone().multiply(space.scale).applyQuaternion(space.quaternion),
    )
  }
}

function write({ editor }: OpenPanel, { id, tool, writes }: Drag): void {
  if (writes.size === 0) return
  editor.steps.inGesture(() => editor.setAll(labelOf(tool, id), id, [...writes.values()]))
}

/** The controls take this, though their types ask for an event. */
function pointerAt({ x, y }: { x: number; y: number }, button: number): PointerEvent {
  return { x, y, button } as PointerEvent
}
