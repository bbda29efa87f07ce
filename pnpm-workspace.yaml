packages:
  - packages/*
  - bench

# An optional peer is installed only where a package asks for it by name.
autoInstallPeers: false
# No dependency may run an install script.
ignoreScripts: true
updateNotifier: false

# A benchmark's peer requires this without declaring it.
packageExtensions:
  pelias-parser:
    dependencies:
      lodash: ^4.17.21
