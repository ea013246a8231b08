import { World } from "@troupe-ecs/core"
import { type ClipOptions, InstancedEntities } from "@troupe-ecs/react/fiber"
import type { AnimationClip, Group } from "three"

declare const gltf: { scene: Group; animations: AnimationClip[] }

const foxes = new World<{ speed?: number }>().with("speed")
const die: ClipOptions = { name: "Die", loop: false }

export const elements = [
  <InstancedEntities
    in={foxes}
    model={gltf.scene}
    animations={gltf.animations}
    clip={(fox, isLeaving) => (isLeaving ? die : fox.speed > 2 ? "Run" : undefined)}
    fade={0.1}
    linger={1}
    poll={false}
    frustumCulled={false}
  />,
  // @ts-expect-error: a clip is chosen for each entity
  <InstancedEntities in={foxes} clip="Walk" />,
  // @ts-expect-error: a fox has no such component
  <InstancedEntities in={foxes} clip={(fox) => fox.gait} />,
  // @ts-expect-error: a clip needs a name
  <InstancedEntities in={foxes} clip={() => ({ loop: false })} />,
]
