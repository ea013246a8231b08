"use client"

export { SceneEditor, type SceneEditorProps } from "./scene-editor.js"
