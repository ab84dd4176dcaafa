import { expect, test, vi } from 'vitest';
import { loadProgress, NO_PROGRESS } from './progress.ts';

const VERSION_1 = '{"version":1,"exercise":"a","answered":7,"mistakes":[[3,"when to stop"]]}';

test.each([
  [VERSION_1, 'a', { answered: 7, mistakes: [[3, 'when to stop']] }],
  [VERSION_1, 'b', NO_PROGRESS],
  [VERSION_1.slice(0, 30), 'a', NO_PROGRESS],
])(
  'stored progress counts only where it is whole and of this exercise (%#)',
  (stored, exercise, expected) => {
    vi.stubGlobal('sessionStorage', { getItem: () => stored });
    expect(loadProgress(exercise)).toMatchObject(expected);
  },
);
