// Runs off the page's thread. It gives the compiled checker, `runChecker`, its files, and reports what that says.
'use strict';

const PIECE = 1 << 20;
const MAX_SHOWN = 2000;
const MAX_BYTES = 2 ** 31 - 1;  // the checker's integers have 32 bits

function bytesOf(file, offset, count) {
  return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + count)));
}

function lineOf(file, number) {
  const shown = [];
  for (let offset = 0, line = 1; offset < file.size && line <= number; offset += PIECE) {
    for (const byte of bytesOf(file, offset, PIECE)) {
      if (byte === 10) line++;
      else if (line === number && byte !== 13 && shown.length < MAX_SHOWN) shown.push(byte);
    }
  }
  const text = String.fromCharCode(...shown).replace(/[^\t -~]/g, '?');
  return shown.length < MAX_SHOWN ? text : text + ' ...';
}

// `files` maps each path, such as n8/table.txt, to its File.
onmessage = ({data: files}) => {
  const folders = new Map([['', new Set()]]);
  for (const path of files.keys()) {
    path.split('/').forEach((name, depth, names) => {
      const folder = names.slice(0, depth).join('/');
      if (!folders.has(folder)) folders.set(folder, new Set());
      folders.get(folder).add(name);
    });
  }
  const finished = new Set();  // the files that the checker has read to their end
  globalThis.host = {
    named: [...folders.get('')].sort(),
    hasFile: (path) => files.has(path),
    entries: (path) => [...(folders.get(path) ?? [])],
    read(path, offset, most) {
      try {
        const file = files.get(path);
        if (file.size > MAX_BYTES) postMessage({status: 3, message: `${JSON.stringify(path)}: the page reads no file of 2 GiB`});
        const bytes = offset < file.size ? bytesOf(file, offset, most) : [];
        if (offset + bytes.length === file.size) finished.add(path);
        postMessage({read: bytes.length});
        return bytes;
      } catch {
        return null;
      }
    },
    say: (text) => postMessage({text}),
    conclude(status, message, path, line) {
      const excerpt = line > 0 && files.has(path) ? lineOf(files.get(path), line) : '';
      postMessage({status, message, line, excerpt, finished});
    },
  };
  runChecker();
  postMessage({status: 3, message: 'the checker ended without a verdict'});  // the page heeds only the first
};
