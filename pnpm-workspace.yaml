packages:
  - packages/*
  - apps/*
  - test/other-browsers
allowBuilds: { esbuild: false, node: true }
permissions:
  tsdown: { skills: false }
  permix: { skills: false }
  '@tanstack/react-router': { skills: false }
  '@tanstack/react-table': { skills: false }
