appId: org.banco.workstation
productName: Banco
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: dist

# Every library is bundled into out/, so nothing else is packed and nothing needs rebuilding.
files:
  - out/main/**
  - out/preload/**
  - out/renderer/**
npmRebuild: false
asar: true
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

# Drawn by `npm run icons`, each in its system's own format, so nothing is converted here.
win:
  icon: electron/icons/icon.ico
  target: nsis
nsis:
  oneClick: false
  deleteAppDataOnUninstall: false

mac:
  icon: electron/icons/icon.icns
  category: public.app-category.medical
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  icon: electron/icons
  category: Office
  target: [AppImage, tar.gz]
