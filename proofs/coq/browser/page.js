// Runs the checker on the files, and gives the verdict. Only `verify` can make the page say VERIFIED.
'use strict';

const STATES = {
  idle: ['', ''],
  running: ['Checking', ''],
  verified: ['VERIFIED', 'The verdict is about the statements below and nothing else, so read them.'],
  rejected: ['NOT VERIFIED: rejected', 'The proof is wrong or incomplete. That does not show that its statement is false.'],
  unusable: ['No verdict: unusable input', 'This says nothing against a proof.'],
  undecided: ['No verdict: undecided', 'The check ran into a limit. This says nothing against the proof.'],
  stopped: ['No verdict: stopped', 'You stopped the check before its end.'],
  waiting: ['No verdict yet: one more file is needed', ''],
};
const FAILURES = {1: 'rejected', 2: 'unusable', 3: 'undecided'};  // by the checker's status

const element = (id) => document.getElementById(id);
const program = URL.createObjectURL(new Blob([element('worker').textContent], {type: 'text/javascript'}));

// The check at hand: its entries, what the checker has printed, and its worker. An earlier one must change nothing.
let current = {entries: [], output: ''};
let held = [];  // the entries that wait for a table or a proof

function begin() {
  current.worker?.terminate();
  return current = {entries: [], output: ''};
}

// Fills every part of the result, so that none of an earlier verdict stays.
function show(state, {message = '', line = 0, excerpt = '', verified = [], skipped = []} = {}) {
  const [verdict, meaning] = STATES[state];
  const isVerified = state === 'verified';
  held = state === 'waiting' ? current.entries : [];
  document.body.dataset.state = state;
  element('verdict').textContent = verdict;
  element('count').textContent = isVerified ? `${countOf(verified.length, 'file')} verified, ${skipped.length} skipped.` : '';
  element('message').textContent = message;
  element('line').replaceChildren(...excerpt ? terms(`Line ${line}:  ${excerpt}`) : []);
  element('meaning').textContent = meaning;
  element('hidden-files').hidden = !(isVerified && verified[0].path.includes('/'));
  element('verified').replaceChildren(...drawFiles(verified.map((entry) => quoted(entry.path))));
  element('skipped').replaceChildren(...drawFiles(explainAll(skipped)));
  element('heading').textContent = isVerified ? 'What was verified' : 'What was verified before that';
  element('statement').replaceChildren(...drawOutput(current.output));
  if (state !== 'idle') element('result').scrollIntoView({block: 'nearest'});
}

// One run of the checker. It gives the worker's conclusion.
function run(check, entries) {
  return new Promise((resolve) => {
    const worker = check.worker = new Worker(program);
    const conclude = (conclusion) => {
      worker.onmessage = null;
      worker.terminate();
      resolve(conclusion);
    };
    worker.onerror = (error) => conclude({status: 3, message: `the browser could not finish: ${error.message}`});
    worker.onmessage = ({data}) => {
      if (check !== current) return;
      if ('read' in data) element('progress').value += data.read;
      else if ('text' in data) check.output += data.text;
      else conclude(data);
    };
    worker.postMessage(new Map(entries.map(({path, file}) => [path, file])));
  });
}

// Shards that do not cover have the status of a wrong proof, although each of them has been verified.
function showFailure(conclusion) {
  const {status, line, message} = conclusion;
  if (status === 1 && line === 0 && message.includes(': shards: ')) {
    show('unusable', {message: `${message}. Choose all the shards of one run, each once.`});
  } else {
    show(FAILURES[status], conclusion);
  }
}

// A file counts as verified only if the checker has read it to its end, in a run that it accepted.
async function verify(check, runs) {
  element('progress').max = runs.flat().reduce((sum, {file}) => sum + file.size, 1);
  const finished = new Set();
  for (const entries of runs) {
    const conclusion = await run(check, entries);
    if (check !== current) return;
    if (conclusion.status !== 0) return showFailure(conclusion);
    for (const path of conclusion.finished) finished.add(path);
  }
  const verified = check.entries.filter(({path}) => finished.has(path));
  if (verified.length === 0) return show('undecided', {message: 'the checker read no file'});
  show('verified', {verified, skipped: check.entries.filter(({path}) => !finished.has(path))});
}

async function take(files) {
  const check = begin();
  const earlier = held;
  element('progress').value = 0;
  show('running');
  check.entries = withWaiting(earlier, await entriesOf(files, check));
  if (check !== current) return;
  const plan = planFor(check.entries);
  if (plan.runs) await verify(check, plan.runs);
  else show(plan.state, plan);
}

document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  // Chromium lists a dropped folder without the names that it dislikes, such as any with a colon, and does not say so.
  const folder = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).find((entry) => entry?.isDirectory);
  if (!folder) return take([...event.dataTransfer.files]);
  begin();
  show('unusable', {message: `${quoted(folder.name)} is a folder, and a browser may hide files of one that is dropped. Use "Choose a folder".`});
};
for (const id of ['choose-files', 'choose-folder']) {
  const input = element(`${id}-input`);
  element(id).onclick = () => input.click();
  input.onchange = () => {
    take([...input.files]);
    input.value = '';
  };
}
element('try-sample').onclick = () => take([new File([element('sample').value], 'sample.cert')]);
element('stop').onclick = () => {
  const {output} = current;
  begin().output = output;
  show('stopped');
};
element('forget').onclick = () => {
  begin();
  show('idle');
};
