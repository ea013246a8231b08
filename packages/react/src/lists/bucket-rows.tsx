import type { Bucket } from "@troupe-ecs/core"
import { memo, type ReactNode, useMemo } from "react"
import { useBox, useCommit } from "../internal/use-committed.js"
import { useMembership } from "./use-membership.js"
import { BucketStore } from "./bucket-store.js"
import { Row, type Template } from "./row.js"
import type { Segment } from "./row-tree.js"

export function BucketRows({
  bucket,
  template,
}: {
  bucket: Bucket
  template: Template
}): ReactNode {
  const last = useBox<BucketStore>()
  const feed = useMemo(() => new BucketStore(bucket, last.value), [bucket, last])
  useCommit(last, feed)
  const hydrating = useMembership(bucket, feed.subscribe, feed.version)
  // oxlint-disable-next-line react/immutability -- only the rows of this same render read it
  template.source.bucket = bucket
  return <Rows item={hydrating ? feed.show(hydrating) : feed.rows()} template={template} />
}

const Rows = /* @__PURE__ */ memo(function Segment(props: {
  item: Segment
  template: Template
}): ReactNode {
  const { template } = props
  const rows = props.item.items.map((item) =>
    item.items ? (
      <Rows key={item.key} item={item} template={template} />
    ) : (
      <Row key={item.key} item={item} template={template} />
    ),
  )
  // The outer array gives the rows a parent that React does not visit when it skips this memo. If an
  // `<Activity>` hides after an interrupted visit to a parent that has lost a child, React (19.2 and
  // 19.3) forgets all its children but the first, and later shows them twice.
  return [rows]
})
