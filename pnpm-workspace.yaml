packages:
  - packages/*
  - apps/*
  - test/other-browsers
  - test/browser/controls/fixture
allowBuilds: { esbuild: false, node: true }
permissions:
  tsdown: { skills: false }
  arktype: { skills: false }
  permix: { skills: false }
  "@tanstack/react-router": { skills: false }
  "@tanstack/react-table": { skills: false }
