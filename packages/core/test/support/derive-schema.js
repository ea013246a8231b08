import { withDefaults } from "../../src/components/make.js"
import { registryOf } from "../../src/components/registry.js"
import { createPrefab } from "../../src/prefabs/prefab.js"

/** Makes prefabs as a level does: over a registry with defaults and prefab names of its own. */
export function deriveSchema(schema, defaults) {
  const registry = withDefaults(registryOf(schema), defaults)
  return { prefab: (definition) => createPrefab(registry, definition) }
}
