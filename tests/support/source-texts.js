// Finds the texts in C++ and TypeScript sources that a reader of the page can get to see.
import typescript from 'typescript';

/** The argument that holds the English pattern, by the function's name. */
const PATTERN_ARGUMENTS = new Map([
  ...['t', 'tr', 'translate', 'translatable'].map((name) => [name, 0]),
  ...['fail', 'message', 'Message'].map((name) => [name, 1]),
]);

const CPP_TOKEN = /\/\/.*|\/\*[^]*?\*\/|^#include.*|R"(\w*)\([^]*?\)\1"|"(?:\\.|[^"\\])*"|\d[\w']*|'(?:\\.|[^'\\])*'|\w+|[=!]=|\S/gm;
const CPP_ESCAPES = { n: '\n', t: '\t', r: '\r' };

const unescapeCpp = (text) =>
  text.replace(/\\(?:u([\da-f]{4})|U([\da-f]{8})|(.))/gi, (_, short, long, other) =>
    other ? (CPP_ESCAPES[other] ?? other) : String.fromCodePoint(parseInt(short ?? long, 16)),
  );

/** A token is a string, or { text } for a string literal. */
function cppTokens(source) {
  return Array.from(source.matchAll(CPP_TOKEN), ([token]) => token)
    .filter((token) => !/^(\/[/*]|#include|R")/.test(token))
    .map((token) => (token[0] === '"' ? { text: unescapeCpp(token.slice(1, -1)) } : token));
}

function typescriptTokens(source) {
  const file = typescript.createSourceFile('source.ts', source, typescript.ScriptTarget.Latest);
  const leaves = (node) => {
    if (typescript.isJSDoc(node)) return [];
    if (typescript.isStringLiteralLike(node)) return [{ text: node.text }];
    return node.getChildCount(file) === 0 ? [node.getText(file)] : node.getChildren(file).flatMap(leaves);
  };
  return leaves(file);
}

const isLiteral = (token) => typeof token === 'object';

/** A long text is written in pieces: side by side in C++, with + in TypeScript. */
function joinPieces(tokens) {
  const joined = [];
  for (const token of tokens) {
    if (isLiteral(token) && joined.at(-1) === '+' && isLiteral(joined.at(-2))) joined.pop();
    joined.push(isLiteral(token) && isLiteral(joined.at(-1)) ? { text: joined.pop().text + token.text } : token);
  }
  return joined;
}

/** The core also builds a Message with braces and emplace_back, so a sentence counts wherever it stands. */
const isSentence = (text) => /(?<![a-z}])\{\d\}/.test(text) || /^[\p{Lu}"“].* .*\p{L}{2}.*[.?!…]$/u.test(text);

/** All string literals in a file's content, and those that need a translation. `language` is 'cpp' or 'ts'. */
export function textsIn(source, language) {
  const tokens = joinPieces(language === 'cpp' ? cppTokens(source) : typescriptTokens(source));
  const brackets = [];
  const patterns = [];
  tokens.forEach((token, at) => {
    const innermost = brackets.at(-1);
    if (isLiteral(token)) {
      const isCompared = [tokens[at - 1], tokens[at + 1]].some((neighbour) => /^[=!]==?$/.test(neighbour));
      const isPattern = innermost && PATTERN_ARGUMENTS.get(innermost.callee) === innermost.argument && !isCompared;
      if ((isPattern || isSentence(token.text)) && /\p{L}{2}/u.test(token.text)) patterns.push(token.text);
    } else if (/^[([{]$/.test(token)) {
      brackets.push({ callee: token === '(' ? tokens[at - 1] : undefined, argument: 0 });
    } else if (/^[)\]}]$/.test(token)) {
      brackets.pop();
    } else if (token === ',' && innermost) {
      innermost.argument++;
    }
  });
  return { literals: tokens.filter(isLiteral).map(({ text }) => text), patterns };
}
