#!/usr/bin/env bash
# Tests this checkout with Node 22 for Windows, in Wine. It needs about 2 GB in the temporary folder.
#
#   npm run test:windows                 installs the package for a user called José, and runs typical commands
#   npm run test:windows -- test/node    runs Vitest with these arguments instead
#
# Wine 8 cannot start Node 24 or PowerShell, and Node cannot make HTTP requests or symbolic links under Wine 8.
set -euo pipefail
cd "$(dirname "$0")/.."

for program in wine micromamba ld; do
  command -v "$program" >/dev/null && continue
  echo "$program is missing. Install micromamba, and on Debian the packages wine, wine64 and binutils." >&2
  exit 2
done

scratch=$(mktemp -d)
export WINEPREFIX=$scratch/wine WINEPATH=Z:$scratch/node WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=' LC_ALL=C.UTF-8
# This stops only the programs in our own WINEPREFIX.
trap 'wineserver -k || true; rm -rf "$scratch"' EXIT
log=$scratch/log

# Node for Windows cannot write to a Unix pipe, so the output goes to a file.
windows() { timeout 3600 wine "$@" </dev/null >"$log" 2>&1; }

micromamba create -qy -r "$scratch/mamba" -p "$scratch/node" --platform win-64 --override-channels -c conda-forge nodejs=22 >/dev/null
windows winecfg -v win10
# Pagefind and sharp import this system library, which Wine 8 lacks.
printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$scratch/library.def"
ld -m i386pep --shared -e 0 "$scratch/library.def" -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
# npm's own npm.cmd does nothing under Wine 8.
printf '@node "%%~dp0node_modules\\npm\\bin\\npm-cli.js" %%*\r\n' >"$scratch/node/npm.cmd"

if [ $# -gt 0 ]; then
  copy=$WINEPREFIX/drive_c/bibsite
  mkdir "$copy"
  node scripts/compile.mjs --no-types
  { git ls-files --cached --others --exclude-standard; echo dist; } | tar -c --ignore-failed-read -T - | tar -x -C "$copy"
  cd "$copy"
  npm ci --silent --ignore-scripts --os=win32 --cpu=x64
  status=0
  NO_COLOR=1 windows "$scratch/node/node.exe" node_modules/vitest/vitest.mjs run "$@" || status=$?
  cat "$log"
  exit $status
fi

home=$WINEPREFIX/drive_c/users/José
mkdir -p "$home/Temp" "$home/Thèse (2024)/files" "$home/Thèse (2024)/static"
for name in TEMP TMP; do windows reg add 'HKCU\Environment' /v $name /d 'C:\users\José\Temp' /f; done
tarball=$scratch/$(npm pack --silent --pack-destination "$scratch" | tail -n 1)
npm install --global --silent --prefix "$home/npm" --os=win32 --cpu=x64 "$tarball"
bibsite() { windows "$scratch/node/node.exe" 'C:\users\José\npm\lib\node_modules\bibsite\dist\bibsite.cjs' "$@"; }

cd "$home/Thèse (2024)"
cat >papers.bib <<'BIB'
@article{open, author = {Quillon, Mara}, title = {Silt at Rest}, year = 2020, supp = {Papers.bib}, pdf = {CASE.PDF}}
@article{secret, author = {Quillon, Mara}, title = {UNPUBLISHED}, year = 2021, hidden = {true}}
BIB
cp papers.bib victim.bib
echo '%PDF-' >files/case.pdf
touch static/Thumbs.db

builds() { bibsite build papers.bib && test -s _site/index.html -a -s _site/pagefind/pagefind-entry.json; }
keeps_hidden_entries() { test -d _site && ! grep -rq UNPUBLISHED _site; }
finds_attachments() { test -s _site/pub/open/case.pdf; }
leaves_out_system_files() { test -d _site -a ! -e _site/Thumbs.db; }
keeps_the_source() {
  bibsite export victim.bib --to text --out list.txt && ! bibsite export victim.bib --to text --out VICTIM.bib &&
    cmp -s papers.bib victim.bib
}
makes_a_site_folder() { bibsite init site papers.bib && test -s site/bibsite.config.yaml && ! grep -q Deprecation "$log"; }

status=0
for check in builds keeps_hidden_entries finds_attachments leaves_out_system_files keeps_the_source makes_a_site_folder; do
  if $check; then echo "ok      $check"; else echo "FAILED  $check" && cat "$log" && status=1; fi
done
exit $status
