import { PerspectiveCamera } from "@react-three/drei"
import { useFrame } from "@react-three/fiber"
import type { ReactElement } from "react"
import { MathUtils, Vector3 } from "three"
import { arena } from "../game"
import { clamp } from "../maths"
import { context, schedule } from "../schedule"
import { cursor } from "../ui/input"
import { ARENA, players, world } from "../world"

const FOV = 40
/** The area of the arena that is in view, whatever the shape of the screen. */
const VIEW_AREA = 1250
const CENTRE = { x: 0, y: 0 }
const followed = world.with("player", "view")
const ray = new Vector3()

export function Camera(): ReactElement {
  useFrame(({ camera, size }, delta) => {
    const aspect = size.width / size.height
    const height = Math.sqrt((VIEW_AREA * (size.width < 700 ? 0.7 : 1)) / aspect)
    const { position } = camera
    position.z = height / 2 / Math.tan(MathUtils.degToRad(FOV / 2))

    const goal = followed.first?.view.position ?? (arena.state === "stopped" ? CENTRE : position)
    const x = clamp(goal.x, Math.max(0, ARENA.x + 3 - (height * aspect) / 2))
    const y = clamp(goal.y, Math.max(0, ARENA.y + 3 - height / 2))
    const shake = players.first?.flash && !schedule.paused ? 0.3 : 0
    position.x = MathUtils.damp(position.x, x, 6, delta) + MathUtils.randFloatSpread(shake)
    position.y = MathUtils.damp(position.y, y, 6, delta) + MathUtils.randFloatSpread(shake)

    // The arena moves under a cursor that rests, so the aim is found anew in each frame.
    camera.updateMatrixWorld()
    ray.set(cursor.x, cursor.y, 0).unproject(camera).sub(position)
    ray.multiplyScalar(-position.z / ray.z).add(position)
    context.input.aim = cursor.aiming ? { x: ray.x, y: ray.y } : undefined
  })
  return <PerspectiveCamera makeDefault fov={FOV} near={1} position={[0, 0, 40]} />
}
