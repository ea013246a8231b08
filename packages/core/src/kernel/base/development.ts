// Node has it and bundlers replace it, but the core is compiled without the types of any runtime.
declare const process: { env: { NODE_ENV?: string } }

/**
 * Whether to run the checks that cost too much for a shipped game. They are on unless `NODE_ENV`
 * is "production", so a page or an engine that has no such setting gets them.
 */
export const DEVELOPMENT: boolean = /* @__PURE__ */ isDevelopment()

function isDevelopment(): boolean {
  // A bundler replaces the whole expression and defines no `process`, so `typeof` cannot tell.
  try {
    return process.env.NODE_ENV !== "production"
  } catch {
    return true
  }
}
