// A level as it stands, as documents.
import { markerKeyOf } from "../codec/notation.js"
import { isRecord } from "../values/kinds.js"
import { type Data, get } from "../values/properties.js"
import type { Population } from "../documents/build/builder.js"
import type { Plan } from "../documents/parse/plan.js"
import { copyJson, TOP } from "../documents/parse/document.js"
import { NEWEST_VERSION } from "../documents/parse/markers.js"
import { record } from "../documents/parse/values.js"
import { LevelWriter } from "./level-writer.js"

/** One for each of the plan's. New entities go to the last. A level that has not started is as written. */
export function exportDocuments(
  plan: Plan,
  population: Population | undefined,
  level: string,
): Data[] {
  if (!population) return plan.documents.map(({ json }) => copyJson(json))
  const writer = new LevelWriter(population, level)
  const prefabs = plan.documents.map(({ json }) => {
    const all = json.prefabs as Data | undefined
    return all && record(Object.keys(all), (name) => writer.repeat(all[name] as Data))
  })
  const { listed, added } = writer.write()
  let end = 0
  return plan.documents.map(({ json }, index) => {
    const kept = listed
      .slice(end, (end += json.entities?.length ?? 0))
      .filter((entity) => entity !== undefined)
    const entities = index === prefabs.length - 1 ? kept.concat(added) : kept
    const document = record(new Set([...Object.keys(json), "entities"]), (key) => {
      if (key === "entities") return json.entities || entities.length > 0 ? entities : undefined
      return key === "prefabs" ? prefabs[index] : copyJson(json[key])
    })
    return { ...document, version: NEWEST_VERSION }
  })
}

/** The one document that makes the same level as these together. */
export function joinDocuments(documents: Data[]): Data {
  if (documents.length === 1) return documents[0]!
  return record(Object.keys(TOP), (key) => {
    const parts = documents.map((document) => document[key]).filter((part) => part !== undefined)
    if (parts.length === 0) return undefined
    if (key === "version") return Math.max(...(parts as number[]))
    if (key === "entities") return parts.flat()
    if (key === "systems") return [...new Set(parts.flat())]
    if (key === "defaults") return (parts as Data[]).reduce(mergeEach)
    if (!isRecord(parts[0])) return parts.at(-1)
    return Object.fromEntries((parts as Data[]).flatMap((part) => Object.entries(part)))
  })
}

function mergeEach(base: Data, over: Data): Data {
  const isFields = (json: unknown): json is Data => isRecord(json) && !markerKeyOf(json)
  return record(new Set([...Object.keys(base), ...Object.keys(over)]), (key) => {
    const under = get(base, key)
    const value = get(over, key)
    if (isFields(under) && isFields(value)) return mergeEach(under, value)
    return value === undefined ? under : value
  })
}
