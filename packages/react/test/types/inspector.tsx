import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import { useState } from "react"
import { Inspector } from "../../src/inspector/index.js"
import { SceneEditor } from "../../src/scene-editor/index.js"

type Entity = { health?: number; name?: string; parent?: Entity }

const world = new World<Entity>()
const schedule = createSchedule(world, { context: { seed: 1 } })
const hierarchy = defineRelation(world, "parent")
const schema = createSchema(world, { health: { defaults: 3 } }, { hierarchy })
const level = createLevel(schema, { version: 1 })
const history = createHistory(world, { schema, schedule })
const ship = world.add({ health: 3 })

function Controlled() {
  const [selected, setSelected] = useState<Entity | null>(null)
  const [open, setOpen] = useState(false)
  return (
    <Inspector
      {...{ world, schedule, selected, open }}
      onSelect={setSelected}
      onOpenChange={setOpen}
    />
  )
}

const accepted = [
  <Inspector key="editor" {...{ world, schema, hierarchy, level, history }} recordSeconds={5} />,
  <Inspector key="bare" world={world} schedule={false} schema={false} level={false} />,
  <SceneEditor key="scene" world={world} />,
  <Inspector key="least" world={new World()} />,
  <Inspector key="absent" world={world} schedule={undefined} selected={undefined} defaultOpen />,
  <Inspector key="narrow" world={world} selected={ship} onSelect={(entity) => entity?.name} />,
]

// @ts-expect-error a query is not a world
const query = <Inspector world={world.with("health")} />
// @ts-expect-error the selection is an entity, not an id
const id = <Inspector world={world} selected={1} />
// @ts-expect-error the listener also hears null
const strict = <Inspector world={world} onSelect={(entity: Entity) => entity} />
// @ts-expect-error the entity has the world's type
const misspelt = <Inspector world={world} onSelect={(entity) => entity?.helth} />
