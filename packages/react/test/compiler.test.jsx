import { expect, test } from "vitest"

function Greeting({ name }) {
  return <p>{name}</p>
}

test("components are compiled in the project named compiled, and in no other", ({ task }) => {
  // React Compiler keeps its memos in an array named `$`.
  expect(String(Greeting).includes("$[0]")).toBe(task.file.projectName === "compiled")
})
