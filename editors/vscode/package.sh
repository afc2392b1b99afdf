#!/usr/bin/env bash
# Builds dist/clreason.vsix. It needs Node.js 20 or later, with npm, and leaves nothing else in the checkout.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
dist=$(cd "$here/../.." && pwd)/dist
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cp -R "$here/." "$work"
cd "$work"
npm install --ignore-scripts --no-audit --no-fund --no-package-lock --loglevel=error
npx esbuild extension.js --bundle --platform=node --external:vscode --outfile=out/extension.js --log-level=warning
# The bundle holds the client library and what that needs, so their licences go with it.
for name in $(sed -n 's|^// \(node_modules/.*\)|\1|p' out/extension.js | sed 's|\(.*node_modules/[^/]*\)/.*|\1|' | sort -u); do
	printf '== %s\n\n' "${name##*/}"
	find "$name" -maxdepth 1 -iname 'licen[cs]e*' -exec cat {} +
done >out/THIRD-PARTY.txt
mkdir -p "$dist"
npx vsce package --no-dependencies --allow-missing-repository --skip-license --out "$dist/clreason.vsix"
