// The checks on how props and arguments are written. Like React's own, they run in development, where
// the first render meets them, and a production build leaves them out.
import { TroupeError, type World } from "@troupe-ecs/core"
import { expectFunction, expectWorld, isObject, mountedIn, wrong } from "@troupe-ecs/core/internal"
import { isValidElement, useLayoutEffect } from "react"
import { childOf } from "./components/component.js"
import { useEntities } from "./hooks/use-entities.js"
import { expectEntity, expectLiveList } from "./internal/checks.js"
import type { ReactAPI } from "./react-api.js"

/** The longest that a timer can wait is 24 days. */
const MAX_LINGER = 1e6

/** The same components and hooks, each of which checks what it is given first. */
export function withPropChecks(api: ReactAPI<any>): ReactAPI<any> {
  expectWorld(api.world)
  return {
    ...api,
    useEntities,
    Entity(props: any) {
      if (props.entity !== undefined) expectEntity(props.entity, 'the prop "entity" of <Entity>')
      expectSaveAs(props.saveAs, "<Entity>")
      const element = api.Entity(props)
      useOwnerCheck(api.world, props)
      return element
    },
    Entities(props: any) {
      checkEntities(props)
      return api.Entities(props)
    },
    Component(props: any) {
      checkComponent(props)
      return api.Component(props)
    },
    useEntityValue(entity, select, isEqual) {
      if (entity != null) expectEntity(entity, "the entity of useEntityValue")
      expectFunction(select, "the selector of useEntityValue")
      if (isEqual !== undefined) expectFunction(isEqual, "the comparison of useEntityValue")
      return api.useEntityValue(entity, select, isEqual)
    },
    useSpawn(factory, options) {
      checkSpawn("useSpawn", factory, options)
      return api.useSpawn(() => expectUnborn(api.world, factory()), options)
    },
    useSpawnMany(count, factory, options) {
      if (!Number.isInteger(count) || count < 0) {
        throw wrong("the count of useSpawnMany", count, "a whole number")
      }
      checkSpawn("useSpawnMany", factory, options)
      return api.useSpawnMany(count, (index) => expectUnborn(api.world, factory(index)), options)
    },
  }
}

/** It runs after the effect in which the `<Entity>` adds its entity, if that is for it to do. */
function useOwnerCheck(
  world: World,
  { entity, saveAs }: { entity?: object; saveAs?: string },
): void {
  useLayoutEffect(() => {
    if (!entity || saveAs === undefined) return
    if (mountedIn(world).entities.get(entity)?.owner.saveAs === saveAs) return
    const message = `<Entity saveAs="${saveAs}"> only provides its entity, which something else has added. Leave the adding to it, or remove "saveAs".`
    throw new TroupeError("CONFLICTING_PROPS", message)
  }, [world, entity, saveAs])
}

function checkEntities({
  in: list,
  options,
}: {
  in: unknown
  options?: { linger?: unknown }
}): void {
  if (Array.isArray(list)) {
    for (const item of list) expectEntity(item, 'an item of the prop "in" of <Entities>')
  } else {
    const wanted = "a world, a query, a sorted list or an array"
    expectLiveList(list, 'the prop "in" of <Entities>', wanted)
  }
  expectOnly("linger", options ?? {}, 'the reserved prop "options" of <Entities>')
  const { linger = 0 } = options ?? {}
  if (typeof linger === "number" && linger >= 0 && linger <= MAX_LINGER) return
  throw wrong('the option "linger" of <Entities>', linger, "a number of seconds")
}

function checkComponent({ name, data, initial, children }: Record<string, any>): void {
  const child = childOf(children)
  const label = `<Component name="${String(name)}">`
  if ([data, initial, child].filter((source) => source !== undefined).length > 1) {
    const message = `${label} has more than one of "data", "initial" and a child. Keep one.`
    throw new TroupeError("CONFLICTING_PROPS", message)
  }
  // The types that are symbols, such as Fragment, Suspense and Activity, pass no ref on.
  if (child && (!isValidElement(child) || typeof child.type === "symbol")) {
    throw wrong(`the child of ${label}`, child, "one element that takes a ref")
  }
}

function checkSpawn(hook: string, factory: unknown, options?: { saveAs?: unknown }): void {
  expectFunction(factory, `the factory of ${hook}`)
  if (options !== undefined) expectOnly("saveAs", options, `the options of ${hook}`)
  expectSaveAs(options?.saveAs, hook)
}

function expectUnborn<E extends object>(world: World, entity: E): E {
  expectEntity(entity, "what the factory of useSpawn returned")
  if (!world.has(entity) || mountedIn(world).entities.has(entity)) return entity
  const message =
    "The factory of useSpawn returned an entity that is in the world: leave the adding to useSpawn."
  throw new TroupeError("INVALID_ARGUMENT", message)
}

function expectOnly(name: string, options: unknown, role: string): void {
  if (isObject(options) && Object.keys(options).every((key) => key === name)) return
  throw wrong(role, options, `only { ${name} }`)
}

function expectSaveAs(saveAs: unknown, owner: string): void {
  if (saveAs === undefined || (typeof saveAs === "string" && saveAs !== "")) return
  throw wrong(`"saveAs" of ${owner}`, saveAs, "a name")
}
