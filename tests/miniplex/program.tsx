// A small game written for miniplex. The test also runs it with only these two imports changed.
import { Bucket, Query, type Strict, type With, type Without, World } from "miniplex"
import {
  createReactAPI,
  type EntityChildren,
  useEntities,
  useOnEntityAdded,
  useOnEntityRemoved,
} from "miniplex-react"
import { act, createRef } from "react"
import { createRoot } from "react-dom/client"

type Thing = {
  name: string
  position?: { x: number }
  velocity?: { x: number }
  health?: number
  frozen?: true
  element?: HTMLElement
}

const names = (things: Iterable<{ name: string }>) =>
  [...things]
    .map(({ name }) => name)
    .sort()
    .join(" ")

function move({ position, velocity }: Strict<With<Thing, "position" | "velocity">>) {
  position.x += velocity.x
}

export function simulate() {
  const log: string[] = []
  const world = new World<Thing>()
  const moving = world.with("position", "velocity").without("frozen")
  const living: Query<With<Thing, "health">> = world.with("health")
  const dying = living.where(({ health }) => health <= 0)
  const thawed: Bucket<Without<Thing, "frozen">> = world.without("frozen")
  const placed = world.where((e): e is With<Thing, "position"> => e.position !== undefined)

  const stop = moving.onEntityAdded.subscribe(({ name }) => log.push(`${name} starts`))
  moving.onEntityRemoved.subscribe((e) => log.push(`${e.name} stops at speed ${e.velocity.x}`))

  const orc = world.add({ name: "orc", position: { x: 0 }, velocity: { x: 2 }, health: 2 })
  const elf = world.add({ name: "elf", position: { x: 9 }, health: 5 })
  world.add({ name: "ghost" })
  world.addComponent(elf, "velocity", { x: -1 })
  world.addComponent(elf, "velocity", { x: 100 })
  for (const thing of moving) move(thing)
  log.push(`orc at ${orc.position.x}, elf at ${elf.position.x}, first ${moving.first?.name}`)

  stop()
  world.update(orc, { frozen: true })
  log.push(`thawed: ${names(thawed)}`)
  world.removeComponent(orc, "frozen")
  world.removeComponent(elf, "velocity")
  log.push(`moving: ${names(moving.entities)}; placed: ${names(placed)}`)

  world.update(orc, "health", 1)
  world.update(orc, (e) => ({ health: e.health! - 1 }))
  log.push(`dying: ${names(dying)}`)
  elf.health = 0
  world.reindex(elf)
  log.push(`dying: ${names(dying)}`)

  const { version } = dying
  log.push(`by id: ${world.entity(world.id(elf)!)?.name}`)
  for (const thing of dying) world.remove(thing)
  log.push(`left: ${names(world)}; has orc: ${world.has(orc)}; changed: ${dying.version > version}`)
  log.push(
    `one query: ${world.with("health") === living && living instanceof Query && world instanceof Bucket}`,
  )
  world.clear()
  log.push(`size: ${world.size}`)
  return log
}

export function render(container: HTMLElement) {
  const log: string[] = []
  const { world, Entity, Entities, Component, useCurrentEntity } = createReactAPI(
    new World<Thing>(),
  )
  const living = world.with("health")
  const hero = createRef<Thing>()
  const row: EntityChildren<With<Thing, "health">> = ({ name }) => <li>{name}</li>
  const enter = ({ name }: Thing) => log.push(`${name} enters`)
  const leave = ({ name }: Thing) => log.push(`${name} leaves`)

  const Name = () => <i>{useCurrentEntity().name}</i>

  function Hud() {
    useOnEntityAdded(living, enter)
    useOnEntityRemoved(living, leave)
    const things = useEntities(living)
    return <p>{`${things.size} alive: ${names(things)}`}</p>
  }

  const Hero = ({ health }: { health: number }) => (
    <Entity ref={hero}>
      <Component name="name" data="hero" />
      <Component name="health" data={health} />
      <Component name="element">
        <b />
      </Component>
    </Entity>
  )

  const Game = ({ health, guest }: { health?: number; guest?: Thing }) => (
    <>
      <Hud />
      <Entities in={living}>{row}</Entities>
      {health !== undefined && <Hero health={health} />}
      {guest && (
        <Entity entity={guest}>
          <Name />
        </Entity>
      )}
    </>
  )

  const root = createRoot(container)
  const step = (change: () => unknown) => {
    act(() => void change())
    log.push(container.innerHTML)
  }
  step(() => root.render(<Game />))
  step(() => world.add({ name: "orc", health: 1 }))
  step(() => root.render(<Game health={3} />))
  step(() => root.render(<Game health={2} guest={{ name: "bard" }} />))
  log.push(`hero: ${hero.current?.health}, ${hero.current?.element?.tagName}; all: ${names(world)}`)
  step(() => world.remove(living.first!))
  step(() => root.unmount())
  log.push(`size: ${world.size}`)
  return log
}
