import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SLIDE_SECONDS, IMAGES_A_SECOND, visitsOfImages } from './slide.ts';

const anySeconds = fc.integer({ min: SLIDE_SECONDS[0], max: SLIDE_SECONDS[1] });

test('the images fill the time, and run in order from the first visit to the last, however many there are', () =>
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 300n), anySeconds, (last, seconds) => {
      const visits = visitsOfImages(last, seconds);
      expect([visits.length, visits[0], visits.at(-4)]).toEqual([seconds * IMAGES_A_SECOND, 1n, last]);
      expect(visits.every((visit, still) => still === 0 || visit >= visits[still - 1])).toBe(true);
    }),
  ));

test('a short search skips no visit', () => expect(new Set(visitsOfImages(28n, 4)).size).toBe(28));
