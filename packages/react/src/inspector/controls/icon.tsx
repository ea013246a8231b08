import type { ComponentProps } from "react"

const PATHS = {
  logo: "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9 11.5h5M11.5 9v5",
  close: "M4 4l8 8M12 4l-8 8",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  play: "M5 3.5v9l7.5-4.5z",
  step: "M3.5 3.5v9l6-4.5zM12.5 3.5v9",
  power: "M8 2.5V8M5 4.5a4.7 4.7 0 1 0 6 0",
  bin: "M3 4.5h10M6.5 2.5h3M4.5 4.5l.5 9h6l.5-9",
  go: "M3 8h10M9 4l4 4-4 4",
  pencil: "M3 13l.7-3L11 2.7 13.3 5 6 12.3z",
  plus: "M8 3v10M3 8h10",
  copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  undo: "M5.5 3L2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7",
  redo: "M10.5 3l3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3",
  download: "M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
  record: "M8 3.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9z",
  stop: "M4 4h8v8H4z",
  chevron: "M6.5 5l3 3-3 3",
}

type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }) {
  return (
    <svg width="14" height="14" viewBox="0 0 16 16" aria-hidden>
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth="1.5"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  )
}

interface IconButtonProps extends ComponentProps<"button"> {
  icon: IconName
  label: string
  lit?: boolean | undefined
}

export function IconButton({ icon, label, lit, ...attributes }: IconButtonProps) {
  return (
    <button
      type="button"
      className={lit ? "icon lit" : "icon"}
      aria-label={label}
      title={label}
      {...attributes}
    >
      <Icon name={icon} />
    </button>
  )
}
