// Checks all of a save but its component values, and brings an old one up to date.
import { damaged, inSave } from "../codec/decoder.js"
import { TroupeError } from "../kernel/index.js"
import { describe } from "../support/arguments.js"
import { messageOf } from "../support/failures.js"
import {
  ARRAY,
  COUNT,
  FLAG,
  NAMES,
  OBJECT,
  oneOf,
  optional,
  readField,
  readObject,
  TEXT,
} from "../support/json/fields.js"
import { SourceLocation } from "../support/json/location.js"
import { linesOf, readJson } from "../support/json/read-json.js"
import { refuseRepeatedKeys } from "../support/json/repeated-keys.js"
import { suggest } from "../support/suggest.js"
import { copy } from "../values/copy.js"
import { isRecord } from "../values/kinds.js"
import { FORMAT, type Save, VERSION } from "./format.js"
import type { Settings } from "./options.js"

const SAVE = {
  format: oneOf([FORMAT]),
  version: oneOf([1, 2, 3]),
  gameVersion: COUNT,
  components: OBJECT,
  entities: ARRAY,
  shared: optional(ARRAY),
  clock: optional(OBJECT),
}

const ENTITY = {
  id: { wanted: "a whole number", fits: Number.isSafeInteger },
  components: OBJECT,
  prefab: optional(TEXT),
  owner: optional(TEXT),
  key: optional(TEXT),
  rank: optional(COUNT),
  firstId: optional(COUNT),
  dropped: optional(NAMES),
  bySetup: optional(FLAG),
  prefabs: optional(NAMES),
  disabled: optional(FLAG),
  disabledComponents: optional(NAMES),
  outside: optional(FLAG),
}

/** `migrated` says that the entities may now have components which the save does not list. */
export function openSave(input: unknown, settings: Settings): { save: Save; migrated: boolean } {
  const save = check(readJson(input, "the save"))
  // In an older save the last of two equal keys has always counted, as it does in JSON.
  if (typeof input === "string" && save.version >= 3) {
    refuseRepeatedKeys(
      input,
      save,
      new SourceLocation({ ...inSave().source, lineOf: linesOf(input) }),
    )
  }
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
  if (COUNT.fits(save.version) && (save.version as number) > VERSION) {
    const problem = `it has format version ${describe(save.version)}, and this release reads up to ${VERSION}. Update Troupe.`
    throw damaged([], problem, "UNSUPPORTED_VERSION")
  }
  const root = inSave()
  const { components, entities } = readObject(save, root, SAVE)
  const way = oneOf(["data", "encoded"])
  for (const name in components) readField(components[name], root.at("components").at(name), way)
  const list = root.at("entities")
  for (let i = 0; i < entities.length; i++) readObject(entities[i], list.at(i), ENTITY)
  return save as object as Save
}
