import { useFrame } from "@react-three/fiber"
import { useDrawnPose } from "@troupe-ecs/react/fiber"
import { useRef } from "react"
import type { Group, Mesh } from "three"
import { Entities } from "../ecs"
import { CREEPS } from "../prefabs"
import { type Creep, creeps } from "../rules/creeps"
import type { Entity } from "../world"
import { Instances } from "./models"

/** The length of the clip "Die". */
const DEATH_TIME = 1

function clip({ model, creep, health }: Entity, isLeaving: boolean) {
  if (!isLeaving) return { name: `${model} Walk`, speed: creep!.speed }
  // One that has reached the beacon skips to the end, and so just shrinks away.
  return { name: `${model} Die`, loop: false, time: health!.now > 0 ? DEATH_TIME : undefined }
}

/** Creeps are instances, and linger to die. Only their health bars are rows. */
export const Creeps = () => (
  <>
    {Array.from(CREEPS.keys(), (name) => (
      <Instances key={name} name={name} clip={clip} linger={DEATH_TIME} />
    ))}
    <Entities in={creeps} as={HealthBar} />
  </>
)

function HealthBar({ entity }: { entity: Creep }) {
  const bar = useRef<Group>(null!)
  const fill = useRef<Mesh>(null!)
  const poseOf = useDrawnPose()
  useFrame(({ camera }) => {
    const share = Math.max(0, entity.health.now / entity.health.full)
    poseOf(entity, bar.current).position.y += bar.current.scale.y * 0.95
    bar.current.quaternion.copy(camera.quaternion)
    bar.current.visible = share < 1
    fill.current.scale.x = share
    fill.current.position.x = (share - 1) * 0.4
  })
  return (
    <group ref={bar} name="health bar" visible={false}>
      <mesh>
        <planeGeometry args={[0.88, 0.17]} />
        <meshBasicMaterial color="#1f2140" />
      </mesh>
      <mesh ref={fill} position-z={0.01}>
        <planeGeometry args={[0.8, 0.1]} />
        <meshBasicMaterial color="#8dff6b" toneMapped={false} />
      </mesh>
    </group>
  )
}
