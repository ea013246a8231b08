import type { World } from "@troupe-ecs/core"
import { type ReactNode, useState } from "react"
import { expectEntity } from "../errors.js"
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
  const [places] = useState(() => new WeakMap<object, Place>())
  return entities.map((entity) => {
    const place = placeOf(places, template.world, entity)
    return <Row key={place.key} item={place} template={template} />
  })
}

/** A row lasts as an entity joins and leaves the world. Its next life gets a new one. */
function placeOf(places: WeakMap<object, Place>, world: World, entity: object): Place {
  expectEntity(entity, 'an item of the prop "in"')
  const id = world.id(entity)
  let place = places.get(entity)
  if (!place || (id !== undefined && id !== (place.life ??= id))) {
    places.set(entity, (place = { key: ++lastKey, entity, low: id, life: id }))
  }
  return place
}
