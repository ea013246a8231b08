import type { World } from "@troupe-ecs/core"
import {
  type ReactElement,
  type Ref,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useState,
} from "react"
import { expectEntity } from "../internal/checks.js"
import { isSpawned } from "../hooks/use-spawn.js"
import { joining, Ownership } from "../ownership/ownership.js"
import { useMountLifetime } from "../ownership/mount-lifetime.js"
import { ScopeContext, scopeOf } from "../internal/scope.js"
import { type EntityChildren, useProvider } from "../internal/use-provider.js"

interface Props {
  entity?: object | undefined
  ref?: Ref<object> | undefined
  children?: EntityChildren<object>
}

/** For each `entity` prop, the life that the unmounting of its `<Entity>` ended. */
const handedBack = /* @__PURE__ */ new WeakMap<object, number | undefined>()

/** An `<Entity>`'s hold on one object. It is made in the render that first shows that object. */
class Custody extends Ownership {
  readonly #world: World
  readonly #entity: object
  readonly #given: boolean
  readonly #seen: number | undefined
  #decided: boolean

  constructor(world: World, entity: object, given: boolean, answeredFor: boolean) {
    super()
    this.#world = world
    this.#entity = entity
    this.#given = given
    this.#seen = world.id(entity)
    this.#decided = answeredFor
    if (!answeredFor && this.#seen === undefined) joining.add(entity)
  }

  begin(): void {
    if (this.#decided) return
    this.#decided = true
    // One that the game removed since the render stays removed. One that an `<Entity>` let go of,
    // because its key changed, passes to this one.
    if (this.#seen === undefined || this.#seen === handedBack.get(this.#entity)) {
      this.hold(this.#world, [this.#entity])
    }
  }

  protected override dismiss(world: World, entity: object): void {
    if (this.#given) handedBack.set(entity, world.id(entity))
    super.dismiss(world, entity)
  }
}

export function useEntityElement(world: World, props: Props): ReactElement {
  const outer = useContext(ScopeContext)
  const [own] = useState({})
  const { entity = own, ref, children } = props
  expectEntity(entity, 'the prop "entity"')
  const provider = scopeOf(outer, world, entity)
  const answeredFor = !!provider || isSpawned(world, entity)

  const custody = useMemo(
    () => new Custody(world, entity, entity !== own, answeredFor),
    // oxlint-disable-next-line react/exhaustive-deps -- who owns an entity is settled once
    [world, entity],
  )
  useMountLifetime(custody)
  // The effects of the children come first, so the entity joins with their components on it (R2).
  useLayoutEffect(() => custody.begin(), [custody])
  useImperativeHandle(ref, () => entity, [entity])

  return useProvider(world, entity, provider?.id, outer, children)
}
