import { verify } from '../../../dist/verify.mjs?library';
import { sharedCases } from '../cases.js';
import { duration, printNote, printTable, rounded } from '../report.js';
import { median, timeOnce } from '../timing.js';

export const title = 'Certificates';

function measure(beadcode, { problem }) {
  const { ms, result } = timeOnce(() => beadcode.solve({ ...problem, table: false, certificate: true }));
  const { json, complete } = result.certificate;
  return { complete, kilobytes: json.length / 1000, writingMs: ms - result.solveMs, checkingMs: timeOnce(() => verify(json)).ms };
}

export async function run({ beadcode, quick }) {
  const rows = ['basic', 'ladder', 'decimal', 'limited'].map((group) => {
    const runs = sharedCases(beadcode, group).slice(0, quick ? 2 : undefined).map((entry) => measure(beadcode, entry));
    const spread = (name, format) => [median, (all) => Math.max(...all)].map((pick) => format(pick(runs.map((each) => each[name])))).join(' / ');
    const complete = runs.filter((each) => each.complete).length;
    return [group, `${complete} of ${runs.length}`, spread('kilobytes', rounded), spread('writingMs', duration), spread('checkingMs', duration)];
  });
  printTable(['cases', 'prove the total', 'KB', 'finding', 'checking'], rows);
  printNote('Median / most, of single calls. The size includes the weights, and checking leaves out the start of Node.');
}
