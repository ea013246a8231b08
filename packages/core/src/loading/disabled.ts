// What is disabled of an entity, as a value that can be saved, compared and put back.
import { disabledNamesOf, isEnabled, type Key, recordOf, type World } from "../kernel/index.js"

export interface DisabledState {
  readonly disabled: boolean
  readonly disabledNames: readonly Key[]
}

export function readDisabled(world: World, entity: object): DisabledState {
  const record = recordOf(world, entity)
  const disabledNames = disabledNamesOf(world, record?.disabledMask)
  return { disabled: !!record && !isEnabled(record), disabledNames }
}

export function isSameDisabled(a: DisabledState, b: DisabledState): boolean {
  return (
    a.disabled === b.disabled &&
    a.disabledNames.length === b.disabledNames.length &&
    a.disabledNames.every((key) => b.disabledNames.includes(key))
  )
}

/** As much of a state as `add` and `reinsert` take. `setDisabled` does the rest. */
export function disabledOption(state: DisabledState): { disabled: true | readonly Key[] } {
  return { disabled: state.disabled || state.disabledNames }
}

/** Toggles what differs from `state`. */
export function setDisabled(world: World, entity: object, state: DisabledState): void {
  const now = readDisabled(world, entity)
  for (const key of now.disabledNames) {
    if (!state.disabledNames.includes(key)) world.enableComponent(entity, key)
  }
  for (const key of state.disabledNames) world.disableComponent(entity, key)
  if (now.disabled !== state.disabled) world[state.disabled ? "disable" : "enable"](entity)
}
