import { useGLTF } from "@react-three/drei"
import { InstancedEntities, type InstancedEntitiesProps } from "@troupe-ecs/react/fiber"
import { useMemo } from "react"
import { type Material, Mesh } from "three"
import { CREEPS, MODELS } from "../prefabs"
import { type Entity, world } from "../world"
import url from "./models.glb?url"

const byModel = world.with("model", "position").groupBy((e) => e.model)

const attributes = {
  /** The last hit does not show, or a creep would be white for all of its death. */
  flash: (e: Entity) => (e.health && e.health.now > 0 ? e.flash : 0),
  /** A tower is a blueprint until it is built, and so is its turret. */
  unbuilt: (e: Entity) => 1 - ((e.site ?? e.parent?.site)?.progress ?? 1),
}

/** A copy of a lit material that shows the two attributes. */
function withAttributes(original: Material): Material {
  const material = original.clone()
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = `attribute float flash, unbuilt; varying vec2 tint;
      ${shader.vertexShader.replace("void main() {", "$& tint = vec2(flash, unbuilt);")}`
    shader.fragmentShader = `varying vec2 tint;
      ${shader.fragmentShader.replace(
        "#include <opaque_fragment>",
        `outgoingLight = mix(outgoingLight, vec3(0.15, 0.5, 1.0) * (0.8 + 0.5 * normal.y), tint.y * 0.8);
        outgoingLight = mix(outgoingLight, vec3(2.0), tint.x * 0.8);
        $&`,
      )}`
  }
  return material
}

export const useModels = () => useGLTF(url, false, false)

type Props = { name: string } & Pick<InstancedEntitiesProps<Entity>, "clip" | "linger">

/** Draws every entity with this `model`, in one or two calls. */
export function Instances({ name, ...props }: Props) {
  const { nodes, animations } = useModels()
  const original = nodes[name]!
  const model = useMemo(() => {
    const copy = original.clone()
    copy.traverse((part) => {
      if (part instanceof Mesh) part.material = withAttributes(part.material)
    })
    return copy
  }, [original])
  return (
    <InstancedEntities
      in={byModel.get(name)}
      name={name}
      model={model}
      animations={animations}
      attributes={attributes}
      castShadow={name !== "island" && name !== "cloud"}
      receiveShadow
      {...props}
    />
  )
}

/** Draws all that has a `model` and is no creep. */
export const Models = () =>
  MODELS.filter((name) => !CREEPS.has(name)).map((name) => <Instances key={name} name={name} />)
