// Takes the files, starts a worker on them, and shows what it reports. Text from a file is only ever textContent.
'use strict';

const VERDICTS = ['VERIFIED', 'NOT VERIFIED: rejected', 'NOT VERIFIED: unusable input', 'NOT VERIFIED: undecided'];
const MAX_BYTES = 2 ** 31 - 1;  // the checker's integers have 32 bits
const element = (id) => document.getElementById(id);
const program = URL.createObjectURL(new Blob([element('worker').textContent], {type: 'text/javascript'}));
let worker = null;
let runs = 0;

function show(state, verdict) {
  document.body.dataset.state = state;
  element('verdict').textContent = verdict;
}

function conclude({status, message, line = 0, excerpt = ''}) {
  worker?.terminate();
  worker = null;
  element('message').textContent = message;
  element('line').textContent = excerpt && `Line ${line}:  ${excerpt}`;
  element('heading').textContent = status === 0 ? 'What was verified' : 'What was verified before that';
  show(status === 0 ? 'verified' : 'refused', VERDICTS[status]);
}

function requireUsable(found) {
  const names = new Set();
  for (const [path, file] of found) {
    if (names.has(path)) throw {status: 2, message: `${path}: two files have this name; give their folders instead`};
    if (path === '-') throw {status: 2, message: 'a file must not be named -'};
    if (file.size > MAX_BYTES) throw {status: 3, message: `${path}: past a limit of this page: 2 GiB in one file`};
    names.add(path);
  }
  if (found.length === 0) throw {status: 2, message: 'no file was given'};
}

function start(found) {
  const names = [...new Set(found.map(([path]) => path.split('/')[0]))];
  element('files').textContent = names.slice(0, 10).join(', ') + (names.length > 10 ? ', ...' : '');
  element('progress').max = found.reduce((sum, [, file]) => sum + file.size, 1);
  const own = worker = new Worker(program);
  own.onerror = (error) => {
    if (own === worker) conclude({status: 3, message: `the browser could not finish: ${error.message}`});
  };
  own.onmessage = ({data}) => {
    if (own !== worker) return;
    if ('read' in data) element('progress').value += data.read;
    else if ('text' in data) element('statement').append(data.text);
    else conclude(data);
  };
  own.postMessage(new Map(found));
}

// `finding` gives [path, File] pairs. No part of an earlier verdict may stay beside new files.
async function check(finding) {
  const run = ++runs;
  worker?.terminate();
  worker = null;
  for (const id of ['files', 'message', 'line', 'statement']) element(id).textContent = '';
  element('heading').textContent = 'Verified so far';
  element('progress').value = 0;
  show('running', 'Checking');
  try {
    const found = await finding;
    if (run !== runs) return;
    requireUsable(found);
    start(found);
  } catch (error) {
    const message = 'the browser could not read that; try the buttons';
    if (run === runs) conclude('status' in error ? error : {status: 2, message});
  }
}

async function filesInHandle(handle, path) {
  if (handle.kind === 'file') return [[path, await handle.getFile()]];
  const found = [];
  for await (const inner of handle.values()) found.push(await filesInHandle(inner, `${path}/${inner.name}`));
  return found.flat();
}

async function filesIn(entry, path) {
  if (entry.isFile) return [[path, await new Promise((done, fail) => entry.file(done, fail))]];
  const reader = entry.createReader();
  const found = [];
  for (let some; (some = await new Promise((done, fail) => reader.readEntries(done, fail))).length > 0;) {
    for (const inner of some) found.push(await filesIn(inner, `${path}/${inner.name}`));
  }
  return found.flat();
}

document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  const each = [...event.dataTransfer.items].filter((item) => item.kind === 'file').map((item) => {
    const entry = item.webkitGetAsEntry();
    if (!entry?.isDirectory) return [[item.getAsFile().name, item.getAsFile()]];
    // On a page that is itself a file, Chromium reads a folder only through a handle, which other browsers lack.
    return item.getAsFileSystemHandle?.().then((handle) => filesInHandle(handle, entry.name)) ?? filesIn(entry, entry.name);
  });
  check(Promise.all(each).then((lists) => lists.flat()));
};
for (const id of ['choose-files', 'choose-folder']) {
  const input = element(`${id}-input`);
  element(id).onclick = () => input.click();
  input.onchange = () => {
    check([...input.files].map((file) => [file.webkitRelativePath || file.name, file]));
    input.value = '';
  };
}
element('stop').onclick = () => {
  runs++;
  conclude({status: 3, message: 'stopped'});
};
