// React's server components hand over a large element as a lazy node, in the element's own place.
import { createRef, lazy, Suspense } from "react"
import { renderToString } from "react-dom/server"
import { expect, test } from "vitest"
import { change, gate, mount, refusal, setUp } from "../support/index.jsx"

const loaded = (node) => lazy(() => ({ then: (resolve) => resolve({ default: node }) }))

test("<Component>, <Entity> and <Entities> render one on the server", () => {
  const { world, Entity, Entities, Component } = setUp([{}])
  const html = renderToString(
    <>
      <Entity>{loaded(<Component name="label">{loaded(<p>a</p>)}</Component>)}</Entity>
      <Entities in={world}>{loaded(<b>b</b>)}</Entities>
      <Entities in={[{}]} as={loaded(() => "c")} />
    </>,
  )
  expect(html).toBe("<p>a</p><b>b</b>c")
})

test("the entity waits for a child that is on its way, and joins with its ref", async () => {
  const { world, Entity, Component } = setUp()
  const { promise, open } = gate()
  const own = createRef()
  const child = lazy(() => promise.then(() => ({ default: <p ref={own}>here</p> })))
  const view = await mount(
    <Suspense fallback="loading">
      <Entity>
        <Component name="label">{child}</Component>
      </Entity>
    </Suspense>,
  )
  expect([view.text(), world.size]).toEqual(["loading", 0])
  await change(open)
  expect([world.first.label.textContent, own.current.textContent]).toEqual(["here", "here"])
})

test("one that turns out to be text is refused as text is", async () => {
  const { Entity, Component } = setUp()
  const message = await refusal(
    <Entity>
      <Component name="label">{loaded("text")}</Component>
    </Entity>,
  )
  expect(message).toMatch(/^INVALID_ARGUMENT: Got "text" .*one element/)
})
