import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock, speedsFor, usualSpeedIn } from './clock.ts';

test('however time is cut into frames, no visit is lost or gained', () =>
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 80n), fc.array(fc.integer({ min: 1, max: 250 })), (speed, frames) => {
      const clock = new Clock(speed);
      const visits = frames.reduce((sum, milliseconds) => sum + clock.advance(milliseconds), 0n);
      expect(visits).toBe((speed * BigInt(frames.reduce((a, b) => a + b, 0))) / 1000n);
    }),
  ));

test('any search has a short list of rising speeds from 1, and opens on one that ends within half a minute', () =>
  fc.assert(
    fc.property(fc.oneof(fc.bigInt(1n, 5000n), fc.bigInt(1n, 2n ** 400n)), (last) => {
      const speeds = speedsFor(last);
      expect(speeds[0]).toBe(1n);
      expect(speeds.length).toBeLessThanOrEqual(13);
      speeds.slice(1).forEach((speed, place) => expect(speed).toBeGreaterThan(speeds[place]));
      expect(speeds[usualSpeedIn(speeds, last)] * 30n).toBeGreaterThanOrEqual(last);
    }),
  ));
