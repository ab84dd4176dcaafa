// What the build needs. This runs before any package is installed, so it can use none.

/** Whether a Node version is in a range made of parts such as ^20.19.0 and >=22.12.0. */
export function isSupported(version, range) {
  const [major, minor] = version.split('.').map(Number);
  return range.split(' || ').some((part) => {
    const [leastMajor, leastMinor] = part.match(/\d+/g).map(Number);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && part.startsWith('>=');
  });
}

/** Compares the `packages` of the lock file with those that npm recorded as installed. */
export function hasAllPackages(locked, installed = {}, { platform, arch } = process) {
  const isInstalled = (path) => installed[path]?.version === locked[path].version;
  // Native code comes in optional packages, which npm leaves out in silence under a Node that they do not support.
  const hasNativeCode = ({ optionalDependencies = {} }) => {
    const forThisComputer = Object.keys(optionalDependencies)
      .map((name) => `node_modules/${name}`)
      .filter((path) => locked[path]?.os?.includes(platform) && locked[path].cpu?.includes(arch));
    return forThisComputer.length === 0 || forThisComputer.some(isInstalled);
  };
  return Object.entries(locked).every(
    ([path, wanted]) => path === '' || wanted.optional || (isInstalled(path) && hasNativeCode(wanted)),
  );
}
