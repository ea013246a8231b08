// The first look at a tick, one component at a time over a block of slots. A loop this short keeps
// what it needs in registers, and the block is still in the cache for the next component. A scan
// settles only what is common, and leaves the rest to the general path in rows.ts.
import type { Component, Layout } from "../protocol/layout.js"
import { ColumnReader } from "./column-reader.js"
import type { Rows } from "./rows.js"
import type { Slots } from "./slots.js"

/** The slots in a block. */
export const BLOCK = 256
/** The room for one slot in a scan's bytes: four small integers, rounded up to a multiple of 8. */
export const ROOM = 24

/** A scan has encoded a change. */
export const MOVED = 1
/** A scan leaves the slot to the general path. */
export const UNSURE = 2

/** What the scans of one host share. */
export interface Scene {
  readonly layout: Layout
  readonly slots: Slots
  readonly sent: Rows
  /** The slots of the block, rising. */
  readonly block: Int32Array
  /** By a slot's place in the block, what the scans have found: {@link MOVED} and {@link UNSURE}. */
  readonly found: Uint8Array
}

/** Its results are by a slot's place in the block. */
export abstract class Scan {
  readonly component: Component
  readonly columns: ColumnReader
  /** 1 if the general path must decide. */
  readonly unsure = new Uint8Array(BLOCK)
  /** The changes that it has encoded itself, each in its {@link ROOM}, and their lengths. */
  readonly bytes = new DataView(new ArrayBuffer(ROOM * BLOCK))
  readonly lengths = new Uint8Array(BLOCK)
  protected readonly scene: Scene

  constructor(component: Component, scene: Scene) {
    this.component = component
    this.columns = new ColumnReader(component)
    this.scene = scene
  }

  run(count: number): void {
    this.unsure.fill(0)
    this.lengths.fill(0)
    try {
      this.compare(count)
    } catch {
      // A getter has thrown. The general path finds out whose it is.
      this.unsure.fill(1)
      this.scene.found.fill(UNSURE)
    }
  }

  protected abstract compare(count: number): void

  protected doubt(index: number): void {
    this.unsure[index] = 1
    this.scene.found[index] = UNSURE
  }
}
