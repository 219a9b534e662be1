import { angularSpeeds } from '../../src/geometry/motion/speed.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { profileSocket } from '../../src/graph/sockets/profile.ts';
import { samplesInput } from '../curve/ports.ts';
import { degrees, motionInput } from './ports.ts';

export const angularSpeed = defineNode({
  type: 'motion.angularSpeed',
  title: 'Angular speed profile',
  help: 'Plots angular speed, in degrees per unit of time, against the time since the start. Several motions share one plot.',
  keywords: ['plot', 'graph', 'velocity', 'rate', 'compare'],
  inputs: {
    motions: { ...motionInput, list: true },
    count: { ...samplesInput, help: 'samples at equal times' },
  },
  outputs: {
    profile: { socket: profileSocket },
    largest: { socket: numberSocket, help: 'of all the samples' },
  },
  run({ motions, count }) {
    const { times, speeds } = angularSpeeds(motions, count);
    const distinct = new Set(motions.map(({ method }) => method)).size === motions.length;
    const series = motions.map(({ method, keys }, i) => ({
      label: distinct ? method : `${method}, ${keys.times.length} keys`,
      values: speeds[i].map(degrees),
    }));
    return {
      profile: { x: { label: 'time', values: times.map((time) => time - times[0]) }, series },
      largest: series.reduce((most, { values }) => values.reduce((a, b) => Math.max(a, b), most), 0),
    };
  },
});
