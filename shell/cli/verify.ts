import { fail } from '../api/base/error';
import type { Beadcode } from '../api/index';
import type { Command } from './command';
import { printNotices, readBytes } from './files';

type Verifier = typeof import('../verify/verify.mjs');
type Claim = ReturnType<Verifier['verify']>;

/** The very file that users can read and run, and no copy of it. */
const loadVerifier = (): Promise<Verifier> => import(new URL('verify.mjs?library', import.meta.url).href);

function provenClaim({ verify }: Verifier, certificate: Uint8Array): Claim {
  try {
    return verify(new TextDecoder().decode(certificate));
  } catch (error) {
    fail('bad-certificate', 'The proof does not hold. {0}', (error as Error).message);
  }
}

const sorted = (numbers: ArrayLike<number | string>) => String(Float64Array.from(numbers, Number).sort());

function priceCode(beadcode: Beadcode, bytes: Uint8Array, claim: Claim) {
  const { code, total, exactTotal, notices } = beadcode.readCode({ bytes });
  printNotices(notices);
  if (sorted(code.costs) !== sorted(claim.costs)) fail('other-problem', 'The code has other costs than the certificate.');
  if (sorted(code.symbols.counts) !== sorted(claim.weights)) fail('other-problem', 'The code has other counts than the certificate.');
  if (claim.maxLength !== undefined && code.lengths.some((length) => length > Number(claim.maxLength))) {
    fail('other-problem', 'The code has a codeword longer than {0}, which the certificate does not cover.', claim.maxLength);
  }
  // Only the digits can tell whether long totals are equal.
  const optimal = exactTotal === claim.lowerBound;
  return { total, exactTotal, optimal, gap: optimal ? 0 : (total - Number(claim.lowerBound)) / total };
}

export const verifyCommand: Command = {
  name: 'verify',
  summary: 'Check a certificate that solve has written.',
  operands: ['CERTIFICATE'],
  flags: {
    code: { value: 'CODE', help: 'also price this saved code against the proven bound' },
    json: { help: 'print JSON' },
  },
  async run({ beadcode, operands, option, has }) {
    const verifier = await loadVerifier();
    const claim = provenClaim(verifier, await readBytes(operands[0]));
    const codePath = option('code');
    const price = codePath === undefined ? undefined : priceCode(beadcode, await readBytes(codePath), claim);
    if (has('json')) return console.log(JSON.stringify({ lowerBound: Number(claim.lowerBound), cases: claim.cases, ...price }));
    console.log(verifier.claimInWords(claim));
    if (!price) return;
    const verdict = price.optimal ? 'so it is optimal' : `which leaves a gap of ${Number((100 * price.gap).toPrecision(3))} %`;
    console.log(`The code has the total ${price.exactTotal}, ${verdict}.`);
  },
};
