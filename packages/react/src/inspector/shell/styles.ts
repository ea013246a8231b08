/** The height of a row in a windowed list, in pixels. The styles below say it too. */
export const ROW_HEIGHT = 24

// Sizes are in pixels, since `rem` would follow the page.
export const STYLES = `
:host { display: contents }
:host::before, :host::after { content: none !important }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: #323b52 transparent }
.frame {
  all: initial; position: fixed; right: 0; bottom: 0; z-index: 2147483647; direction: ltr;
  --line: #202637; --dim: #8b95ad; --accent: #5fe3f0; --bad: #ff8095; --raised: #161b29;
  font: 12px/16px ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  color: #dde3f0; color-scheme: dark; -webkit-tap-highlight-color: transparent;
}
.frame::backdrop { display: none }
button, input { font: inherit; color: inherit; margin: 0; padding: 0; border: 0; background: none }
button { cursor: pointer; text-align: left; border-radius: 4px; touch-action: manipulation }
p { margin: 0 }
svg { display: block; flex: none }
:focus { outline: none }
:focus-visible { outline: 1px solid var(--accent); outline-offset: -1px }
.dim { color: var(--dim) }
.fill { flex: 1; min-width: 0 }
.fill, .cut, td { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.empty { padding: 14px 12px; color: var(--dim) }
.scroll { flex: 1; min-height: 0; overflow: hidden auto; overscroll-behavior: contain }
[role=alert] { flex: 1 0 100%; order: 1; padding: 3px 0; color: var(--bad); overflow-wrap: anywhere }

.launcher {
  position: fixed; right: max(12px, env(safe-area-inset-right));
  bottom: max(12px, env(safe-area-inset-bottom)); display: grid; place-items: center;
  width: 36px; height: 36px; border: 1px solid #323b52; border-radius: 10px;
  background: #0b0e17; color: var(--accent); box-shadow: 0 2px 10px #0008;
}
.launcher:hover { border-color: var(--accent) }
.panel {
  position: fixed; inset: 0 0 0 auto; width: 380px; display: flex; flex-direction: column;
  background: #0b0e17; border-left: 1px solid #2a3247; outline: none; overflow: hidden auto;
}
.bar { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0 6px; padding: 7px 8px 7px 12px }
header, [role=tab], .key { user-select: none }
.bar > svg, .id { color: var(--accent) }
.bar > .field { flex: none; width: 54px }
.icon { display: grid; flex: none; place-items: center; width: 24px; height: 24px; color: var(--dim) }
.icon:hover { background: #222a3e; color: #fff }
.icon.lit { color: #ffcf70 }

[role=tablist] { display: flex; flex: none; padding: 0 4px; border-bottom: 1px solid var(--line) }
[role=tab] { padding: 5px 8px 7px; border-radius: 0; color: var(--dim) }
[role=tab]:hover, [role=tab][aria-selected=true] { color: #fff }
[role=tab][aria-selected=true] { box-shadow: 0 -2px var(--accent) inset }
[role=tabpanel] { display: flex; flex: 1; flex-direction: column; min-height: 0 }

.search { flex: 1; min-width: 0; height: 26px; padding: 0 8px; border-radius: 4px; background: var(--raised); appearance: none }
.search::placeholder { color: var(--dim) }
.filter { padding-block: 0; margin-bottom: 4px; background: #5fe3f014 }
[role=listbox] { flex: 2 1 0; min-height: 48px; outline: none; overflow-anchor: none }
.rows { position: relative; overflow: hidden }
[role=option] {
  position: absolute; left: 0; right: 0; height: 24px; display: flex; align-items: center; gap: 8px;
  padding: 0 12px; white-space: nowrap; cursor: pointer; user-select: none;
}
[role=option]:hover { background: var(--raised) }
[role=option][aria-selected=true] { background: #5fe3f01f; box-shadow: 2px 0 var(--accent) inset }
:focus-visible .cursor { outline: 1px solid var(--accent); outline-offset: -1px }
.name { flex: none; max-width: 55% }
.off { text-decoration: line-through; color: var(--dim) }

.details { display: flex; flex: 3 1 0; flex-direction: column; min-height: 96px; border-top: 1px solid #2a3247 }
.details > .bar { padding-block: 4px; background: #111623; border-bottom: 1px solid var(--line) }
.details > .scroll { padding: 4px 0 8px }
.value { display: flex; flex-wrap: wrap; align-items: center; gap: 0 3px; min-height: 26px; padding: 1px 8px 1px var(--indent) }
.nested { padding-right: 54px }
.value:hover { background: #111623 }
.value:not(:hover, :focus-within) .icon:not(.lit) { color: #59637d }
.value > .icon { width: 20px }
.value > [role=alert] { padding-left: 20px }
.key { display: flex; flex: none; align-items: center; min-width: calc(114px - var(--indent)); max-width: 55%; height: 24px }
.key > svg { width: 16px; color: var(--dim) }
.key[aria-expanded=true] > svg { rotate: 90deg }
span.key { padding-left: 16px }
.value > .fill { padding-left: 5px }
.field { display: flex; flex: 1 1 0; min-width: 0; align-items: center; height: 22px; padding-left: 5px; border-radius: 4px; background: var(--raised) }
.field > span { margin-right: 3px; color: var(--dim) }
.field > input { width: 100%; height: 100%; outline: none; text-overflow: clip }
.field:focus-within { box-shadow: 0 0 0 1px var(--accent) inset }
.field:has([aria-invalid=true]) { box-shadow: 0 0 0 1px var(--bad) inset }
[type=checkbox] { display: block; accent-color: var(--accent); outline-offset: 0 }
.number { color: #ffcf70 }
.string { color: #9be8a8 }
.error { color: var(--bad) }
.link { color: #d2a8ff; text-decoration: underline; text-underline-offset: 3px }

table { width: 100%; table-layout: fixed; border-collapse: collapse; font: inherit; color: inherit }
th, td { height: 28px; padding: 0 0 0 12px; text-align: left }
th { font-weight: normal; color: var(--dim); width: 72px }
th:first-child { width: auto }
tr > :last-child { padding: 0 12px 0 0; text-align: right }
tbody td:first-child { background: linear-gradient(90deg, var(--accent), #d2a8ff) 0 24px no-repeat content-box }
td:last-child { color: #ffcf70 }
tfoot { border-top: 1px solid var(--line) }

@media (max-width: 640px) {
  .panel {
    inset: auto 0 0; width: auto; height: 62dvh; padding-bottom: env(safe-area-inset-bottom);
    border: 0; border-top: 1px solid #2a3247; border-radius: 12px 12px 0 0;
  }
  header > .icon { width: 28px; height: 32px }
  .details { flex-grow: 5 }
}
`
