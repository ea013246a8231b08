// Puts together the message that one client gets in one tick.
import { Writer } from "../protocol/bytes.js"
import { randomIdentity } from "../protocol/hash.js"
import type { Component, Layout } from "../protocol/layout.js"
import { CLASSES, COMMANDED, EVENTS, FLEETING, SNAPSHOT, TICK } from "../protocol/messages.js"
import type { Departure } from "./departures.js"
import type { Events } from "./events.js"
import type { Levels } from "./levels.js"
import { type OwnerWriter, Told } from "./owner-writer.js"
import type { Player } from "./player.js"
import { writeRow } from "./rows.js"
import type { Views } from "./view.js"

/** What writes the parts of a tick. */
export interface Parts {
  readonly layout: Layout
  readonly wantsSights: boolean
  readonly views: Views
  readonly levels: Levels
  readonly owners: OwnerWriter
  readonly events: Events
  readonly classes: ReadonlyMap<Component, string>
}

export class TickWriter {
  readonly #out = new Writer()
  /** Tells a replica that connects again whether the ids that it knows are this host's. */
  readonly #identity = randomIdentity()
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  write(player: Player, tick: number): Uint8Array {
    const out = this.#out
    const { layout, wantsSights, views, levels, owners, events, classes } = this.#parts
    const { inputs, needsSnapshot, levelsHeard } = player.session
    out.length = 0
    out.uints(needsSnapshot ? SNAPSHOT : TICK, inputs.applied, inputs.size, inputs.surplus)
    if (needsSnapshot) {
      out.uints(this.#identity, tick, Number(wantsSights), levelsHeard)
      player.told = new Told()
      levels.writeRosters(out, player.session.levels)
      views.writeSnapshot(out, player.view, levels.standingFor(player.session.levels))
    } else views.writeChanges(out, player.view)

    const told = player.told!
    owners.write(out, player, told)

    const fleeting = new Set<Departure>()
    const deliveries = events.take(player, fleeting)
    if (fleeting.size > 0) {
      out.uint(FLEETING)
      for (const { id, rows } of fleeting) {
        out.uint(id)
        writeRow(out, layout, rows!, 0)
      }
      out.uint(0)
    }
    owners.writeSpawns(out, player, tick, fleeting)
    if (player.commanded !== told.commanded)
      out.uints(COMMANDED, (told.commanded = player.commanded))
    if (deliveries.length > 0) {
      out.uint(EVENTS)
      for (const { event, audience } of deliveries) {
        out.uint(2 * event.layout.index + (audience === "emitter" ? 2 : 1))
        out.copy(event.bytes!)
      }
      out.uint(0)
    }
    if (told.classes !== classes.size) {
      told.classes = classes.size
      out.uint(CLASSES)
      for (const [{ code }, name] of classes) {
        out.uint(code)
        out.text(name)
      }
      out.uint(0)
    }
    return out.take()
  }
}
