packages:
  - apps/*
  - packages/*
  - bench
  - tests

catalog:
  "@colyseus/core": 0.18.17
  "@colyseus/redis-driver": 0.18.3
  "@colyseus/redis-presence": 0.18.5
  "@colyseus/schema": 5.0.34
  "@colyseus/sdk": 0.18.4
  "@colyseus/ws-transport": 0.18.4
  "@react-three/drei": 10.7.9
  "@react-three/fiber": 9.8.2
  "@types/react": 19.3.4
  "@types/react-dom": ^19.2.0
  "@types/three": ^0.188.0
  "@vitejs/plugin-react": 6.4.0
  express: 5.3.0
  fast-check: 4.11.1
  playwright-core: 1.66.1
  react: 19.3.1
  react-dom: 19.3.1
  three: 0.188.0
  typescript: 7.1.2
  vite: 8.4.5
  vitest: 4.1.12
  ws: 8.23.4

overrides:
  camera-controls: 3.1.0 # later versions need Node 22

engineStrict: true
nodeVersion: 22.12.0 # Colyseus declares Node 22, and its tests here pass on Node 20
verifyDepsBeforeRun: install
updateNotifier: false
allowBuilds: { esbuild: false, msgpackr-extract: false }

# scripts/pnpm.js picks the version, so pnpm must not switch to another.
managePackageManagerVersions: false
pmOnFail: ignore
