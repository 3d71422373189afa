// Finds the C++ counterpart of a TypeScript type. web/js/handles.h has the C++ types that are named here.
import ts from 'typescript';

/**
 * @typedef {{ name: string, type: string, optional: boolean }} Field
 * @typedef {{ name: string, parameters: string[], result: string }} Method
 * @typedef {object} Shape an object type, or a union of them
 * @property {string} name
 * @property {ts.Type[]} parts
 * @property {Field[]} fields
 * @property {Method[]} methods
 * @property {string} [entry] the type of its values, if any string is a key
 */

const TYPED_ARRAYS = new Map(
  Object.entries({ Uint8: 'uint8_t', Uint16: 'uint16_t', Uint32: 'uint32_t', Int32: 'int32_t', Float32: 'float', Float64: 'double' }),
);
const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void | ts.TypeFlags.Never;

/** @param {string} name */
export const pascalCase = (name) => name.replace(/(?:^|[^a-z\d]+)(.)/gi, (_, first) => first.toUpperCase());
/** @param {ts.Type} type */
const partsOf = (type) => (type.isUnion() ? type.types : [type]);

/**
 * @param {ts.Type} type
 * @returns {string | undefined}
 */
function declaredName(type) {
  if (type.aliasSymbol) {
    const names = [type.aliasSymbol.name, ...(type.aliasTypeArguments ?? []).map(declaredName)];
    return names.every(Boolean) ? names.join('') : undefined;
  }
  if (type.isIntersection()) {
    const [first, ...added] = type.types;
    const base = declaredName(first);
    return base && `${base}With${added.map((part) => declaredName(part) ?? pascalCase(part.getProperties()[0]?.name ?? '')).join('')}`;
  }
  return type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) ? type.symbol.name : undefined;
}

export class Shapes {
  /** @type {Shape[]} */
  all = [];

  /** @param {ts.Program} program */
  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  /**
   * The C++ type for a value of any of `types`, or nothing for what cannot cross, such as a function or a DOM node.
   * @param {ts.Type[]} types
   * @param {string} place names a type that has no name of its own
   * @returns {string | undefined}
   */
  cppType(types, place) {
    const parts = [...new Set(types.flatMap(partsOf))].filter((part) => !(part.flags & ABSENT));
    if (parts.length === 0) return undefined;
    if (parts.every((part) => part.isStringLiteral())) {
      return `OneOf<${JSON.stringify(parts.map(({ value }) => value).sort().join('|'))}>`;
    }
    if (parts.every((part) => this.#isRecord(part))) {
      const name = declaredName(parts.length === 1 ? parts[0] : this.checker.getNonNullableType(types[0]));
      return `shell::${this.#shape(parts, name ?? place).name}`;
    }
    const choices = [...new Set(parts.flatMap((part) => this.#plainType(part, place) ?? []))];
    return choices.length > 1 ? `Either<${choices.join(', ')}>` : choices[0];
  }

  /**
   * Whether TypeScript takes a `source` where a `target` is asked for.
   * @param {Shape} source
   * @param {Shape} target
   */
  fits(source, target) {
    return source.parts.every((part) => target.parts.some((wanted) => this.checker.isTypeAssignableTo(part, wanted)));
  }

  /** @param {ts.Type} type */
  #isRecord(type) {
    if (type.isIntersection()) return true;
    if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0 || this.checker.isTupleType(type)) return false;
    const home = type.symbol?.flags & ts.SymbolFlags.Interface ? type.symbol.declarations?.[0].getSourceFile() : undefined;
    return !home || !this.program.isSourceFileDefaultLibrary(home);
  }

  /**
   * @param {ts.Type} type no union
   * @param {string} place
   */
  #plainType(type, place) {
    if (type.flags & ts.TypeFlags.StringLike) return 'std::string';
    if (type.flags & ts.TypeFlags.NumberLike) return 'double';
    if (type.flags & ts.TypeFlags.BooleanLike) return 'bool';
    if (this.#isRecord(type)) return this.cppType([type], place);
    const number = TYPED_ARRAYS.get(type.symbol?.name.replace(/Array$/, ''));
    if (number) return `TypedArray<${number}>`;
    const item = type.getNumberIndexType();
    const itemType = item && this.cppType([item], `${place}Item`);
    return itemType && `List<${itemType}>`;
  }

  /**
   * @param {ts.Type[]} parts
   * @param {string} name
   */
  #shape(parts, name) {
    const known = this.all.find((shape) => shape.parts.length === parts.length && shape.parts.every((part) => parts.includes(part)));
    if (known) return known;
    while (this.all.some((other) => other.name === name)) name += '_';
    /** @type {Shape} */
    const shape = { name, parts, fields: [], methods: [] };
    this.all.push(shape);
    const members = parts.flatMap((part) => part.getProperties()).filter(({ name, valueDeclaration }) => {
      const isHidden = valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      return !isHidden && /^[a-z]/i.test(name);
    });
    for (const member of new Set(members.map((each) => each.name))) {
      const types = members.filter((each) => each.name === member).map((each) => this.checker.getTypeOfSymbol(each));
      this.#addMember(shape, member, types);
    }
    const entry = parts[0].getStringIndexType();
    shape.entry = entry && this.cppType([entry], `${name}Entry`);
    return shape;
  }

  /**
   * @param {Shape} shape
   * @param {string} name
   * @param {ts.Type[]} types one for each part of the shape that has this member
   */
  #addMember(shape, name, types) {
    const place = shape.name + pascalCase(name);
    const signature = types[0].getCallSignatures().at(-1);
    if (!signature) {
      const type = this.cppType(types, place);
      const optional = types.length < shape.parts.length || types.flatMap(partsOf).some((part) => part.flags & ABSENT);
      if (type) shape.fields.push({ name, type, optional });
    } else if (!signature.typeParameters) {
      const parameters = signature.parameters.map((each) => this.cppType([this.checker.getTypeOfSymbol(each)], place + pascalCase(each.name)));
      if (!parameters.every((type) => type !== undefined)) return;
      shape.methods.push({ name, parameters, result: this.cppType([signature.getReturnType()], `${place}Result`) ?? 'void' });
    }
  }
}
