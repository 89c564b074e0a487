import type * as TypeScript from "typescript";
import { ts } from "../core/typescript.ts";

export interface Import {
  specifier: string;
  line: number;
  column: number;
  typeOnly: boolean;
}

/** The ways in which a file refers to other modules. */
interface References {
  imports: Import[];
  /** Other strings, any of which may name a module, as in `require.resolve("x")`. */
  mentions: string[];
  /** The literal start of each computed import, which may be empty. */
  prefixes: string[];
}

export function findReferences(
  path: string,
  text: string,
  options: TypeScript.CompilerOptions,
): References {
  const file = ts.createSourceFile(path, text.replace(/^\ufeff/, ""), ts.ScriptTarget.Latest, true);
  const found: References = { imports: [], mentions: [], prefixes: [] };
  const add = (specifier: string, position: number, typeOnly: boolean): void => {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    found.imports.push({ specifier, line: line + 1, column: character + 1, typeOnly });
  };
  let jsx: TypeScript.Node | undefined;

  const visit = (node: TypeScript.Node): void => {
    if (ts.isStringLiteralLike(node)) {
      const kind = importKind(node);
      if (kind) add(node.text, node.getStart(), kind === "type");
      else found.mentions.push(node.text);
    } else if (isLoader(node) && node.arguments[0] && !ts.isStringLiteralLike(node.arguments[0])) {
      found.prefixes.push(knownStart(node.arguments[0]));
    } else if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) {
      jsx ??= node;
    }
    // JavaScript imports its types in comments.
    if (/jsx?$/.test(path)) (node as { jsDoc?: TypeScript.Node[] }).jsDoc?.forEach(visit);
    ts.forEachChild(node, visit);
  };
  visit(file);

  for (const { fileName } of file.typeReferenceDirectives) found.mentions.push(fileName);
  for (const { fileName } of file.referencedFiles) found.mentions.push(`./${fileName}`);
  if (jsx) {
    const pragma = /@jsxImportSource\s+([^\s*]+)/.exec(text)?.[1];
    const runtime = pragma ?? options.jsxImportSource ?? "react";
    const automatic = options.jsx === ts.JsxEmit.ReactJSX || options.jsx === ts.JsxEmit.ReactJSXDev;
    if (automatic && !/@jsxRuntime\s+classic/.test(text)) {
      add(`${runtime}/jsx-runtime`, jsx.getStart(), false);
    } else {
      found.mentions.push(runtime);
    }
  }
  return found;
}

function importKind(literal: TypeScript.StringLiteralLike): "type" | "value" | undefined {
  const { parent } = literal;
  if (ts.isImportDeclaration(parent)) {
    return parent.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? "type" : "value";
  }
  if (ts.isExportDeclaration(parent)) return parent.isTypeOnly ? "type" : "value";
  if (ts.isExternalModuleReference(parent)) return parent.parent.isTypeOnly ? "type" : "value";
  if (ts.isJSDocImportTag(parent)) return "type";
  if (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent)) return "type";
  return isLoader(parent) && parent.arguments[0] === literal ? "value" : undefined;
}

function isLoader(node: TypeScript.Node): node is TypeScript.CallExpression {
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  return (
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && callee.text === "require")
  );
}

function knownStart(node: TypeScript.Expression): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node)) return node.head.text;
  const isSum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  return isSum ? knownStart(node.left) : "";
}
