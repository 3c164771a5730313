#!/usr/bin/env bash
# Unpack and build code-server, which is VS Code 1.100 in a browser, in the folder that $1 names.
# It needs Node 20, a C++ compiler and Python, and takes about four minutes.
set -euo pipefail
mkdir -p "$1"
cd "$1"
tar -xzf "$(npm pack --silent code-server@4.100.3)" --strip-components=1
for folder in . lib/vscode lib/vscode/extensions; do
  (cd "$folder" && npm install --omit=dev --ignore-scripts --no-audit --no-fund)
done
npm_config_build_from_source=true npm rebuild argon2
cd lib/vscode
npm rebuild @vscode/spdlog native-watchdog
ln -sfn node_modules node_modules.asar
