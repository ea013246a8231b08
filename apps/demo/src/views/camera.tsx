import { PerspectiveCamera } from "@react-three/drei"
import { useFrame, useThree } from "@react-three/fiber"
import { type ReactElement, useEffect, useRef } from "react"
import { MathUtils, Vector3 } from "three"
import { game, ownShips, schedule, title } from "../game"
import { pointer } from "../input/devices"
import { ARENA } from "../rules/entity"
import { clamp } from "../rules/maths"

const FOV = 40
/** The area of the arena that is in view, whatever the shape of the screen. */
const VIEW_AREA = 1250
const CENTRE = { x: 0, y: 0 }
const ray = new Vector3()

export function Camera(): ReactElement {
  const get = useThree((state) => state.get)
  useEffect(() => {
    pointer.toArena = (cursor) => {
      const { camera } = get()
      ray.set(cursor.x, cursor.y, 0).unproject(camera).sub(camera.position)
      ray.multiplyScalar(-camera.position.z / ray.z).add(camera.position)
      return { x: ray.x, y: ray.y }
    }
  }, [get])

  // A game that begins or is loaded opens on its ship, and does not glide there from the last.
  const cut = useRef(false)
  useEffect(() => ownShips.onEntityAdded.subscribe(() => (cut.current = true)), [])

  useFrame(({ camera, size }, delta) => {
    const aspect = size.width / size.height
    const height = Math.sqrt((VIEW_AREA * (size.width < 700 ? 0.7 : 1)) / aspect)
    const { position } = camera
    position.z = height / 2 / Math.tan(MathUtils.degToRad(FOV / 2))

    // A player who is down watches another.
    const ship = ownShips.first ?? game.players.first
    const seen = cut.current ? ship?.position : ship?.view?.position
    const goal = seen ?? (title.state === "stopped" ? position : CENTRE)
    const x = clamp(goal.x, Math.max(0, ARENA.x + 3 - (height * aspect) / 2))
    const y = clamp(goal.y, Math.max(0, ARENA.y + 3 - height / 2))
    if (cut.current) position.set(x, y, position.z)
    cut.current = false
    const shake = ownShips.first?.flash && !schedule.paused ? 0.3 : 0
    position.x = MathUtils.damp(position.x, x, 6, delta) + MathUtils.randFloatSpread(shake)
    position.y = MathUtils.damp(position.y, y, 6, delta) + MathUtils.randFloatSpread(shake)
  })
  return <PerspectiveCamera makeDefault fov={FOV} near={1} position={[0, 0, 40]} />
}
