// What a user means by some files: which to hand to the checker, or what to say instead. Nothing here can accept a file.
// A wrong guess leaves a file unchecked, and page.js then lists it as skipped.
'use strict';

const MAX_HEAD = 1 << 24;
const APPLE_DOUBLE = /^\0\x05\x16\x07/;
// zip, gzip, zstd, xz, bzip2, 7z, rar and tar
const ARCHIVE = /^(PK\x03\x04|\x1f\x8b|\x28\xb5\x2f\xfd|\xfd7zXZ|BZh[1-9]1AY|7z\xbc\xaf|Rar!\x1a|[^]{257}ustar[\0 ])/;
const WIDE_TEXT = /^(\xff\xfe|\xfe\xff|\0\0\xfe\xff)/;
const MATRIX = /^([\w:= ]*[[{(\s]+[-\d]|[-\d][-\d\s,./]*$|\\begin\{.?matrix|\[$)/;

// Each follows a file's name. Those that a user must not overlook come first.
const WHY_UNCHECKED = {
  certificate: 'is a certificate, but a folder\'s check takes only those named *.cert. Choose it by itself.',
  proof: 'is a table\'s proof, under a name that a folder\'s check does not take. Choose it together with its table.',
  table: 'is a table, and no proof was checked against it. If you have its proof, choose the two together.',
  archive: 'is an archive, or is compressed. Unpack it, and choose what comes out.',
  wide: 'is in UTF-16 or UTF-32. Save it as UTF-8.',
  unreadable: 'could not be read by the browser. Choose it again.',
  matrix: 'looks like a matrix, which by itself claims nothing. Ask for a certificate about it, as "belitskii reduce" writes.',
  other: 'is neither a certificate, which starts with "belitskii-certificate", nor a table of rows.',
  empty: 'is empty, or has only comments.',
  receipt: 'is a saved verdict, which proves nothing here. Choose the proof itself.',
  report: 'is an audit\'s report. No check covers its words, so compare them with the statements of its certificates.',
  page: 'is a copy of this page.',
  apple: 'only holds the attributes of another file, for macOS. The real one has no "._" in its name.',
};

const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);

function explain({path, kind, scope}) {
  return `${quoted(path)}${scope ? `, with the scope ${quoted(scope)},` : ''} ${WHY_UNCHECKED[kind]}`;
}

function explainAll(entries) {
  return Object.keys(WHY_UNCHECKED).flatMap((kind) => entries.filter((e) => e.kind === kind).map(explain));
}

async function headOf(file, size) {
  const bytes = new Uint8Array(await file.slice(0, size).arrayBuffer());
  const lines = new TextDecoder().decode(bytes).split('\n').map((line) => line.split('#', 1)[0].trim()).filter(Boolean);
  if (lines.length < 3 && size < Math.min(file.size, MAX_HEAD)) return headOf(file, size * 64);
  return {start: String.fromCharCode(...bytes.subarray(0, 300)), lines};
}

function scopeOfTable(line) {
  if (/^scope\s/.test(line)) return line.split(/\s+/).slice(1).join(' ');
  const chains = line.match(/^(\d[\d |]*): /)?.[1];
  return chains && `${chains.match(/\b10\b/.test(chains) ? /\d+/g : /\d/g).length} connected`;
}

function kindOf(name, {start, lines: [first = '', second = '']}) {
  if (APPLE_DOUBLE.test(start)) return {kind: 'apple'};
  if (/^belitskii-certificate(\s|$)/.test(first)) {
    const [, claim, ...scope] = second.split(/\s+/);
    return claim === 'table' ? {kind: 'proof', scope: scope.join(' ')} : {kind: 'certificate'};
  }
  if (ARCHIVE.test(start)) return {kind: 'archive'};
  if (WIDE_TEXT.test(start)) return {kind: 'wide'};
  if (scopeOfTable(first)) return {kind: 'table', scope: scopeOfTable(first)};
  if (first === '') return {kind: 'empty'};
  if (name === 'belitskii-check.html') return {kind: 'page'};
  if (name === 'receipt.txt') return {kind: 'receipt'};
  if (name.startsWith('report') && start.includes('Written by belitskii audit')) return {kind: 'report'};
  return {kind: MATRIX.test(first) ? 'matrix' : 'other'};
}

// An entry has a file, its path and its kind, and for a table or its proof the scope. `batch` tells one drop from another.
async function entriesOf(files, batch) {
  const entries = [];
  for (const file of files) {
    const kind = await headOf(file, 4096).then((head) => kindOf(file.name, head), () => ({kind: 'unreadable'}));
    entries.push({file, path: file.webkitRelativePath || file.name, batch, ...kind});
  }
  const depth = ({path}) => path.split('/').length;
  return entries.sort((a, b) => depth(a) - depth(b) || (a.path < b.path ? -1 : 1));
}

// Such a file is never passed over for being damaged.
const isNamedAsProof = ({path, kind}) => kind !== 'apple' && /\.cert$|^(corrected.*-)?proof\.txt$/.test(baseName(path));
const isProof = ({kind}) => kind === 'certificate' || kind === 'proof';

// The one that came with the proof and is named after it, whatever it holds. Otherwise those of the proof's scope.
function tablesFor(proof, entries) {
  const names = [proof.path.replace(/proof/, 'table'), proof.path.replace(/-proof/, '')];
  const named = entries.find((e) => e !== proof && e.batch === proof.batch && names.includes(e.path));
  return named ? [named] : entries.filter((e) => e.kind === 'table' && e.scope === proof.scope);
}

// A plan has `runs`, each with the entries for one run of the checker. Or it is a refusal, as `show` takes it.
const unusable = (message) => ({state: 'unusable', message});
const waiting = (message, skipped) => ({state: 'waiting', message, skipped});

function nothingToCheck(entries) {
  if (entries.length === 1) return unusable(explain(entries[0]));
  return {...unusable('None of these files can be checked as it is.'), skipped: entries};
}

function planForFolder(entries) {
  const misnamed = entries.find((e) => e.kind === 'proof' && e.path.endsWith('.cert'));
  if (misnamed) return unusable(explain(misnamed));
  return entries.some(isNamedAsProof) ? {runs: [entries.filter((e) => e.kind !== 'apple')]} : nothingToCheck(entries);
}

function planForFiles(entries) {
  const ofKind = (kind) => entries.filter((e) => e.kind === kind);
  const runs = ofKind('certificate').length > 0 ? [ofKind('certificate')] : [];
  const unused = () => entries.filter((e) => !isProof(e) && !runs.some((run) => run.includes(e)));
  for (const proof of ofKind('proof')) {
    const tables = tablesFor(proof, entries);
    const what = `${quoted(proof.path)} is the proof of a table with the scope ${quoted(proof.scope)}.`;
    if (tables.length === 0) return waiting(`${what} Now add that table, which is usually named table.txt.`, unused());
    if (tables.length > 1) return unusable(`${what} ${tables.length} of these files are such tables. Choose it with one of them.`);
    runs.push([proof, tables[0]]);
  }
  // As in a folder, a table.txt needs its proof, and any other table beside certificates is skipped.
  const table = unused().find((e) => e.kind === 'table' && (runs.length === 0 || e.path === 'table.txt'));
  if (table) {
    const what = `${quoted(table.path)} is a table with the scope ${quoted(table.scope)}.`;
    return waiting(`${what} Now add its proof, which is usually named proof.txt.`, unused().filter((e) => e !== table));
  }
  return runs.length > 0 ? {runs} : nothingToCheck(entries);
}

function planFor(entries) {
  if (entries.length === 0) return unusable('No file was given.');
  const paths = new Set();
  for (const entry of entries) {
    if (paths.has(entry.path)) return unusable(`Two files are named ${quoted(entry.path)}. Choose their folder instead.`);
    if (entry.path === '-') return unusable('A file must not be named "-". Rename it.');
    if (isNamedAsProof(entry) && !isProof(entry)) return unusable(explain(entry));
    paths.add(entry.path);
  }
  return entries[0].path.includes('/') ? planForFolder(entries) : planForFiles(entries);
}

// New files join those that wait, unless they can be checked by themselves.
function withWaiting(held, entries) {
  if (planFor(entries).runs || entries.some((e) => e.path.includes('/'))) return entries;
  return [...held.filter((old) => !entries.some((e) => e.path === old.path)), ...entries];
}
