import { isReplayable, TroupeError } from "../kernel/index.js"
import type { ComponentRegistry } from "../components/registry.js"
import { COMPILED, type PrefabEdits, readSpec } from "./prefab-spec.js"
import { createPool } from "./pool.js"
import { CompiledPrefab } from "./compiled-prefab.js"
import { assemble, expectOverrides, isSimple, makeNew, spawn, spawnUnseen } from "./spawn.js"
import { makeOnce, spawnOnce } from "./stand-ins.js"
import type { Prefab } from "./types.js"

export function createPrefab(
  registry: ComponentRegistry,
  definition: unknown,
  edits?: PrefabEdits,
): Prefab {
  const { world } = registry
  const spec = readSpec(registry, definition, edits)
  const prefab: Prefab = {
    name: spec.name,
    spawn(overrides) {
      if (isReplayable(world)) return spawnOnce(compiled, overrides, makeNew)
      if (isSimple(compiled) && compiled.setups.length === 0)
        return spawnUnseen(compiled, overrides)
      return spawn(compiled, overrides, makeNew)
    },
    build(overrides) {
      expectOverrides(overrides)
      if (!isSimple(compiled)) {
        const message = `The ${spec.label} has children or starts disabled, so it cannot be built outside the world. Use spawn.`
        throw new TroupeError("INVALID_ARGUMENT", message)
      }
      if (isReplayable(world)) {
        const make = () => assemble(compiled, makeNew(compiled, overrides))
        return makeOnce(registry, compiled, make)[0]!.entity
      }
      const entity = makeNew(compiled, overrides)
      compiled.setUp(entity)
      return entity
    },
    pool: (size = 0) => createPool(compiled, size),
  }
  const compiled: CompiledPrefab = new CompiledPrefab(registry, spec, prefab)
  if (spec.name !== undefined) registry.prefabs.set(spec.name, compiled)
  return Object.defineProperty(prefab, COMPILED, { value: compiled })
}
