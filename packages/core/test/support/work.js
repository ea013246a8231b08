// Counts work in place of timing it. Import this first: V8 counts only code that it compiles later.
import { Session } from "node:inspector/promises"

const session = new Session()
session.connect()
await session.post("Profiler.enable")
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true })

/** The number of blocks of the core's source that run during `action`, or of one function of it. */
export async function countWork(action, only) {
  await session.post("Profiler.takePreciseCoverage")
  action()
  const { result } = await session.post("Profiler.takePreciseCoverage")
  return result
    .filter(({ url }) => url.includes("/core/src/"))
    .flatMap(({ functions }) => functions)
    .filter(({ functionName }) => only === undefined || functionName === only)
    .flatMap(({ ranges }) => ranges)
    .reduce((sum, range) => sum + range.count, 0)
}
