// Checks all of a save but its component values, and brings an old one up to date.
import { describe } from "../support/arguments.js"
import { copy } from "../values/copy.js"
import { isRecord } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import { messageOf } from "../support/failures.js"
import { readJson } from "../support/json/read-json.js"
import { TroupeError } from "../kernel/index.js"
import { suggest } from "../support/suggest.js"
import { damaged } from "../codec/decoder.js"
import { FORMAT, type Save, VERSION } from "./format.js"
import type { Settings } from "./options.js"
import { warnOfText } from "./warnings.js"

/** What each key takes: the test, and the words for it. */
type Rules = Record<string, [fits: (value: unknown) => boolean, wanted: string]>

const isFlag = (value: unknown) => value === undefined || typeof value === "boolean"
const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0
const isNames = (value: unknown) =>
  value === undefined || (Array.isArray(value) && value.every((name) => typeof name === "string"))

const SAVE: Rules = {
  format: [(value) => value === FORMAT, '"troupe-save"'],
  version: [(value) => value === 1 || value === 2 || value === 3, "the number 1, 2 or 3"],
  gameVersion: [isCount, "a whole number"],
  components: [isRecord, 'an object that has "data" or "encoded" for each name'],
  entities: [(value) => Array.isArray(value), "an array"],
  shared: [(value) => value === undefined || Array.isArray(value), "an array"],
  clock: [(value) => value === undefined || isRecord(value), "an object"],
}

const ENTITY: Rules = {
  id: [(value) => Number.isSafeInteger(value), "a whole number"],
  components: [isRecord, "an object"],
  prefab: [(value) => value === undefined || typeof value === "string", "a name"],
  owner: [(value) => value === undefined || typeof value === "string", "a name"],
  key: [(value) => value === undefined || typeof value === "string", "a text"],
  rank: [(value) => value === undefined || isCount(value), "a whole number"],
  dropped: [isNames, "an array of names"],
  firstId: [(value) => value === undefined || isCount(value), "a whole number"],
  bySetup: [isFlag, "true or false"],
  prefabs: [isNames, "an array of names"],
  disabled: [isFlag, "true or false"],
  disabledComponents: [isNames, "an array of names"],
  outside: [isFlag, "true or false"],
}

/** `migrated` says that the entities may now have components which the save does not list. */
export function openSave(input: unknown, settings: Settings): { save: Save; migrated: boolean } {
  const save = check(readJson(input, "the save"))
  if (typeof input === "string") warnOfText(input, save)
  const { gameVersion, migrate } = settings
  if (save.gameVersion === gameVersion) return { save, migrated: false }
  if (save.gameVersion > gameVersion || !migrate) {
    const fix =
      save.gameVersion > gameVersion
        ? 'Open it with a newer game, or pass the right "gameVersion".'
        : 'Pass "migrate" to bring it up to date.'
    const problem = `it is from game version ${save.gameVersion}, and this is ${gameVersion}. ${fix}`
    throw damaged([], problem, "UNSUPPORTED_VERSION")
  }

  const own = typeof input === "string" ? save : copy(save, settings.registry.values)
  try {
    return { save: check(migrate(own) ?? own), migrated: true }
  } catch (cause) {
    const message = `Migrating the save from game version ${save.gameVersion} failed: ${messageOf(cause)}`
    throw new TroupeError("INVALID_SAVE", message, { cause })
  }
}

function check(save: unknown): Save {
  const hasFormat = isRecord(save) && Object.keys(save).some((key) => suggest(key, ["format"]))
  if (!hasFormat || (save.format !== undefined && save.format !== FORMAT)) {
    const found = isRecord(save) ? 'it lacks "format": "troupe-save"' : `it is ${describe(save)}`
    throw damaged([], `${found}. Pass what snapshot returned, or that as JSON text.`)
  }
  // Before the other keys, which a later format may change.
  if (isCount(save.version) && (save.version as number) > VERSION) {
    const problem = `it has format version ${describe(save.version)}, and this release reads up to ${VERSION}. Update Troupe.`
    throw damaged([], problem, "UNSUPPORTED_VERSION")
  }
  checkKeys(save, SAVE, Object.keys(SAVE))
  for (const [name, way] of Object.entries(save.components as Data)) {
    if (way === "data" || way === "encoded") continue
    throw damaged(["components", name], `it is ${describe(way)}. It takes "data" or "encoded".`)
  }
  const [entities, keys] = [save.entities as unknown[], Object.keys(ENTITY)]
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i]
    if (!isRecord(entity))
      throw damaged(["entities", i], `it is ${describe(entity)}. It takes an object.`)
    checkKeys(entity, ENTITY, keys, i)
  }
  return save as object as Save
}

function checkKeys(data: Data, rules: Rules, keys: string[], index?: number): void {
  for (const key in data) {
    if (keys.includes(key)) continue
    const near = suggest(key, keys)
    if (!near && data.version === VERSION) {
      const problem = "the key is unknown. Update Troupe, or if the key is your own, remove it."
      throw damaged(placeOf(key, index), problem, "UNSUPPORTED_VERSION")
    }
    const fix = near || ` The keys are ${keys.join(", ")}.`
    throw damaged(placeOf(key, index), `the key is unknown.${fix}`)
  }
  for (const key of keys) {
    const [value, rule] = [data[key], rules[key]!]
    if (rule[0](value)) continue
    const found = value === undefined ? "missing" : describe(value)
    const quoted = typeof value === "string" && /^(-?\d+|true|false)$/.test(value)
    throw damaged(
      placeOf(key, index),
      `it is ${found}. It takes ${rule[1]}${quoted ? ", without quotes" : ""}.`,
    )
  }
}

function placeOf(key: string, index: number | undefined): PropertyKey[] {
  return index === undefined ? [key] : ["entities", index, key]
}
