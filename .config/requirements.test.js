import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hasAllPackages, isSupported } from './requirements.js';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const locked = JSON.parse(readFileSync('package-lock.json', 'utf8')).packages;
const without = (pattern) =>
  Object.fromEntries(Object.entries(locked).filter(([path]) => !pattern.test(path)));
const LINUX = { platform: 'linux', arch: 'x64' };

test('the Node versions that are accepted are those that the bundler runs on', () => {
  const versions = ['18.20.8', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '23.0.0', '24.1.0'];
  const accepted = versions.filter((version) => isSupported(version, engines.node));
  expect(accepted).toEqual(['20.19.0', '22.12.0', '23.0.0', '24.1.0']);
  expect(engines.node).toBe(locked['node_modules/rolldown'].engines.node);
});

test('an install is repeated when a package, or its native code for this computer, is missing', () => {
  expect(hasAllPackages(locked, undefined, LINUX)).toBe(false);
  expect(hasAllPackages(locked, without(/\/react$/), LINUX)).toBe(false);
  expect(hasAllPackages(locked, without(/@rolldown\/binding/), LINUX)).toBe(false);
  expect(hasAllPackages(locked, without(/darwin|win32|musl/), LINUX)).toBe(true);
  expect(hasAllPackages(locked, without(/darwin/), { platform: 'darwin', arch: 'arm64' })).toBe(false);
});
