// Tables as homework sheets and programs have them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertCounts, assertEach, beadcode, countCharacters, readFile } from '../../support/reading.js';

const ans = { a: 5, n: 2, s: 1 };

test('counts on their side', () => {
  assertCounts(
    [
      'Letter a n s\nCount 5 2 1',
      ...[' ', '\t', ',', ';', ', ', ' | ', '   '].flatMap((gap) => [
        `${['a', 'n', 's'].join(gap)}\n${[5, 2, 1].join(gap)}`,
        `${['Zeichen', 'a', 'n', 's'].join(gap)}\n${['Anzahl', 5, 2, 1].join(gap)}`,
      ]),
      ',a,n,s\nfreq,5,2,1',
      '\ta\tn\ts\nAnzahl\t5\t2\t1',
      'Symbols: a, n, s\nWeights: 5, 2, 1',
      'Source symbol a n s\nAbsolute Häufigkeit 5 2 1',
      'Aufgabe 3\n\nZeichen a n s Summe\nAnzahl 5 2 1 8',
      'Zeichen a n s\nAnteil 0,625 0,25 0,125\nAnzahl 5 2 1',
      'Zeichen a n\nAnzahl 5 2\n\nZeichen s\nAnzahl 1',
      '| a | n | s |\n|:-:|:-:|:-:|\n| 5 | 2 | 1 |',
      '| **Zeichen** | `a` | `n` | `s` |\n|---|---|---|---|\n| **Anzahl** | 5 | 2 | 1 |',
      'Zeichen | a | n | s\n--- | --- | --- | ---\nAnzahl | 5 | 2 | 1',
      '+---+---+---+\n| a | n | s |\n+---+---+---+\n| 5 | 2 | 1 |\n+---+---+---+',
      '\\begin{tabular}{l|ccc}\n\\hline\nZeichen & $a$ & $n$ & $s$ \\\\ \\hline\nAnzahl & 5 & 2 & 1 \\\\\n\\end{tabular}',
      'a & n & s \\\\ 5 & 2 & 1',
      'a & n & s\n5 & 2 & 1',
      'x a n s\nh(x) 5 2 1',
      'Count 5 2 1\nLetter a n s',
    ],
    ans,
  );
});

test('counts as programs print or hold them', () => {
  assertCounts(
    [
      '{"a":5,"n":2,"s":1}',
      '{\n  "a": 5,\n  "n": 2,\n  "s": 1\n}',
      '{"frequencies": {"a": 5, "n": 2, "s": 1}}',
      '{"text": "anaanasa", "total": 8, "data": {"a": 5, "n": 2, "s": 1}}',
      '{"a": "5", "n": "2", "s": "1"}',
      '{"a": {"count": 5}, "n": {"count": 2}, "s": {"count": 1}}',
      '[{"a": 5}, {"n": 2}, {"s": 1}]',
      '[{"count":5,"char":"a"},{"char":"n","count":2},{"char":"s","count":1}]',
      '[{"id":1,"symbol":"a","weight":5},{"id":2,"symbol":"n","weight":2},{"id":3,"symbol":"s","weight":1}]',
      '{"c":"a","f":5}\n{"c":"n","f":2}\n{"c":"s","f":1}',
      '{"symbols": ["a", "n", "s"], "counts": [5, 2, 1]}',
      '[["a",5],["n",2],["s",1]]',
      '[["a","n","s"],[5,2,1]]',
      '```json\n{"a": 5, "n": 2, "s": 1}\n```',
      "Häufigkeiten:\n{'a': 5, 'n': 2, 's': 1}",
      "freq = {\n  'a': 5,  # most\n  'n': 2,\n  's': 1,\n}",
      "freq: dict[str, int] = {'a': 5, 'n': 2, 's': 1}",
      "chars = ['a', 'n', 's']\nfreq = [5, 2, 1]",
      "Counter({'a': 5, 'n': 2, 's': 1})",
      "defaultdict(<class 'int'>, {'a': 5, 'n': 2, 's': 1})",
      "OrderedDict([('a', 5), ('n', 2), ('s', 1)])",
      "dict_items([('a', 5), ('n', 2), ('s', 1)])",
      'dict(a=5, n=2, s=1)',
      "[(5, 'a'), (2, 'n'), (1, 's')]",
      "('a', 5)\n('n', 2)\n('s', 1)",
      "[Node(char='a', freq=5), Node(char='n', freq=2), Node(char='s', freq=1)]",
      '{a=5, n=2, s=1}',
      '[a=5, n=2, s=1]',
      'Frequencies: {a=5, n=2, s=1}',
      "Map<Character, Integer> m = Map.of('a', 5, 'n', 2, 's', 1);",
      'Map.ofEntries(Map.entry("a", 5), Map.entry("n", 2), Map.entry("s", 1))',
      "map.put('a', 5);\nmap.put('n', 2);\nmap.put('s', 1);",
      "freq['a'] = 5;\nfreq['n'] = 2;\nfreq['s'] = 1;",
      "char arr[] = { 'a', 'n', 's' };\nint freq[] = { 5, 2, 1 };",
      'const counts = { a: 5, n: 2, s: 1 };',
      "Map(3) { 'a' => 5, 'n' => 2, 's' => 1 }",
      "new Map([['a', 5], ['n', 2], ['s', 1]])",
      "std::map<char, int> freq = {{'a', 5}, {'n', 2}, {'s', 1}};",
      "std::vector<std::pair<char,int>> v{{'a',5},{'n',2},{'s',1}};",
      "let f = HashMap::from([('a', 5), ('n', 2), ('s', 1)]);",
      "vec![('a', 5), ('n', 2), ('s', 1)]",
      'map[a:5 n:2 s:1]',
      "freq := map[rune]int{'a': 5, 'n': 2, 's': 1}",
      '[{a 5} {n 2} {s 1}]',
      '{"a"=>5, "n"=>2, "s"=>1}',
      '{:a=>5, :n=>2, :s=>1}',
      'Array\n(\n    [a] => 5\n    [n] => 2\n    [s] => 1\n)',
      'array(3) {\n  ["a"]=>\n  int(5)\n  ["n"]=>\n  int(2)\n  ["s"]=>\n  int(1)\n}',
      "$f = ['a' => 5, 'n' => 2, 's' => 1];",
      '[a, 5]\n[n, 2]\n[s, 1]',
      "var d = new Dictionary<char, int> { ['a'] = 5, ['n'] = 2, ['s'] = 1 };",
      "new Dictionary<char, int>() { {'a', 5}, {'n', 2}, {'s', 1} }",
      "mapOf('a' to 5, 'n' to 2, 's' to 1)",
      'Map(a -> 5, n -> 2, s -> 1)',
      "fromList [('a',5),('n',2),('s',1)]",
      '((a 5) (n 2) (s 1))',
      'counts:\n  a: 5\n  n: 2\n  s: 1',
      'Key: a, Value: 5\nKey: n, Value: 2\nKey: s, Value: 1',
      'Zeichen: a, Häufigkeit: 5\nZeichen: n, Häufigkeit: 2\nZeichen: s, Häufigkeit: 1',
      "Character 'a' occurs 5 times\nCharacter 'n' occurs 2 times\nCharacter 's' occurs 1 time",
      'a kommt 5 mal vor\nn kommt 2 mal vor\ns kommt 1 mal vor',
      '┌───┬───┐\n│ a │ 5 │\n│ n │ 2 │\n│ s │ 1 │\n└───┴───┘',
    ],
    ans,
  );
  assertCounts(
    ['{ =3, ,=2, }=1, ==4}', 'map[ :3 ,:2 }:1 =:4]', "{' ': 3, ',': 2, '}': 1, '=': 4}", '" ": 3, ",": 2, "}": 1, "=": 4'],
    { ' ': 3, ',': 2, '}': 1, '=': 4 },
  );
  assertCounts([String.raw`{"\n": 1, "\"": 2, "\\": 3, "\u00e4": 4, "\ud83d\ude00": 5}`], { '\n': 1, '"': 2, '\\': 3, ä: 4, '😀': 5 });
});

test('counts in pairs', () => {
  const links = [':', ': ', '=', ' = ', ' -> ', '->', ' → ', ' => ', ' - ', '-', ' – ', ' ', ''];
  const gaps = [' ', ', ', '; ', '\n', ',\n'];
  assertCounts(links.flatMap((link) => gaps.map((gap) => Object.entries(ans).map((pair) => pair.join(link)).join(gap))), ans);
  assertCounts(
    [
      'a 5  n 2\ns 1',
      'a: 5, n: 2\ns: 1',
      'a,5,n,2,s,1',
      'a (5), n (2), s (1)',
      'a(5) n(2) s(1)',
      'a [5]\nn [2]\ns [1]',
      '(a, 5), (n, 2), (s, 1)',
      '(a,5) (n,2) (s,1)',
      'f(a) = 5, f(n) = 2, f(s) = 1',
      'h(a)=5\nh(n)=2\nh(s)=1',
      "'a': 5\n'n': 2\n's': 1",
      'Häufigkeiten: a 5, n 2 und s 1.',
      'Häufigkeiten:\na: 5,\nn: 2,\ns: 1',
      ...['- ', '* ', '• '].flatMap((mark) => [' ', ': ', ', '].map((link) => `${mark}a${link}5\n${mark}n${link}2\n${mark}s${link}1`)),
      '1. a: 5\n2. n: 2\n3. s: 1',
      '1) a 5\n2) n 2\n3) s 1',
      'a: 5x, n: 2x, s: 1x',
      '5x a, 2x n, 1x s',
      '5 × a\n2 × n\n1 × s',
      'a: 5 (62.5%)\nn: 2 (25%)\ns: 1 (12.5%)',
      'a -> 5\nn -> 2\ns -> 1\nTotal -> 8',
      'a: 5\nn: 2\ns: 1\nLaufzeit: 3 ms',
      'a\n5\nn\n2\ns\n1',
      'Zeichen\nAnzahl\na\n5\nn\n2\ns\n1',
      'a\nn\ns\n5\n2\n1',
      'Zeichen\na\nn\ns\nAnzahl\n5\n2\n1',
      '\\begin{tabular}{|c|c|}\n\\hline\nZeichen & Anzahl \\\\\n\\hline\na & 5 \\\\\nn & 2 \\\\\ns & 1 \\\\\n\\hline\n\\end{tabular}',
    ],
    ans,
  );
  assertCounts(['Symbol Count Symbol Count\na 5 n 2\ns 1 t 4', 'a,5,n,2\ns,1,t,4', 'a\t5\tn\t2\ns\t1\tt\t4', '| a | 5 | n | 2 |\n| s | 1 | t | 4 |'], { ...ans, t: 4 });
  assertCounts(['apple: 5, pear: 2, plum: 1', 'apple 5, pear 2, plum 1', '{"apple": 5, "pear": 2, "plum": 1}', 'apple -> 5\npear -> 2\nplum -> 1', 'apple pear plum\n5 2 1'], { apple: 5, pear: 2, plum: 1 });
});

test('probabilities, numbered symbols and bare lists', () => {
  assertCounts(
    [
      'A 0.5, B 0.25, C 0.25',
      'A 0,5; B 0,25; C 0,25',
      'A: 0,5, B: 0,25, C: 0,25',
      'A 50 %, B 25 %, C 25 %',
      'A (50%), B (25%), C (25%)',
      'p(A) = 1/2, p(B) = 1/4, p(C) = 1/4',
      'P(A) = 1/2\nP(B) = 1/4\nP(C) = 1/4',
      'P(X=A) = 0.5\nP(X=B) = 0.25\nP(X=C) = 0.25',
      'A = 0.5, B = C = 0.25',
      'Pr[A] = ½, Pr[B] = ¼, Pr[C] = ¼',
      '$x$ & A & B & C \\\\\n$p(x)$ & $\\frac{1}{2}$ & $0{,}25$ & 25\\,\\% \\\\',
    ],
    { A: 0.5, B: 0.25, C: 0.25 },
  );
  assertCounts(
    [
      '1:0.5\n2:0.25\n3:0.25',
      '1:0.5 2:0.25 3:0.25',
      '1 -> 0.5, 2 -> 0.25, 3 -> 0.25',
      '{1: 0.5, 2: 0.25, 3: 0.25}',
      '1 2 3\n0.5 0.25 0.25',
      'x 1 2 3\np 0.5 0.25 0.25',
      ...['0.5 0.25 0.25', '0.5,0.25,0.25', '0,5; 0,25; 0,25', '0,5 0,25 0,25', '0.5\n0.25\n0.25', '0,5\n0,25\n0,25'],
      ...['[0.5, 0.25, 0.25]', 'p = (1/2, 1/4, 1/4)', '50% 25% 25%', '.5 .25 .25', '{"p": [0.5, 0.25, 0.25]}'],
    ],
    { 1: 0.5, 2: 0.25, 3: 0.25 },
  );
  assertCounts(['      7 1\n      4 2\n      2 3', '   7 1\n   4 2\n   2 3', '1: 7\n2: 4\n3: 2', '1:7 2:4 3:2', 'weights = [7, 4, 2]', '{"1": 7, "2": 4, "3": 2}'], { 1: 7, 2: 4, 3: 2 });
  assert.deepEqual(readFile('Report 2024\nb = 7\ng = 6', { format: 'table' }).counts, { b: 7, g: 6 });
  assert.deepEqual(readFile('7 4 2', { format: 'table' }).counts, { 1: 7, 2: 4, 3: 2 });
});

test('a table that is longer than the sample is read whole, or not at all', () => {
  const rows = Array.from({ length: 6000 }, (_, index) => [`w${index}`, index + 1]);
  const counts = Object.fromEntries(rows);
  const sideways = [0, 1].map((column) => rows.map((row) => row[column]).join('\t')).join('\n');
  const lists = [', ', '\n'].map((gap) => rows.map((row) => row.join(' -> ')).join(gap));
  for (const text of [JSON.stringify(counts), sideways, ...lists]) assert.deepEqual(readFile(text).counts, counts);
  const broken = `${lists[1]}\nlast -> ?\nend -> 1`;
  assert.deepEqual(readFile(broken).notices, ['maybe-table']);
  assert.throws(() => readFile(broken, { format: 'table' }), { code: /^bad-/, message: /^Line 6001/ });
});

test('brackets may be nested 32 deep', () => {
  const nested = (depth, table) => `${'{"x": '.repeat(depth - 1)}${JSON.stringify(table)}${'}'.repeat(depth - 1)}`;
  assert.deepEqual(readFile(nested(32, ans)).counts, ans);
  assert.throws(() => readFile(nested(33, ans), { format: 'table' }), { code: 'bad-table', message: /limit of 32/ });
  assert.throws(() => beadcode.check({ text: 'ans', code: nested(1e5, ans) }), { code: 'bad-code-table', message: /limit of 32/ });
});

test('a quoted cell may hold a line break and the separator', () => {
  assertCounts(['symbol,count\n"a,1\nb",5\nc,2', '"a,1\nb",5\nc,2'], { 'a,1\nb': 5, c: 2 });
});

test('prose, programs and data without counts stay messages', () => {
  const messages = [
    'Room 12, floor 3, at 10:30 on 4 May.',
    'Room 12, floor 3, seat 4.',
    'x = 5, y = x + 2',
    'a + b = 5',
    'I am 5 and he is 3',
    'int a = 5;\nint b = 3;',
    'x = 5;\ny = 3;',
    '#define A 5\n#define B 3',
    'enum Colour { R = 1, G = 2, B = 3 };',
    'for (i = 0; i < 10; i++) { a[i] = 0; }',
    "def main():\n    freq = {'a': 5, 'b': 2}\n    return freq",
    'body { margin: 0; padding: 4 }',
    'plot(1, 2)\nplot(3, 4)',
    '{"name":"beads","version":"1.2.0","private":true}',
    '{"name":"x","window":{"width":800,"height":600}}',
    '[{"id":1,"name":"Ann"},{"id":2,"name":"Bob"},{"id":3,"name":"Cy"}]',
    'x = [1, 2, 3]\ny = [4, 5, 6]',
    'Version 1.2, build 3, patch 4',
    '[1, 2, 3]',
    '[[1,2],[3,4]]',
    '3.14159265358979',
    '3.14159 26535 89793 23846',
    '3,14159',
    '192.168.0.1',
    '2024-01-05',
    '1. e4 e5 2. d4 d5',
    '1:30\n2:45\n3:10',
    'Chapter 1\nIt was a dark night.\nChapter 2\nIt was not.',
  ];
  assertEach(messages, (message) => readFile(message).counts, countCharacters);
});

test('calls and statements stay messages', () => {
  const programs = [
    'f(x, 1)\ng(y, 2)\nh(z, 3)',
    'f(x, 0.5); g(y, 0.25); h(z, 0.25);',
    'f[a, 1]\ng[b, 2]\nh[c, 3]',
    'move(x, 10)\nmove(y, 20)\nturn(z, 90)',
    'SetValue("a", 1);\nSetValue("b", 2);\nSetValue("c", 3);',
    'forward(100)\nleft(90)\nback(50)',
    'foo(a=1, b=2, c=3)',
    'draw({x: 10, y: 20, w: 5, h: 7});',
    'enum { A = 1, B = 2, C = 4 };',
    '(define a 1)\n(define b 2)\n(define c 3)',
    "case 'a': return 1;\ncase 'b': return 2;\ncase 'c': return 3;",
    'char a[10];\nchar b[20];\nchar c[30];',
    'const a = 1, b = 2, c = 3;',
    'a = 0.1;\nb = 0.2;\nc = 0.3;',
    'a, b, c = 1, 2, 3',
    'x == 1 && y == 2 && z == 3',
    'width: 100;\nheight: 200;\ndepth: 3;',
    '{"a":1,"b":{"c":2}}',
    'a = 3 cm, b = 4 cm, c = 5 cm',
    'Mo 8:00\nDi 9:30\nMi 10:15',
  ];
  assertEach(programs, (program) => readFile(program).counts, countCharacters);
});

test('a table that could be something else says so', () => {
  const noticed = (text) => readFile(text).notices.includes('read-as-table');
  const doubtful = [
    ...['G1 X10 Y20 Z5', '5 V, 2 A, 10 W', 'N 52.5, E 13.4', 'a) 12 b) 15 c) 18', 'f(1)\ng(2)\nh(3)', 'a = 1, b = 2, c = 3'],
    ...['{"x": 1.5, "y": 2.5}', 'Rect { w: 1, h: 2, d: 3 }', '(set a 1)\n(set b 2)\n(set c 3)', 'echo "a" 1\necho "b" 2\necho "c" 3'],
    ...['lr=0.01, momentum=0.9, decay=0.5', 'Mehl 1/2, Zucker 1/4, Salz 1/8', 'name: Ann, weight: 50\nname: Bob, weight: 70'],
  ];
  assertEach(doubtful, noticed, true);
  assertEach(['A 0.4, B 0.2, C 0.2, D 0.1, E 0.1', 'a 5, n 2, s 1', 'a: 5, n: 2, s: 1', '{"a":5,"n":2,"s":1}', '{a=5, n=2, s=1}', 'a n s\n5 2 1'], noticed, false);
});

test('one faulty count is refused with its line, wherever it stands', () => {
  const tables = [];
  for (const separator of ['\t', ';', ', ', '|', ':', ' = '])
    for (const symbols of [['y', '%', '\\', 'b'], ['the', 'if', 'e-mail', 'file']])
      for (const fault of ['', 'x', '-3', '?', '1.2.3', 'NaN'])
        for (const faulty of [0, 1, 3])
          for (const header of [['Symbol', 'Count'], ['Symbol', 'Count', 'Share'], []]) {
            const rows = symbols.map((symbol, row) => [symbol, row === faulty ? fault : 20 + row, '0.25'].slice(0, header.length || 3));
            tables.push([['# data', header.join(separator), ...rows.map((row) => row.join(separator))].join('\n'), faulty + 3, /[:=]/.test(separator) && header.length !== 2]);
          }
  const refusal = ([text, line, isChain]) =>
    assert.throws(() => readFile(text, { format: 'table' }), { code: isChain ? /^bad-(table|count)$/ : 'bad-count', message: new RegExp(`^Line ${line}\\b`) }) ?? true;
  assertEach(tables, refusal, true);
  const unasked = ['h = NaN\nw = 6', 'Letter frequencies\nSymbol, Count\n0, ?\n6, 3', 'if\t0.8\nthe\t0.4\nfile\t', '1 a 0,64\n2 y 0,83\n3 b NaN', 'Nr,Ding,Zahl\n1,7,0.7\n2,5,NaN\n3,4,0.07', 'char  freq  share\ne  7  0.2\nn     0.1'];
  assertEach(unasked, (text) => assert.throws(() => readFile(text), { code: /^bad-/ }) ?? true, true);
});

test('what looks like data but is read as a message gets a notice with its line', () => {
  const noticeOf = (text) => {
    const { format, notices } = beadcode.read({ text });
    return [format, notices.length, /line \d/.test(notices[0]?.message)];
  };
  const faulty = ['A 0.4, B 0.2, C x', '{"a":5,"n":2,"s":null}', '{"a":5,"n":2', 'a b c d\n5 3 2', 'a -> 5\nn -> ?\ns -> 1', 'a/5 n/x s/1 t/2', '['.repeat(1e5)];
  assertEach([...faulty, '5 2 1', 'x = 5, y = 2', 'New York: 5\nSan José: 3', 'a:5 n:2 a:1', '{"a":5}'], noticeOf, ['text', 1, true]);
  const refusal = (text) => assert.throws(() => beadcode.read({ text, format: 'table' }), { code: /^bad-/, message: /line \d/i }) ?? true;
  assertEach(faulty, refusal, true);
  assert.deepEqual(readFile('rot 5, grün 2, blau 1').notices, ['read-as-table']);
});

test('a column is chosen by its heading or number', () => {
  const tables = ['Letter,en,de\na,3,5\nn,3,2\ns,2,1', 'Letter en de\na 3 5\nn 3 2\ns 2 1', 'Letter a n s\nen 3 3 2\nde 5 2 1', '{"a":{"en":3,"de":5},"n":{"en":3,"de":2},"s":{"en":2,"de":1}}'];
  for (const column of ['de', 'DE', '3', 3]) assertEach(tables, (table) => readFile(table, { column }).counts, ans);
  for (const text of tables) {
    const { notices, columns, column } = beadcode.read({ text });
    assert.match(notices.at(-1).message, /2 \(en\), 3 \(de\)/, text);
    assert.deepEqual([columns, column], [[{ number: 2, heading: 'en' }, { number: 3, heading: 'de' }], 2]);
    assert.throws(() => beadcode.read({ text, column: 'fr' }), { code: 'unknown-column', message: /"fr".*\(en\).*\(de\)/ });
  }
  assert.deepEqual(readFile('Letter,2023,2024\na,3,5\nn,3,2\ns,2,1', { column: '2024' }).counts, ans);
  assert.deepEqual(readFile('a,3,5\nn,3,2\ns,2,1', { column: 3 }).counts, ans);
});

function checked(code, options) {
  const { table, total } = beadcode.check({ text: 'anaanasa', code, ...options });
  return [Object.fromEntries(table.map(({ symbol, codeword }) => [symbol, codeword.join('')])), total];
}
const code = { a: '0', n: '10', s: '11' };

test('beads in any notation and form', () => {
  const spellings = [['0', '1'], ['1', '2'], ['A', 'B'], ['a', 'b'], ['.', '-'], ['·', '–'], ['rot', 'blau'], ['R', 'G'], ['🔴', '🔵'], ['P1', 'P2'], ['Rubin', 'Saphir']];
  const forms = [
    (rows) => rows.map((row) => row.join(': ')).join('\n'),
    (rows) => rows.map((row) => row.join(' ')).join('\n'),
    (rows) => rows.map((row) => row.join('\t')).join('\n'),
    (rows) => rows.map(([symbol, word]) => `'${symbol}' -> [${word}] (5 mm)`).join('\n'),
    (rows) => ['Zeichen;Code', ...rows.map((row) => row.join(';'))].join('\n'),
    (rows) => rows.map((row) => `| ${row.join(' | ')} |`).join('\n'),
    (rows) => JSON.stringify(Object.fromEntries(rows)),
  ];
  for (const beads of spellings) {
    const gaps = '.·'.includes(beads[0]) ? ['', ' '] : ['', ' ', '-', ',', ', '];
    const tables = gaps.flatMap((gap) => forms.map((form) => form(Object.entries(code).map(([symbol, word]) => [symbol, [...word].map((bead) => beads[bead]).join(gap)]))));
    assertEach(tables, (table) => checked(table, { costs: [1, 3] }), [code, 19]);
  }
});

test('the check says how beads were matched to costs', () => {
  const matching = (table, options) => {
    const { total, notices } = beadcode.check({ text: 'anaanasa', costs: [3, 1], code: table, ...options });
    return [total, ...notices.map((notice) => `${notice.code} ${notice.values.at(-1)}`)];
  };
  assert.deepEqual(matching('a 1\nn 21\ns 22'), [25, 'beads-matched 1 → 3; 2 → 1']);
  assert.deepEqual(matching('a B\nn AB\ns AA'), [19, 'beads-matched A → 3; B → 1']);
  assert.deepEqual(matching('a .\nn -.\ns --'), [25, 'beads-matched . → 3; - → 1']);
  assert.deepEqual(matching('a red\nn blue red\ns blue blue'), [19, 'beads-guessed blue → 3; red → 1']);
  assert.deepEqual(matching('a red\nn blue red\ns blue blue', { beads: [{ name: 'red' }, { name: 'blue' }] }), [25]);
  assert.deepEqual(matching('a [1]\nn [3,1]\ns [3,3]'), [19, 'beads-matched 3 → 3; 1 → 1']);
  assert.deepEqual(checked('a: [1]\nn: [10, 1]\ns: [10, 10]', { costs: Array(10).fill(1) })[0], { a: '0', n: '90', s: '99' });
});

test('code tables as programs print them', () => {
  const rows = (line) => Object.entries(code).map(([symbol, word]) => line(symbol, word, ans[symbol], [...word])).join('\n');
  const plain = rows((symbol, word) => `${symbol}: ${word}`);
  const around = [
    ['Codetabelle:', 'Gesamtlänge: 11'],
    ['schmuck0.txt', 'Laufzeit: 0.003 s'],
    ['=== Datei: schmuck0.txt ===\nAnzahl Perlenfarben: 2\nDurchmesser: [1, 1]\nNachricht: anaanasa\n', '\nLänge der Botschaft: 11 mm\nTime: 3 ms'],
    ['```', '```'],
    ['$ python main.py schmuck0.txt', 'Encoded: 01000100110\nProcess finished with exit code 0'],
    ['2\n1 1\nanaanasa', '11'],
    ['--- Code table for a text with 3 symbols ---', '-----\nTotal length = 11 (1.1 cm)'],
  ];
  const bodies = [plain, JSON.stringify(code), `Zeichen | Code\n${rows((symbol, word) => `${symbol} | ${word}`)}`, rows((symbol, word, count, beads) => `'${symbol}': [${beads.map((bead) => +bead + 1).join(', ')}]`)];
  assertEach(
    [
      ...around.flatMap(([above, below]) => bodies.map((body) => `${above}\n${body}\n${below}`)),
      rows((symbol, word, count) => `${symbol}: ${word} (${count})`),
      rows((symbol, word) => `${symbol}: ${word} (7, 3.5)`),
      rows((symbol, word, count) => `${symbol}: ${word} [${count}]`),
      rows((symbol, word, count, beads) => `'${symbol}' -> ${beads.join('-')} (Häufigkeit: ${count}, Kosten: ${word.length})`),
      rows((symbol, word, count) => `Zeichen: ${symbol}, Häufigkeit: ${count}, Code: ${word}, Länge: ${word.length}`),
      rows((symbol, word, count) => `Zeichen '${symbol}' (${count}x): ${word}`),
      rows((symbol, word) => `Das Zeichen '${symbol}' hat den Code ${word}`),
      rows((symbol, word) => `Code for ${symbol}: ${word}`),
      rows((symbol, word, count, beads) => `${symbol} ${count} [${beads.join(' ')}]`),
      rows((symbol, word, count, beads) => `${symbol}: (${beads.join(', ')},)`),
      rows((symbol, word, count, beads) => `${symbol} => ${beads.join(' -> ')}`),
      rows((symbol, word, count, beads) => `${symbol}: ${beads.join('.')}`),
      rows((symbol, word) => `${symbol} (U+00${symbol.charCodeAt(0).toString(16)}): ${word}`),
      rows((symbol, word) => `[${symbol}] => ${word}`),
      rows((symbol, word, count, beads) => `${symbol} ${count} ${beads.map((bead) => 'AB'[bead]).join('')}`),
      rows((symbol, word) => `"${symbol}": "${word}",`),
      rows((symbol, word, count) => `${'ans'.indexOf(symbol) + 1}\t${symbol}\t${count}\t${word}`),
      `Source symbol   Times seen   Code word\n${rows((symbol, word, count) => `${symbol}   ${count}   ${word}`)}`,
      `Source symbol Times seen Code word\n${rows((symbol, word, count) => `${symbol} ${count} ${word}`)}`,
      `Zeichen,ASCII-Code,Huffman-Code\n${rows((symbol, word) => `${symbol},${symbol.charCodeAt(0)},${word}`)}`,
      '{a=[0], n=[1, 0], s=[1, 1]}',
      'map[a:0 n:10 s:11]',
      '{"total": 11, "codes": {"a": "0", "n": "10", "s": "11"}}',
      "{'a': 5, 'n': 2, 's': 1}\n{'a': '0', 'n': '10', 's': '11'}",
      "{'a': (5, '0'), 'n': (2, '10'), 's': (1, '11')}",
      "[['a', '0'], ['n', '10'], ['s', '11']]",
      '[{"symbol":"a","code":"0"},{"symbol":"n","code":"10"},{"symbol":"s","code":"11"}]',
      "{'0': 'a', '10': 'n', '11': 's'}",
      'Häufigkeiten:\na: 5\nn: 2\ns: 1\n\nCodes:\na: 0\nn: 10\ns: 11',
      'Symbol Length\na 1\nn 2\ns 2\nx 0',
      'a 1, n 2, s 2, x 0',
      'Symbol Code Length\na 0 1\nn 10 2\ns 11 2\nx - 0',
      'n = 3\na: <0>\nn: <1,0>\ns: <1,1>\nL = 11',
      'map[97:[0] 110:[1 0] 115:[1 1]]',
      'Zeichen;Code\na;[1]\nn;[2, 1]\ns;[2, 2]',
    ],
    checked,
    [code, 11],
  );
  const spaced = [' :[0]\na:[1, 0]\nb:[1, 1]', '{ =0, a=10, b=11}', ' : 0\na: 10\nb: 11', ': 0\na: 10\nb: 11', '  -> 0\na -> 10\nb -> 11', ' \t0\na\t10\nb\t11', ' ,0\na,10\nb,11', '  0\na 10\nb 11', '|   | 0 |\n| a | 10 |\n| b | 11 |', '  A\na BA\nb BB'];
  assertEach(spaced, (table) => checked(table, { text: 'a a a b ' }), [{ ' ': '0', a: '10', b: '11' }, 12]);
});

const lines = (entry, gap = '\n') => Object.keys(ans).map((symbol, row) => entry(symbol, row)).join(gap);

test('counts among signs and labels that repeat', () => {
  const entries = [
    (symbol) => `- symbol: ${symbol}\n  count: ${ans[symbol]}`,
    (symbol) => `${symbol}:\n  count: ${ans[symbol]}`,
    (symbol) => `Zeichen: ${symbol}\nAnzahl: ${ans[symbol]}\n`,
    (symbol) => `<tr><td>${symbol}</td><td>${ans[symbol]}</td></tr>`,
    (symbol) => `\\item $${symbol}$: ${ans[symbol]}`,
    (symbol) => `- **${symbol}**: ${ans[symbol]}`,
    (symbol) => `> ${symbol} ... ${ans[symbol]}`,
    (symbol) => `${symbol}) ${ans[symbol]}`,
    (symbol) => `${symbol} (${symbol.charCodeAt(0)}): ${ans[symbol]}`,
    (symbol, row) => `${row}. ${symbol}: ${ans[symbol]}`,
  ];
  assertCounts([...entries.map((entry) => lines(entry)), 'a/5 n/2 s/1', 'a=5&n=2&s=1', '5a 2n 1s', 'a\u00a05\nn\u00a02\ns\u00a01'], ans);
});

test('counts within a homework sheet or a program', () => {
  assertCounts(
    [
      'Aufgabe 2: a 5, n 2, s 1',
      'Aufgabe 2\na: 5, n: 2, s: 1\nBestimme den Huffman-Code.',
      '| Letter | a | n | s |\n|---|---|---|---|\n| Count | 5 | 2 | 1 |\n| Code | | | |',
      'Buchstabe | a n s\n----------+------\nAnzahl    | 5 2 1',
      'Symbol a n s\n# 5 2 1',
      'a    5\nn    2\ns    1\ndtype: int64',
      "freq = [5, 2, 1]\nchars = ['a', 'n', 's']",
      'chars = "ans"\nfreq = [5, 2, 1]',
      '[["letter","count"],["a",5],["n",2],["s",1]]',
      '{:a 5, :n 2, :s 1}',
    ],
    ans,
  );
  assert.deepEqual(readFile('{"en":{"a":3,"n":3,"s":2},"de":{"a":5,"n":2,"s":1}}', { column: 'de' }).counts, ans);
  assertCounts(['a -> 45 000\nb -> 1 200', "{'a': 45_000, 'b': 1_200}"], { a: 45000, b: 1200 });
  assertCounts(['p(X) = 5, p(EOF) = 2, p(Y) = 1'], { X: 5, EOF: 2, Y: 1 });
  assertCounts(['Augenzahl 1 2 3\nAnzahl 7 4 2'], { 1: 7, 2: 4, 3: 2 });
});

test('probabilities as formulas', () => {
  assertCounts(
    [
      String.raw`$p(A) = \frac{1}{2}$, $p(B) = \frac{1}{4}$, $p(C) = \frac14$`,
      String.raw`\( P(A) = 0{,}5 \),\; \( P(B) = P(C) = 0{,}25 \)`,
      String.raw`A & \frac12 \\ B & \frac14 \\ C & \tfrac{1}{4}`,
      "{'A': Fraction(1, 2), 'B': Fraction(1, 4), 'C': Fraction(1, 4)}",
      '(A; 0,5), (B; 0,25), (C; 0,25)',
      '(A, B, C) = (0.5, 0.25, 0.25)',
      'p(A) = 1 / 2, p(B) = 1 / 4, p(C) = 1 / 4',
    ],
    { A: 0.5, B: 0.25, C: 0.25 },
  );
  const lists = ['1. 0.5\n2. 0.25\n3. 0.25', '1:0,5\n2:0,25\n3:0,25', '- 0.5\n- 0.25\n- 0.25', 'array([0.5 , 0.25, 0.25])', 'double p[3] = {0.5, 0.25, 0.25};'];
  assertCounts([...lists, '½ ¼ ¼', '| 0.5 | 0.25 | 0.25 |', 'Probabilities\n0.5\n0.25\n0.25'], { 1: 0.5, 2: 0.25, 3: 0.25 });
});

test('a table with a gap, or told in a sentence, is not counted in silence', () => {
  const doubtful = ['a: 5, n: two, s: 1', '0.5 0.25 x', 'Zeichen a n s\nAnzahl 5 ? 1', 'A source emits A, B and C with probabilities 0.5, 0.25 and 0.25.'];
  assertEach(doubtful, (text) => readFile(text).notices.some((notice) => notice.endsWith('-table')), true);
  const messages = ['a = 1\nb = a + 2\nc = b * 3', '2x + 3y + 4z', 'x = 5;\ny = 3;\nz = 1;', 'Phone: (301) 504-6813', 'The odds are 1/2 and 1/2.'];
  assertEach(messages, (message) => readFile(message).counts, countCharacters);
});

test('columns that fit are not displaced by a freer form', () => {
  const tables = [
    ['1 a 5\n2 % 2\n3 s 1', { a: 5, '%': 2, s: 1 }],
    ['9: *\n159: 1\n26: y', { '*': 9, 1: 159, y: 26 }],
    ['Symbol,Count\n6,48\n8,27\n4,40', { 6: 48, 8: 27, 4: 40 }],
    ['x;0,93;0.1\nn;0,71;0.2', { x: 0.93, n: 0.71 }],
    ['Aufgabe 3\nDing Zahl\nw 29\np 9', { w: 29, p: 9 }],
    ['Ding   Zahl   Rest\nx1   0.88   0.1\na.m.   0.64   0.2', { x1: 0.88, 'a.m.': 0.64 }],
    ['Symbol = Count = Share\n* = 0,03 = 0.1\ny = 0,13 = 0.2', { '*': 0.03, y: 0.13 }],
    ['Aufgabe 3\n"b" = 0,02\n"w" = 0,84', { b: 0.02, w: 0.84 }],
    ['count 1283\nand 4', { count: 1283, and: 4 }],
    ['(|1|0.1\ny|18|0.2\nx|38|0.3', { '(': 1, y: 18, x: 38 }],
  ];
  for (const [table, counts] of tables) assertCounts([table], counts);
  assert.deepEqual(readFile('Letters\n0.54 = rot\n0.92 = and\n0.82 = e-mail', { format: 'table' }).counts, { rot: 0.54, and: 0.92, 'e-mail': 0.82 });
  assert.deepEqual(checked('y | 0; n | 1 0; 0 | 1 1', { text: 'yn0' })[0], { y: '0', n: '10', 0: '11' });
  assert.deepEqual(readFile('13%: 7\n32%: 5', { format: 'table' }).counts, { 7: 0.13, 5: 0.32 });
  assert.throws(() => readFile('Häufigkeit=Zeichen\n67=2\n?=5\n8=7\n12=6'), { code: 'bad-count', message: /^Line 3/ });
});

test('format and encoding do not matter beside weights', () => {
  assert.equal(beadcode.solve({ weights: [5, 2, 1], format: 'csv', encoding: 'none' }).total, 11);
});

test('code tables that run backwards, over several lines or beside code points', () => {
  const table = (entry) => lines((symbol) => entry(symbol, code[symbol], [...code[symbol]]));
  assertEach(
    [
      `Code: Symbol\n${table((symbol, word) => `${word}: ${symbol}`)}`,
      table((symbol, word, beads) => `[${beads.join(', ')}] ${symbol}`),
      table((symbol, word) => `"${word}": "${symbol}"`),
      table((symbol, word) => `${symbol.charCodeAt(0)} ${symbol} ${word}`),
      table((symbol, word) => `${symbol.charCodeAt(0)}: ${word}`),
      table((symbol, word) => `- symbol: ${symbol}\n  code: "${word}"`),
      table((symbol, word, beads) => `${symbol}:\n- ${beads.join('\n- ')}`),
      table((symbol, word, beads) => `${symbol}: [${beads.join('][')}]`),
      table((symbol, word, beads) => `${symbol}: ${beads.map((bead) => '+-'[bead]).join('')}`),
      table((symbol, word) => `${symbol}:${word}:${word.length}`),
      table((symbol, word) => `\x1b[32m${symbol}\x1b[0m: ${word}`),
      `Perlen: A=1, B=1\n${table((symbol, word) => `${symbol}: ${word}`)}\n0.003 s`,
      "{(0,): 'a', (1, 0): 'n', (1, 1): 's'}",
      "Bits Code  Value Symbol\n   1 0         0 'a'\n   2 10        2 'n'\n   2 11        3 's'",
    ],
    checked,
    [code, 11],
  );
  assertEach(['  [1]\na [2, 1]\nb [2, 2]', '0:  \n10: a\n11: b'], (text) => checked(text, { text: 'a a a b ' }), [{ ' ': '0', a: '10', b: '11' }, 12]);
});

test('counts among captions, tasks, declarations and types', () => {
  assertCounts(
    [
      'Problem 3. [10 points] Build a Huffman code for\na: 45, b: 13, c: 12, d: 16',
      "[[45, ['a', '']], [13, ['b', '']], [12, ['c', '']], [16, ['d', '']]]",
      "(array(['a', 'b', 'c', 'd'], dtype='<U1'), array([45, 13, 12, 16]))",
      "Map<Character, Integer> freq = new HashMap<>();\nfreq.put('a', 45);\nfreq.put('b', 13);\nfreq.put('c', 12);\nfreq.put('d', 16);",
      "let freq: Vec<(char, u32)> = vec![('a', 45u32), ('b', 13), ('c', 12), ('d', 16)];",
      "[(Some('a'), 45), (Some('b'), 13), (Some('c'), 12), (Some('d'), 16)]",
      "┌─────────┬──────┬───────┐\n│ (index) │ char │ count │\n├─────────┼──────┼───────┤\n│ 0       │ 'a'  │ 45    │\n│ 1       │ 'b'  │ 13    │\n│ 2       │ 'c'  │ 12    │\n│ 3       │ 'd'  │ 16    │\n└─────────┴──────┴───────┘",
      '(i) a: 45\n(ii) b: 13\n(iii) c: 12\n(iv) d: 16',
      '„a“: 45\n„b“: 13\n„c“: 12\n„d“: 16',
    ],
    { a: 45, b: 13, c: 12, d: 16 },
  );
  assertCounts(
    [
      'X = \\begin{pmatrix} A & B & C & D \\\\ 0.4 & 0.3 & 0.2 & 0.1 \\end{pmatrix}',
      '\\begin{itemize}\n\\item A: 40\\%\n\\item B: 30\\%\n\\item C: 20\\%\n\\item D: 10\\%\n\\end{itemize}',
      "[('A',2 % 5),('B',3 % 10),('C',1 % 5),('D',1 % 10)]",
    ],
    { A: 0.4, B: 0.3, C: 0.2, D: 0.1 },
  );
  assertCounts(
    [
      'p(a)=½, p(b)=¼, p(c)=⅛, p(d)=⅛',
    ],
    { a: 0.5, b: 0.25, c: 0.125, d: 0.125 },
  );
  assertCounts(
    [
      '[E, 4]\n[S, 2]\n[L, 1]\n[ , 1]',
      '[ =1, S=2, E=4, L=1]',
      '[{E 4} {S 2} {L 1} {  1}]',
      'Character: E Frequency: 4\nCharacter:   Frequency: 1\nCharacter: S Frequency: 2\nCharacter: L Frequency: 1',
    ],
    { E: 4, S: 2, L: 1, ' ': 1 },
  );
  assertCounts(
    [
      'p := []float64{0.4, 0.3, 0.2, 0.1}',
      'array([0.4, 0.3, 0.2, 0.1], dtype=float32)',
    ],
    { 1: 0.4, 2: 0.3, 3: 0.2, 4: 0.1 },
  );
  assertCounts(
    [
      'e: 7 occurrences\nn: 4 occurrences\nt: 2 occurrences\nx: 1 occurrence',
      'e: 7 Stück\nn: 4 Stück\nt: 2 Stück\nx: 1 Stück',
      "FreqDist({'e': 7, 'n': 4, 't': 2, 'x': 1})",
    ],
    { e: 7, n: 4, t: 2, x: 1 },
  );
  assertCounts(
    [
      'a=0,5\nb=0,2\nc=0,2\nd=0,1',
      'a-0,5\nb-0,2\nc-0,2\nd-0,1',
      'a=50,0%\nb=20,0%\nc=20,0%\nd=10,0%',
    ],
    { a: 0.5, b: 0.2, c: 0.2, d: 0.1 },
  );
  assertCounts(
    [
      '[(1, 7), (2, 4), (3, 2), (4, 1)]',
      '1 -> 7\n2 -> 4\n3 -> 2\n4 -> 1',
    ],
    { 1: 7, 2: 4, 3: 2, 4: 1 },
  );
});

test('code tables with worded beads, leads, settings and two codes', () => {
  assertEach(
    [
      "fromList [('E',[Zero]),('S',[One,Zero]),('L',[One,One,Zero]),(' ',[One,One,One])]",
      "'E' → Perle 1\n'S' → Perle 2, Perle 1\n'L' → Perle 2, Perle 2, Perle 1\n' ' → Perle 2, Perle 2, Perle 2",
      "2026/12/24 21:25:32 'E': 0\n2026/12/24 21:25:32 'S': 10\n2026/12/24 21:25:32 'L': 110\n2026/12/24 21:25:32 ' ': 111",
      '<E> : 0\n<S> : 10\n<L> : 110\n< > : 111',
    ],
    (table) => checked(table, { text: 'ESEL SEE' })[0],
    { E: '0', S: '10', L: '110', ' ': '111' },
  );
  assertEach(
    [
      'I: 0\nS: 10\nP: 110\nM: 111\nS = 4*1 + 4*2 + 2*3 + 1*3 = 21',
      '  symbol  count code\n0      I      4    0\n1      S      4   10\n2      P      2  110\n3      M      1  111',
    ],
    (table) => checked(table, { text: 'MISSISSIPPI' })[0],
    { I: '0', S: '10', P: '110', M: '111' },
  );
  assertEach(
    [
      'I: Bead 0\nS: Bead 1 Bead 0\nP: Bead 1 Bead 1 Bead 0\nM: Bead 1 Bead 1 Bead 1',
      'I: Farbe A\nS: Farbe B, Farbe A\nP: Farbe B, Farbe B, Farbe A\nM: Farbe B, Farbe B, Farbe B',
      'I: #1\nS: #2 #1\nP: #2 #2 #1\nM: #2 #2 #2',
      'I: 1\nS: 2 + 1\nP: 2 + 2 + 1\nM: 2 + 2 + 2',
      'I: α\nS: βα\nP: ββα\nM: βββ',
      'I: *\nS: -*\nP: --*\nM: ---',
      '12:00:01.123 [main] INFO Huffman - I: 0\n12:00:01.123 [main] INFO Huffman - S: 10\n12:00:01.123 [main] INFO Huffman - P: 110\n12:00:01.123 [main] INFO Huffman - M: 111',
      '[0] I: 0\n[1] S: 10\n[2] P: 110\n[3] M: 111',
      'Symbol 1: I, Code: 0\nSymbol 2: S, Code: 10\nSymbol 3: P, Code: 110\nSymbol 4: M, Code: 111',
      'r = 2\nn = 4\nI = 0\nS = 10\nP = 110\nM = 111',
      'I: 0\nS: 10\nP: 110\nM: 111\nI used 32 mm in all.',
      'Character I S P M\nFrequency 4 4 2 1\nFixed-length codeword 00 01 10 11\nVariable-length codeword 0 10 110 111',
    ],
    (table) => checked(table, { text: 'MISSISSIPPI', costs: [1, 2] })[0],
    { I: '0', S: '10', P: '110', M: '111' },
  );
  assertEach(
    [
      'a 1x AA\nb 2x BA\nc 1x BB\nd 1x BC\ne 3x C',
    ],
    (table) => checked(table, { text: 'abbcdeee', costs: [1, 1, 2] })[0],
    { a: '00', b: '10', c: '11', d: '12', e: '2' },
  );
});

test('digits of π in two columns stay a message', () => {
  assertEach(
    [
      '3,1415926535 8979323846\n2643383279 5028841971',
    ],
    (input) => readFile(input).format,
    'text',
  );
});

test('any sign is a symbol without quotes where the letters of other entries stand', () => {
  const forms = [
    ['', '[S, F]', '\n', ''], ['', '(S,F)', ' ', ''], ['[', 'S=F', ', ', ']'], ['[', '{S F}', ' ', ']'], ['[', '(S, F)', ', ', ']'],
    ['{', 'S: F', ', ', '}'], ['Map(', 'S -> F', ', ', ')'], ['', 'S (F)', '\n', ''], ['', '[S]: F', '\n', ''], ['', '<S> F', '\n', ''],
  ];
  for (const symbols of ['e s,', ' es.', 'es1 ', 'a:(b)'].map((signs) => [...signs])) {
    const written = (figures) => forms.map(([open, entry, gap, close]) =>
      open + symbols.map((symbol) => entry.replace('F', figures[symbol]).replace('S', symbol)).join(gap) + close);
    const counts = Object.fromEntries(symbols.map((symbol, row) => [symbol, row + 3]));
    const words = Object.fromEntries(symbols.map((symbol, row) => [symbol, `${'1'.repeat(row)}0`]));
    assertCounts(written(counts), counts);
    assertEach(written(words), (table) => checked(table, { text: symbols.join(''), format: 'text' })[0], words);
  }
});

test('a decimal comma behind a link parts no columns', () => {
  assertCounts(['=', ':', ': ', ' = ', '→', '-'].map((link) => `a${link}0,5\nb${link}0,3\nc${link}0,2`), { a: 0.5, b: 0.3, c: 0.2 });
  assertCounts(['a=0,5=1/2\nb=0,3=3/10\nc=0,2=1/5'], { a: 0.5, b: 0.3, c: 0.2 });
});

test('a missing count does not turn a row or the columns round in silence', () => {
  const answer = (options) => (input) => {
    try {
      const { format, notices } = readFile(input, options);
      return `${format} ${notices}`;
    } catch (error) {
      return error.code;
    }
  };
  const turned = ['1512\t"x1"\nx\t"10"', '5 -> a\n3 -> b\nx -> 7', '4:71\n6:7\n7:?', '"and"|x\n"10"|0,28'];
  assertEach(turned, (input) => answer()(input) !== 'table ' && answer({ format: 'table' })(input) !== 'table ', true);
  assertEach([turned[0]], answer({ format: 'table' }), 'bad-count');
  assertEach(['4|NaN\n2|67\n6|39', '0,73\t3\n?\t8'], answer(), 'table guessed-columns');
  assertEach(['Symbol Count Share\na 5 0.6\nb  0.3\nc 1 0.1'], answer(), 'table short-row');
  assertEach(['Rank:Symbol:Count\n1:a:0,32\n2:b:0,75\n3:c:?', 'Rank: Symbol: Count\n1: f: 10\n2: d: ?'], answer({ format: 'table' }), 'bad-count');
  assertEach(['a:5:0.1\nb:3:0.2\nc:?:0.1', 'a,?,0.1\nb,5,0.2'], answer({ format: 'table' }), 'bad-table');
});

test('quoted symbols down the first column are no row of symbols', () => {
  assert.deepEqual(checked('"y"|0|1\n"1"|10|2\n"0"|11|2', { text: 'yyy110', format: 'text' })[0], { y: '0', 1: '10', 0: '11' });
  assert.deepEqual(checked('"6" | 0, "8" | 1 0, "3" | 1 1', { text: '6683', format: 'text' })[0], { 6: '0', 8: '10', 3: '11' });
});

const answerTo = (input) => {
  const { format, notices } = readFile(input);
  return `${format} ${notices}`;
};

test('a title is no entry and no header', () => {
  assertCounts(['Letter frequencies\n0.6 file\n0.4 "New York"'], { file: 0.6, 'New York': 0.4 });
  assertCounts(['Aufgabe 3\n0.6 7\n0.4 2', 'Aufgabe 3\n7 0.6 1\n2 0.4 1'], { 7: 0.6, 2: 0.4 });
  assertCounts(['Aufgabe 3\n1 a 5\n2 n 2\n3 s 1', 'Task 3\n5:a\n2:n\n1:s', 'Letter frequencies\n5 a\n2 n\n1 s'], ans);
});

test('a line that may be a title, or a word that may be a faulty count, gets a notice', () => {
  assertCounts(['Table 5\nChair 3\nLamp 2'], { Table: 5, Chair: 3, Lamp: 2 });
  assertEach(['Table 5\nChair 3\nLamp 2', 'Aufgabe 3\nfile 0.6\n"New York" 0.4'], answerTo, 'table kept-title');
  assertEach(['"9";1\n"2";x', 'Letter frequencies\n2\t"2"\n90\t"7"', 'Letter frequencies\n51 1\n? 7\n5 9'], answerTo, 'table guessed-columns');
  assertEach(['Letter frequencies\n0.6 7\n0.4 2', 'Size count\n1.5 3\n2.5 7'], answerTo, 'table guessed-columns');
  assertEach(['13%: 7\n32%: 5'], answerTo, 'table read-as-table,guessed-columns');
  assert.throws(() => readFile('Aufgabe 3\n4 NaN\n8 46\n0 3'), { code: 'bad-count', message: /^Line 2/ });
  assert.throws(() => readFile('Aufgabe 3\nb, 1.2.3\np, 0.25'), { code: 'bad-count', message: /^Line 2/ });
  assertEach(['Aufgabe 3\ntotal\t0.51\na.m.\t'], answerTo, 'text maybe-table');
  assertEach(['Digit Count\n51 1\n5 9', 'Digit count\n1 51\n5 9', 'x;1\n2;5'], answerTo, 'table ');
});

test('short lines that all start or end with a number are no message without a notice', () => {
  assertEach(['1,3,45%\n2,1,77%', '1 file 3246\n2 New York 3741\n3 e-mail 9', 'Zahl   Ding\n1   New York\n4   total'], answerTo, 'text maybe-table');
  assertEach(['1. Wash them\n2. Sort them', 'Chapter 1\nIt was dark.\nChapter 2\nThe sun rose.', 'We were home by 9\nand in bed by 10'], answerTo, 'text ');
});
