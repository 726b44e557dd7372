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

win:
  target: nsis
nsis:
  oneClick: false
  deleteAppDataOnUninstall: false

mac:
  category: public.app-category.medical
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Office
  target: [AppImage, tar.gz]
