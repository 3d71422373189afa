import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { borderHeaders } from '../../../shell/bundle/border/headers.js';
import { inRepository } from '../../../shell/bundle/built-files.js';
import { shellProgram } from '../../../shell/bundle/program.js';

test('no view reaches past the typed border', () => {
  const untyped = /\bval\b|\.js\(\)|\.as<|\["|field_named\("|emscripten|web\/js\/values/;
  const faults = readdirSync(inRepository('web/ui'), { recursive: true })
    .filter((path) => /\.(cpp|h)$/.test(path))
    .flatMap((path) => readFileSync(inRepository(`web/ui/${path}`), 'utf8').split('\n').map((line) => `${path}: ${line}`))
    .filter((line) => untyped.test(line));
  assert.deepEqual(faults, []);
});

const TYPES = `
  interface Node { weight: number; children: Node[]; report?: Report }
  interface Report { verdict: 'good' | 'bad'; exactTotal?: string; root: Node; ends: Uint32Array; default: boolean }
  interface Point { x: number }
  interface Mark extends Point { label: string }
  interface JudgeOptions { code: string | Uint8Array; at?: Point; order?: 'up' | 'down'; onProgress?(soFar: Node): void }
  export interface Calls { judge(options: JudgeOptions): Promise<Report>; place(options: Mark): string }
  export class Session { private secret = 1; setView(view: 'solve' | 'tree'): void {} }`;
const MATCHING = [
  'std::optional<std::string> total = report.exact_total();',
  'bool is_good = report.verdict() == "good" && report.default_();',
  'std::vector<uint32_t> ends = report.root().children()[0].report().ends().to_vector();',
  'JudgeOptions::create("a = 0").set_order("up").set_at(Mark::create("fits as a Point", 1));',
  'JudgeOptions::create(Bytes());',
  'Node progress = call::Judge::Progress(); Report result = call::Judge::Result(); Text text = call::Place::Result();',
  'Session().set_view("tree");',
];
const MISMATCHING = [
  'report.total();',
  'std::string total = report.exact_total();',
  'report.exact_total<double>();',
  'bool is_good = report.verdict() == "optimal";',
  'JudgeOptions::create();',
  'JudgeOptions::create(1);',
  'JudgeOptions::create("").set_order("sideways");',
  'JudgeOptions::create("").set_at(report);',
  'call::Place::Options options = Point();',
  'Session().set_view("steps");',
  'Session().secret();',
];

test('the compiler takes what matches the TypeScript types, and refuses each mismatch', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'beadcode-border-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const root = join(folder, 'types.ts');
  writeFileSync(root, TYPES);
  mkdirSync(join(folder, 'border/calls'), { recursive: true });
  const headers = borderHeaders(root, shellProgram(root, { lib: ['lib.es2022.d.ts'] }));
  for (const [name, text] of headers) writeFileSync(join(folder, 'border', name), text);

  const uses = [...MATCHING, ...MISMATCHING];
  const input = [
    ...Array.from(headers.keys(), (name) => `#include "border/${name}"`),
    'using namespace beadcode::shell;\n#line 1 "uses"',
    ...uses.map((use, index) => `void use_${index}(Report report) { ${use} }`),
  ].join('\n');
  const flags = ['-std=c++20', '-fsyntax-only', '-ferror-limit=0', `-I${folder}`, `-I${inRepository('')}`, '-xc++', '-'];
  const { stderr, error } = spawnSync('em++', flags, { input, encoding: 'utf8' });
  assert.ifError(error);
  const refused = Array.from(stderr.matchAll(/^(.*?):(\d+):\d+: (?:fatal )?error/gm), ([all, file, line]) => (file === 'uses' ? uses[line - 1] : all));
  assert.deepEqual([...new Set(refused)], MISMATCHING);
});
