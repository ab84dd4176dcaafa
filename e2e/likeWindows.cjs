// Loaded with `node --require`, it makes Node behave as libuv does on Windows, where that differs for our files.
const fs = process.getBuiltinModule('node:fs');
const { ftruncateSync, openSync, renameSync } = fs;
const refuse = (call) => {
  throw Object.assign(new Error(`EPERM: operation not permitted, ${call}`), { code: 'EPERM' });
};
const appends = new Map();

Object.defineProperty(process, 'platform', { value: 'win32' });
fs.openSync = (path, flags, mode) => {
  const descriptor = openSync(path, flags, mode);
  appends.set(descriptor, typeof flags === 'number' ? flags & fs.constants.O_APPEND : /^a/.test(flags));
  return descriptor;
};
fs.ftruncateSync = (descriptor, length) =>
  appends.get(descriptor) ? refuse('ftruncate') : ftruncateSync(descriptor, length);
fs.renameSync = (from, to) =>
  fs.statSync(to, { throwIfNoEntry: false })?.isDirectory() ? refuse('rename') : renameSync(from, to);
