// Writes the C++ header of a shape, and of a call of the API.
import ts from 'typescript';
import { pascalCase, Shapes } from './shapes.js';

/** @import { Field, Shape } from './shapes.js' */

const RESERVED = new Set(
  `and assert auto bool break case char class const continue create default delete do double else enum explicit export float for
   friend if inline int js long namespace new not operator or private public register requires return short signed static struct
   switch template this throw try union unsigned using virtual void while xor as field fill is put val`.split(/\s+/),
);

/** @param {string} name */
const snakeCase = (name) => name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').replace(/\W/g, '_').toLowerCase();
/** @param {string} name */
const cppName = (name) => snakeCase(name) + (RESERVED.has(snakeCase(name)) ? '_' : '');
/** @param {string} text */
const shapesIn = (text) => [...new Set(Array.from(text.matchAll(/shell::(\w+)/g), ([, name]) => name))].sort();
/** @param {string} text */
const includesFor = (text) => shapesIn(text).map((name) => `#include "border/${name}.h"`);
/** @param {string[]} lines */
const header = (lines) => ['// Written by shell/bundle/border from the TypeScript types.', '#pragma once', ...lines, ''].join('\n');

/** Collects a struct. Bodies follow after the includes, so that shapes may refer to each other. */
class Struct {
  /** @type {string[]} */
  members = [];
  /** @type {string[]} */
  bodies = [];

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /**
   * @param {string} result
   * @param {string} signature
   * @param {string} value
   */
  define(result, signature, value, prefix = '') {
    this.members.push(`${prefix}auto ${signature} -> ${result};`);
    this.bodies.push(`inline auto ${this.name}::${signature} -> ${result} { return ${value}; }`);
  }

  /** @param {Field} field */
  getter({ name, type, optional }) {
    const concept = { double: 'AnyNumber', 'std::string': 'AnyText' }[type];
    if (!concept) return this.define(type, `${cppName(name)}() const`, `from_js<${type}>(field("${name}"))`);
    const result = optional ? 'std::optional<As>' : 'As';
    this.members.push(`template <${concept} As = ${type}> ${result} ${cppName(name)}() const { return from_js<${result}>(field("${name}")); }`);
  }

  /** @param {Field[]} fields */
  builders(fields) {
    const self = `shell::${this.name}`;
    for (const { name, type } of fields) {
      this.define(`${self}&`, `set_${snakeCase(name)}(In<${type}> value)`, `put("${name}", to_js(value)), *this`);
    }
    // By name, so that moving a field in TypeScript does not swap two arguments.
    const needed = fields.filter(({ optional }) => !optional).sort((one, other) => (one.name < other.name ? -1 : 1));
    const parameters = needed.map(({ name, type }) => `In<${type}> ${cppName(name)}`);
    const setters = needed.map(({ name }) => `.set_${snakeCase(name)}(${cppName(name)})`);
    this.define(self, `create(${parameters.join(', ')})`, `${self}(val::object())${setters.join('')}`, 'static ');
    this.define(`${self}&`, 'fill_from(const Handle& other)', `fill(other, "${fields.map(({ name }) => name).join('|')}"), *this`);
  }
}

/**
 * @param {Shape} shape
 * @param {Shapes} shapes
 */
function shapeHeader(shape, shapes) {
  const { name, parts, fields, methods } = shape;
  const struct = new Struct(name);
  const isData = parts.length === 1 && !(parts[0].symbol?.flags & ts.SymbolFlags.Class);
  for (const field of fields) {
    const alias = pascalCase(field.name);
    if (/^(OneOf|List|shell)/.test(field.type) && ![name, 'List', 'Handle', 'In'].includes(alias)) struct.members.push(`using ${alias} = ${field.type};`);
    struct.getter(field);
  }
  if (isData) struct.builders(fields);
  for (const { name, parameters, result } of methods) {
    const signature = `${cppName(name)}(${parameters.map((type, index) => `In<${type}> value${index}`).join(', ')}) const`;
    const call = `js().call<val>(${[`"${name}"`, ...parameters.map((_, index) => `to_js(value${index})`)].join(', ')})`;
    struct.define(result, signature, result === 'void' ? `void(${call})` : `from_js<${result}>(${call})`);
  }

  // Where all fields are alike, a table may say which one is meant.
  const entry = shape.entry ?? (fields.length > 1 && fields.every(({ type }) => type === fields[0].type) ? fields[0].type : undefined);
  if (entry) {
    const key = shape.entry ? 'std::string_view' : `OneOf<"${fields.map((field) => field.name).sort().join('|')}">`;
    struct.members.push(`using FieldName = ${key};`);
    struct.define(entry, 'field_named(FieldName key) const', `from_js<${entry}>(js()[to_js(key)])`);
    if (isData) struct.define(`shell::${name}&`, `set_field(FieldName key, In<${entry}> value)`, 'val(js()).set(to_js(key), to_js(value)), *this');
  }

  // Nearly anything fits a shape without a required field.
  const isPicky = parts.length > 1 || fields.some(({ optional }) => !optional);
  const sources = shapes.all.filter((other) => isPicky && other !== shape && shapes.fits(other, shape)).map((other) => other.name).sort();
  const declared = [...shapesIn(struct.members.join()), ...sources].map((other) => `struct ${other};`);
  const conversion = `template <Among<${sources.map((other) => `shell::${other}`).join(', ')}> Other> ${name}(const Other& other) : Handle(other.js()) {}`;
  return header([
    '#include "web/js/handles.h"',
    'namespace beadcode::shell {',
    ...declared,
    `struct ${name} : Handle {`,
    ...['using Handle::Handle;', `${name}() = default;`, conversion, ...struct.members].map((line) => `  ${line}`),
    '};\n}',
    ...includesFor(struct.members.join()),
    'namespace beadcode::shell {',
    ...struct.bodies,
    '}',
  ]);
}

/**
 * @param {ts.Symbol} method
 * @param {Shapes} shapes
 */
function callHeader(method, shapes) {
  const { checker } = shapes;
  const name = pascalCase(method.name);
  const signature = checker.getTypeOfSymbol(method).getCallSignatures().at(-1);
  if (!signature?.parameters[0]) return undefined;
  const options = checker.getNonNullableType(checker.getTypeOfSymbol(signature.parameters[0]));
  const listener = options.getProperty('onProgress');
  const report = listener && checker.getNonNullableType(checker.getTypeOfSymbol(listener)).getCallSignatures()[0]?.parameters[0];
  const types = {
    Options: options,
    Result: checker.getAwaitedType(signature.getReturnType()),
    Progress: report && checker.getTypeOfSymbol(report),
  };
  const aliases = Object.entries(types).map(([role, type]) => {
    const cppType = (type && shapes.cppType([type], name + role)) ?? 'void';
    return `  using ${role} = ${cppType === 'std::string' ? 'Text' : cppType};`;
  });
  return header([
    ...includesFor(aliases.join()),
    'namespace beadcode::shell::call {',
    `struct ${name} {\n  static constexpr const char* kName = "${method.name}";`,
    ...aliases,
    '};\n}',
  ]);
}

/**
 * The headers by their paths, for the types that `rootFile` exports. The members of its type `Calls` are API calls.
 * @param {string} rootFile
 * @param {ts.Program} program
 */
export function borderHeaders(rootFile, program) {
  const shapes = new Shapes(program);
  const { checker } = shapes;
  const root = checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(rootFile)));
  /** @type {Map<string, string>} */
  const headers = new Map();
  for (const symbol of checker.getExportsOfModule(/** @type {ts.Symbol} */ (root))) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.name !== 'Calls') shapes.cppType([type], symbol.name);
    for (const method of symbol.name === 'Calls' ? type.getProperties() : []) {
      const text = callHeader(method, shapes);
      if (text) headers.set(`calls/${snakeCase(method.name)}.h`, text);
    }
  }
  for (const shape of shapes.all) headers.set(`${shape.name}.h`, shapeHeader(shape, shapes));
  return headers;
}
