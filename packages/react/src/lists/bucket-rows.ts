import type { Bucket } from "@troupe-ecs/core"
import type { ReactNode } from "react"
import { createElement, memo, useMemo } from "../internal/react.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { useMembership } from "./use-membership.js"
import { type BucketStore, createBucketStore } from "./bucket-store.js"
import { type ListProps, Row, type Template } from "./row.js"
import type { Segment } from "./row-tree.js"
import { useExits } from "./use-exits.js"

/** The rows of a world or a query, as a tree of memoised segments. */
export function BucketRows({ list, linger, template }: ListProps<Bucket>): ReactNode {
  const { exits } = useExits(list, linger)
  const last = useBox<BucketStore>()
  const store = useMemo(() => createBucketStore(list, exits, last.value), [list, exits, last])
  useCommit(last, store)
  const hydrating = useMembership(list, store.subscribe, store.version)
  // oxlint-disable-next-line react/immutability -- only the rows of this same render read it
  template.source.rendering = list
  return createElement(Rows, { item: store.rows(hydrating), template })
}

const Rows = /* @__PURE__ */ memo(function Segment({
  item,
  template,
}: {
  item: Segment
  template: Template
}): ReactNode {
  const rows = item.items.map((item) =>
    createElement<any>(item.items ? Rows : Row, { key: item.key, item, template }),
  )
  // The outer array gives the rows a parent that React does not visit when it skips this memo. If an
  // `<Activity>` hides after an interrupted visit to a parent that has lost a child, React (19.2 and
  // 19.3) forgets all its children but the first, and later shows them twice.
  return [rows]
})
