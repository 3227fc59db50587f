// Takes the files, starts a worker on them, and shows what it reports. Text from a file is only ever textContent.
'use strict';

const VERDICTS = ['VERIFIED', 'NOT VERIFIED: rejected', 'NOT VERIFIED: unusable input', 'NOT VERIFIED: undecided'];
const MAX_BYTES = 2 ** 31 - 1;  // the checker's integers have 32 bits
const element = (id) => document.getElementById(id);
const program = URL.createObjectURL(new Blob([element('worker').textContent], {type: 'text/javascript'}));
let worker = null;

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

function problemWith(found) {
  const names = new Set();
  for (const [path, file] of found) {
    if (names.has(path)) return {status: 2, message: `${path}: two files have this name; choose their folder instead`};
    if (path === '-') return {status: 2, message: 'a file must not be named -'};
    if (file.size > MAX_BYTES) return {status: 3, message: `${path}: past a limit of this page: 2 GiB in one file`};
    names.add(path);
  }
  return found.length === 0 ? {status: 2, message: 'no file was given'} : null;
}

function start(found) {
  const names = [...new Set(found.map(([path]) => path.split('/')[0]))];
  element('files').textContent = names.slice(0, 10).join(', ') + (names.length > 10 ? ', ...' : '');
  if (found[0][0].includes('/')) {
    element('files').append(`: the ${found.length} files that the browser shows in it. It may hide links and files with `,
                            'unusual names, so the verdict is about the statements below and nothing else.');
  }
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

// No part of an earlier verdict may stay beside new files.
function check(files, refusal) {
  worker?.terminate();
  for (const id of ['files', 'message', 'line', 'statement']) element(id).textContent = '';
  element('heading').textContent = 'Verified so far';
  element('progress').value = 0;
  show('running', 'Checking');
  const found = files.map((file) => [file.webkitRelativePath || file.name, file]);
  const problem = refusal ? {status: 2, message: refusal} : problemWith(found);
  if (problem) conclude(problem);
  else start(found);
}

document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  // Chromium lists a dropped folder without the names that it dislikes, such as any with a colon, and does not say so.
  const folder = [...event.dataTransfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory);
  check([...event.dataTransfer.files], folder ? 'a browser may hide files of a dropped folder; use "Choose a folder"' : '');
};
for (const id of ['choose-files', 'choose-folder']) {
  const input = element(`${id}-input`);
  element(id).onclick = () => input.click();
  input.onchange = () => {
    check([...input.files]);
    input.value = '';
  };
}
element('stop').onclick = () => conclude({status: 3, message: 'stopped'});
