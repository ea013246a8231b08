// Reads what `encodeValue` wrote, in a world without a schema. A program wrote it and no person will
// mend it, so the `Decoder`, which is mostly checks and messages, stays out of such a game's bundle.
import { describe, isObject, TroupeError } from "../kernel/index.js"
import { type Data, set } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import { type Maker, MAKERS, typedArrayOf } from "./makers.js"
import { markerKeyOf, unescapeKey } from "./notation.js"

/** What is not in the notation makes it throw an error that is no `TroupeError`. */
export function decodePlainValue(
  written: any,
  entityOf: (id: number) => object | undefined,
  rules: ValueRules,
): unknown {
  const makers: Record<string, Maker> = MAKERS
  const [root, table]: [unknown, unknown[]] = written?.$graph ?? [written, []]

  function shellOf(data: unknown): any {
    if (!isObject(data)) return undefined
    if (Array.isArray(data)) return []
    const key = markerKeyOf(data)
    return key === undefined ? {} : makers[key]?.shell?.(data, rules)
  }

  function read(data: any, shell = shellOf(data)): any {
    if (!isObject(data)) return data
    const key = markerKeyOf(data)
    if (key === undefined) {
      for (const [name, part] of Object.entries(data)) set(shell, unescapeKey(name)!, read(part))
      return shell
    }
    const body = read((data as Data)[key])
    if (key === "$ref") return entityOf(body)
    if (key === "$shared") return (shared[body] ??= read(table[body]))
    if (key === "$class") {
      const problem = `The class ${describe(body[0])} is unknown. List it in a schema's "classes".`
      throw new TroupeError("UNKNOWN_NAME", problem)
    }
    const Class = typedArrayOf(key)
    return Class ? new Class([...body]) : makers[key]!.make(body, shell, rules)
  }

  // Shared objects may hold one another, so all of them exist before any is filled.
  const shells = table.map(shellOf)
  const shared = [...shells]
  for (const [i, shell] of shells.entries()) if (shell) read(table[i], shell)
  return read(root)
}
