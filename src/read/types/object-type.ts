import ts from "#typescript";
import { functionTypeOf } from "../../model/declarations.js";
import { anyType, type Type, widened } from "../../model/types.js";
import { instantiationOf } from "../checker/internals.js";
import { isOpenMapped } from "../checker/mapped-types.js";
import { isGlobalObject } from "../checker/questions.js";
import { isComputed } from "../checker/syntax.js";
import { siteOfAlias } from "../context/anonymous-names.js";
import type { Reader, Site } from "../context/reader.js";
import { readRestElement, readSignature } from "../members/signatures.js";
import { readTypeArguments } from "../members/type-parameters.js";
import { readAnonymousObject } from "./anonymous.js";
import { readNamedReference } from "./named.js";
import { readOpenMapped } from "./open-mapped-types.js";
import { recordOf } from "./records.js";

export function readObjectType(reader: Reader, type: ts.ObjectType, outer: Site): Type {
  const { checker } = reader;
  if (checker.isTupleType(type)) return readTuple(reader, type as ts.TupleTypeReference, outer);
  if (type.objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference)) {
    return readNamedReference(reader, type, outer);
  }
  if (isOpenMapped(reader.checker, type)) return readOpenMapped(reader, type, outer);
  if (isGlobalObject(type)) {
    return widened(
      anyType,
      "the members of typeof globalThis are reached as globals, not through it",
    );
  }

  const site = siteOfAlias(reader, type, outer);
  const calls = type.getCallSignatures();
  const indexes = checker.getIndexInfosOfType(type);
  const [call] = calls;
  const [index] = indexes;
  const size = type.getProperties().length + type.getConstructSignatures().length;
  if (size + calls.length + indexes.length === 1) {
    if (call && !call.typeParameters) return functionTypeOf(readSignature(reader, call, site));
    if (index && !index.isReadonly) {
      const key = reader.readType(index.keyType, site);
      return recordOf(reader, key, reader.readType(index.type, site), site);
    }
  }
  const read = readInstance(reader, type, outer) ?? readAnonymousObject(reader, type, outer);
  return size === 0 && calls.some(({ typeParameters }) => typeParameters)
    ? widened(read, "a callback for a generic function is not checked for every type", "supplied")
    : read;
}

function readTuple(reader: Reader, type: ts.TupleTypeReference, site: Site): Type {
  const types = reader.checker.getTypeArguments(type);
  const elements = type.target.elementFlags.map((flags, position): Type => {
    const element = types[position] ?? reader.checker.getAnyType();
    if (flags & ts.ElementFlags.Variadic) {
      return { kind: "rest", element: readRestElement(reader, element, site) };
    }
    const read = reader.readType(element, site);
    return flags & ts.ElementFlags.Rest ? { kind: "rest", element: read } : read;
  });
  const tuple: Type = { kind: "tuple", elements };
  return type.target.readonly
    ? widened(tuple, "a readonly tuple can be written to", "received")
    : tuple;
}

/**
 * Instances of a type literal share one C++ template. Gives nothing if the literal has conditional
 * or mapped parts, since the checker resolves those better for each instance.
 */
function readInstance(reader: Reader, type: ts.ObjectType, site: Site): Type | undefined {
  const node = type.symbol?.declarations?.[0];
  const instance = instantiationOf(type);
  if (
    !instance?.target ||
    !node ||
    !ts.isTypeLiteralNode(node) ||
    isComputed(reader.checker, node)
  ) {
    return undefined;
  }
  const template = reader.readType(instance.target, site);
  if (template.kind !== "reference" || !template.declaration.isAnonymous) return undefined;
  return { ...template, typeArguments: readTypeArguments(reader, instance, site) };
}
