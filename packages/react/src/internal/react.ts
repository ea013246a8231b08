// All that the bindings call in React. A bundler such as esbuild repeats an import of another package
// for each file that has one, which would be a twentieth of their size.
export {
  Children,
  cloneElement,
  createContext,
  createElement,
  memo,
  startTransition,
  useContext,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
} from "react"
