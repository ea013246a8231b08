// Sizes are in pixels, since `rem` would follow the page. A windowed list reads `--row`.
export const STYLES = `
:host { display: contents }
:host::before, :host::after { content: none !important }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: #323b52 transparent }
.frame {
  all: initial; position: fixed; right: 0; bottom: 0; z-index: 2147483647; direction: ltr;
  --line: #202637; --dim: #8b95ad; --accent: #5fe3f0; --bad: #ff8095; --raised: #161b29;
  --row: 24px; --target: 24px; --input: 22px; --gap: 3px;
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
.fill, .cut { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.wrap { flex: 1; min-width: 0 }
.wrap, .key, td { white-space: normal; overflow-wrap: anywhere }
.badge { flex: none; padding: 0 5px; border-radius: 8px; background: #222a3e; color: var(--dim); font-size: 10px }
.badge.bad { margin-left: 6px; background: var(--bad); color: #0b0e17 }
::placeholder { color: var(--dim) }
.empty { padding: 14px 12px; color: var(--dim) }
.scroll { flex: 1; min-height: 0; overflow: hidden auto; overscroll-behavior: contain }
[role=alert] { flex: 1 0 100%; order: 1; padding: 3px 0; color: var(--bad); overflow-wrap: anywhere }

.launcher {
  position: fixed; right: max(12px, env(safe-area-inset-right));
  bottom: max(12px, env(safe-area-inset-bottom)); display: grid; place-items: center;
  width: 36px; height: 36px; border: 1px solid #323b52; border-radius: 10px;
  background: #0b0e17; color: var(--accent); box-shadow: 0 2px 10px #0008;
}
.panel {
  position: fixed; inset: 0 0 0 auto; width: 380px; display: flex; flex-direction: column;
  background: #0b0e17; border-left: 1px solid #2a3247; outline: none; overflow: hidden auto;
  padding: 0 env(safe-area-inset-right) env(safe-area-inset-bottom) 0;
}
.bar { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0 6px; padding: 7px 8px 7px 12px }
header, [role=tab], .key { user-select: none }
.bar > svg, .id { color: var(--accent) }
.bar > .field { flex: none; width: 54px }
.icon { display: grid; flex: none; place-items: center; width: var(--target); height: var(--target); color: var(--dim) }
.icon.lit { color: #ffcf70 }
.icon[aria-disabled=true] { opacity: .35; cursor: default }

.tabs { display: flex; flex: none; flex-wrap: wrap; align-items: center; padding: 0 8px 0 4px; column-gap: 6px; border-bottom: 1px solid var(--line) }
[role=tablist] { display: flex; flex: 1 0 auto }
[role=tab] { padding: 5px 8px 7px; border-radius: 0; color: var(--dim) }
[role=tab]:hover, [role=tab][aria-selected=true] { color: #fff }
[role=tab][aria-selected=true] { box-shadow: 0 -2px var(--accent) inset }
[role=tabpanel] { display: flex; flex: 1; flex-direction: column; min-height: 0 }

.finder { display: flex; flex: 2 1 32px; flex-direction: column; min-height: 96px }
.finder:has(.picker) { flex-basis: 160px }
.search { flex: 1; min-width: 0; height: calc(var(--input) + 4px); padding: 0 8px; border-radius: 4px; background: var(--raised); appearance: none }
.filter { padding-block: 2px; margin-bottom: 4px; background: #5fe3f014 }
.list { min-height: 24px; outline: none; overflow-anchor: none }
.rows { position: relative; overflow: hidden }
.row {
  min-height: var(--row); display: flex; align-items: center; gap: 8px;
  padding: 0 12px; white-space: nowrap; cursor: pointer; user-select: none;
}
.rows > .row { position: absolute; left: 0; right: 0 }
.queries { padding-top: 4px }
.queries > .row { gap: 12px; padding-block: 5px; border-bottom: 1px solid #151a28 }
.expander { display: grid; flex: none; place-items: center; width: var(--target); height: var(--row); margin-right: -8px; color: var(--dim) }
[role=treeitem] { padding-left: 2px }
.row[aria-selected=true] { background: #5fe3f01f; box-shadow: 2px 0 var(--accent) inset }
:focus-visible .cursor { outline: 1px solid var(--accent); outline-offset: -1px }
.name { flex: none; max-width: 55% }
.off { text-decoration: line-through; color: var(--dim) }

.details { display: flex; flex: 3 1 0; flex-direction: column; min-height: 96px; border-top: 1px solid #2a3247 }
.details > .bar { padding-block: 4px; background: #111623; border-bottom: 1px solid var(--line) }
.subject > span { margin-right: 6px }
.details > .scroll { padding: 4px 0 8px }
.value { display: flex; flex-wrap: wrap; align-items: center; gap: 0 var(--gap); min-height: calc(var(--target) + 2px); padding: 1px 8px 1px var(--indent) }
.nested { padding-right: calc(8px + 2 * (var(--target) + var(--gap))) }
.value > [role=alert] { padding-left: 20px }
.key { display: flex; flex: none; align-items: center; min-width: calc(114px - var(--indent)); max-width: 45%; min-height: var(--target) }
.key > svg { width: 16px; color: var(--dim) }
.key[aria-expanded=true] > svg, [aria-expanded=true] > .expander > svg { rotate: 90deg }
span.key { padding-left: 16px }
.value > .fill { padding-left: 5px }
.axes { display: flex; flex: 1 1 0; flex-wrap: wrap; gap: 3px; min-width: 0 }
.axes:has(> label:nth-of-type(4)) > .field { flex-basis: 40% }
.check { display: flex; align-items: center; height: var(--target) }
.field { display: flex; flex: 1 1 0; min-width: 0; align-items: center; height: var(--input); padding-left: 5px; border-radius: 4px; background: var(--raised) }
.field > span { margin-right: 3px; color: var(--dim) }
.field > input { width: 100%; height: 100%; outline: none; text-overflow: ellipsis }
.field:focus-within { box-shadow: 0 0 0 1px var(--accent) inset }
.field:has([aria-invalid=true]) { box-shadow: 0 0 0 1px var(--bad) inset }
[type=checkbox] { display: block; accent-color: var(--accent); outline-offset: 0 }
.number { color: #ffcf70 }
.string { color: #9be8a8 }
.error { color: var(--bad) }
.link { color: #d2a8ff; text-decoration: underline; text-underline-offset: 3px }

.icon[aria-expanded=true] { background: #5fe3f01f; color: var(--accent) }
.picker { flex: none; margin-bottom: 4px; border-block: 1px solid var(--line); background: #111623 }
.details .picker { margin-top: -4px; border-top: 0 }
.picker .search { background: #1c2234 }
.choices { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; max-height: calc(4 * var(--target)); padding: 0 12px 8px; overflow-y: auto }
.choice { min-width: var(--target); min-height: var(--target); padding: 0 8px; background: #222a3e; overflow-wrap: anywhere; text-align: center }
.chosen { background: #5fe3f026; color: var(--accent) }

.timeline { padding: 5px 12px 5px 7px; border-top: 1px solid #2a3247; background: #111623 }
.timeline > input { flex: 1; min-width: 0; height: var(--target); accent-color: var(--accent); cursor: ew-resize; touch-action: none }
.time { min-width: 8ch; text-align: right; white-space: nowrap }
.timeline > .icon.record { color: var(--bad) }
.record path { fill: currentColor }
.recording::after { content: ""; position: absolute; top: -3px; right: -3px; width: 10px; height: 10px; border-radius: 50%; background: var(--bad) }

table { width: 100%; table-layout: fixed; border-collapse: collapse; font: inherit; color: inherit }
th, td { height: 28px; padding: 4px 0 4px 12px; text-align: left }
th { font-weight: normal; color: var(--dim); width: 72px }
th:first-child { width: auto }
tr > :last-child { padding: 4px 12px 4px 0; text-align: right }
tbody td:first-child { background: linear-gradient(90deg, var(--accent), #d2a8ff) 0 100% no-repeat content-box }
td:last-child { color: #ffcf70 }
p.failure, .failure > td:only-child { padding: 6px 12px; overflow-wrap: anywhere; background: #ff809514; color: var(--bad); text-align: left }
tfoot { border-top: 1px solid var(--line) }

@media (hover: hover) {
  .launcher:hover { border-color: var(--accent) }
  .icon:hover { background: #222a3e }
  .icon:not(.lit):hover { color: #fff }
  .row:not([aria-selected=true]):hover { background: var(--raised) }
  .value:hover { background: #111623 }
  .value:not(:hover, :focus-within) .icon:not(.lit) { color: #59637d }
}

/* For fingers. A phone zooms in on an input whose text is under 16 pixels. */
@media (max-width: 640px), (pointer: coarse) {
  .frame { --row: 44px; --target: 44px; --input: 40px; --gap: 8px; font-size: 13px }
  input { font-size: 16px }
  svg { width: 18px; height: 18px }
  .launcher { width: 44px; height: 44px }
  .bar, .details > .bar { column-gap: var(--gap); padding: 2px 4px 2px 12px }
  .timeline { padding: 0 12px 0 2px }
  .tabs { padding-right: 4px; column-gap: 0 }
  .choices { gap: 8px }
  header.bar { column-gap: 2px }
  header > b { display: none }
  header > svg { margin-right: 6px }
  .bar > .field { width: 64px }
  .finder > .bar:first-child { padding-block: 6px }
  [role=tab] { position: relative; min-height: var(--target); padding: 0 6px }
  [role=tab] > .badge { position: absolute; top: 0; right: 0 }
  .picker > .bar { padding-block: 6px }
  .value { padding-right: 4px }
  .key { min-width: calc(106px - var(--indent)) }
  .link { min-height: var(--target) }
  .value:not(.nested) > .axes { flex-basis: calc(100% - 16px); order: 1; margin: 0 8px 4px 16px }
  .value:not(.nested):has(> .axes) > .key { flex-grow: 1; max-width: calc(100% - 104px) }
  .nested > .axes { flex-basis: 60% }
  [type=checkbox] { width: 22px; height: 22px }
}

@media (max-width: 359px) {
  .frame { --target: 40px; font-size: 12px }
  [role=tab] { padding: 0 4px }
  header > svg { display: none }
}

/* With little room, the list and the selected entity each get a whole page, one above the other. */
@media (max-width: 640px), (max-height: 480px) {
  [role=tabpanel] { overflow: hidden auto; overscroll-behavior: contain }
  [role=tabpanel] .scroll { overscroll-behavior: auto }
  .finder { flex: 1 0 75% }
  .finder:has(.picker) { flex-basis: auto }
  .finder:has(.picker) > .list { flex: 1 0 88px; height: 88px }
  .details { flex: 0 0 100% }
  .details.none { flex-basis: 0; min-height: 0; overflow: hidden; border: 0 }
}

@media (max-width: 640px) {
  .panel {
    inset: auto 0 0; width: auto; height: 62dvh; padding-left: env(safe-area-inset-left);
    border: 0; border-top: 1px solid #2a3247; border-radius: 12px 12px 0 0;
  }
}
`
