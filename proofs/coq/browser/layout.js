// Lays text out, and decides nothing. Text from a file only ever becomes a text node, and none is dropped.
'use strict';

const MAX_UNFOLDED = 12;  // lines
const MAX_UNBROKEN = 24;  // characters

function node(tag, className, children) {
  const made = document.createElement(tag);
  made.className = className;
  for (const child of children) made.append(child);
  return made;
}

const countOf = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

// A name must not read as part of the sentence round it.
function quoted(name) {
  return `"${name.replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, (c) => `\\u{${c.codePointAt(0).toString(16)}}`)}"`;
}

// The content is made when it is first opened, since it may be very long.
function fold(label, content) {
  const details = node('details', '', [node('summary', '', [label])]);
  details.addEventListener('toggle', () => details.append(node('div', '', content())), {once: true});
  return details;
}

function foldedList(items, noun, draw) {
  if (items.length <= MAX_UNFOLDED) return items.map(draw);
  const shown = MAX_UNFOLDED / 2;
  return [...items.slice(0, shown).map(draw), fold(countOf(items.length - shown, `more ${noun}`), () => items.slice(shown).map(draw))];
}

// Cuts a list before each item that starts a group.
function groups(items, starts) {
  const all = [];
  items.forEach((item, k) => k === 0 || starts(item, items[k - 1]) ? all.push([item]) : all.at(-1).push(item));
  return all;
}

// A browser would break a polynomial after a minus sign, or anywhere. So a short one is a box, and so is each term of a long one.
function terms(text) {
  return text.split(/( +)/).flatMap((word) => {
    if (!/[-+*^|]/.test(word)) return [word];
    const pieces = word.length <= MAX_UNBROKEN ? [word] : word.split(/(?<![(=[])(?=[-+|])/);
    return pieces.map((piece) => node('span', 'term', [piece]));
  });
}

const isFormula = (line) => line.startsWith('    ');
const isMatrixRow = (line) => /^ {4}\[.*\]$/.test(line);

function drawLine(line) {
  const style = isFormula(line) ? 'formula' : line.startsWith(' ') ? 'clause' :
    /^(checker|receipt|Note: skipped:) /.test(line) ? 'aside' : 'lead';
  return node('div', `text ${style}`, terms(line.trimStart()));
}

function drawMatrix(rows) {
  const draw = () => [node('pre', 'text formula', [rows.map((row) => row.trimStart()).join('\n')])];
  return rows.length > MAX_UNFOLDED ? [fold(`a matrix of ${rows.length} rows`, draw)] : draw();
}

function drawStatement(lines) {
  const parts = groups(lines, (line, before) => !isFormula(line) || !isFormula(before) || isMatrixRow(line) !== isMatrixRow(before));
  return node('div', 'statement', parts.flatMap((part) => isMatrixRow(part[0]) ? drawMatrix(part) : foldedList(part, 'line', drawLine)));
}

// The checker's output. Only runs of single files' statements are folded, never a note or what is said about shards.
function drawOutput(text) {
  const statements = groups(text.split('\n').filter(Boolean), (line) => !/^( |checker |receipt )/.test(line));
  const isOfFile = (statement) => statement[0].startsWith('Verified ');
  return groups(statements, (statement, before) => !isOfFile(statement) || !isOfFile(before))
      .flatMap((run) => foldedList(run, 'statement', drawStatement));
}

function drawFiles(sentences) {
  return foldedList(sentences, 'file', (sentence) => node('div', 'file', [sentence]));
}
