# `npm run dist` packages the application for the system that it runs on.
appId: app.fissura.desktop
directories:
  output: release
extraMetadata:
  main: dist/electron/main.mjs
icon: resources/icons/icon.png

files:
  - dist/{electron,renderer,solver}/**
  - resources/icons/**
  # zod is bundled; it is a dependency only for the library's types. Of h5wasm, only Node's build is used.
  - '!node_modules/zod/**'
  - '!node_modules/h5wasm/{src,test,dist/esm,dist/iife}/**'
# The solver's process and threads load ordinary files.
asarUnpack:
  - dist/solver/**
  - node_modules/h5wasm/**
npmRebuild: false

electronFuses:
  # The solver's child process is this binary run as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Setting fuses breaks the signature without which an Apple silicon Mac runs nothing.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.productivity
  # The dock and Open With pass on only a type that is declared. Alternate leaves the editor of JSON files as it is.
  fileAssociations:
    - { ext: json, name: Fissura study, role: Editor, rank: Alternate }
linux:
  target: [AppImage, tar.gz]
  category: Science
