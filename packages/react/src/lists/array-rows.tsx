import { type ReactNode, useInsertionEffect, useLayoutEffect, useState } from "react"
import { expectEntity } from "../internal/checks.js"
import { useRerender } from "../internal/use-store.js"
import { Row, type Template } from "./row.js"

interface Place {
  readonly key: number
  readonly entity: object
  /** The id that the entity had when it got this row. */
  readonly low: number | undefined
  /** The first id that it was seen with, which comes later for one that was about to join. */
  life: number | undefined
}

let lastKey = 0

export function ArrayRows(props: { entities: readonly object[]; template: Template }): ReactNode {
  const { entities, template } = props
  const { world } = template
  const rerender = useRerender()
  const [places] = useState(() => new WeakMap<object, Place>())

  /** A row lasts as an entity joins and leaves the world. Its next life gets a new one. */
  const expire = (entity: object): boolean => {
    const place = places.get(entity)
    const id = world.id(entity)
    return !!place && !!id && id !== (place.life ??= id) && places.delete(entity)
  }
  const check = (entity: object): void => {
    if (expire(entity)) rerender()
  }
  // oxlint-disable-next-line react/exhaustive-deps -- all else that it uses is constant
  useInsertionEffect(() => world.onEntityAdded.subscribe(check), [world])
  useLayoutEffect(() => entities.forEach(check))

  return entities.map((entity) => {
    expectEntity(entity, 'an item of the prop "in"')
    if (expire(entity) || !places.has(entity)) {
      const id = world.id(entity)
      places.set(entity, { key: ++lastKey, entity, low: id, life: id })
    }
    const place = places.get(entity)!
    return <Row key={place.key} item={place} template={template} />
  })
}
