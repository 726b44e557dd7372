/** The part of FHIRPath that the shortcut reads, as plain data. Anything else is `other`. */
export type Syntax =
  | { kind: 'this' | 'empty' | 'other' }
  | { kind: 'literal'; value: string | number | boolean }
  | { kind: 'variable'; name: string }
  | { kind: 'member'; of: Syntax; name: string }
  | { kind: 'call'; of: Syntax; name: string; args: Syntax[] }
  | { kind: 'operator'; name: string; left: Syntax; right: Syntax };

/** A node of the tree that `fhirpath.parse` returns. */
export interface ParseTree {
  type: string;
  text?: string;
  children?: ParseTree[];
}

const THIS: Syntax = { kind: 'this' };
const OTHER: Syntax = { kind: 'other' };
const OPERATORS = /^(Implies|Or|And|Equality|Inequality|Membership|Union|Additive)Expression$/;

export function syntaxOf(tree: ParseTree | undefined, of: Syntax = THIS): Syntax {
  if (!tree) return OTHER;
  const { type, text = '', children: [first, second] = [] } = tree;
  if (OPERATORS.test(type))
    return { kind: 'operator', name: text, left: syntaxOf(first), right: syntaxOf(second) };
  switch (type) {
    case 'EntireExpression':
    case 'TermExpression':
    case 'InvocationTerm':
    case 'ParenthesizedTerm':
    case 'LiteralTerm':
      return syntaxOf(first);
    case 'InvocationExpression':
      return syntaxOf(second, syntaxOf(first));
    case 'MemberInvocation':
      return { kind: 'member', of, name: text.replaceAll('`', '') };
    case 'FunctionInvocation':
      return {
        kind: 'call',
        of,
        name: text,
        args: (first?.children?.[1]?.children ?? []).map((arg) => syntaxOf(arg)),
      };
    case 'TypeExpression':
      return {
        kind: 'call',
        of: syntaxOf(first),
        name: text,
        args: [{ kind: 'member', of: THIS, name: second?.text ?? '' }],
      };
    case 'ThisInvocation':
      return of === THIS ? THIS : OTHER;
    case 'ExternalConstantTerm':
      return { kind: 'variable', name: text };
    case 'NullLiteral':
      return { kind: 'empty' };
    case 'BooleanLiteral':
      return { kind: 'literal', value: text === 'true' };
    case 'NumberLiteral':
      return { kind: 'literal', value: Number(text) };
    case 'StringLiteral':
      // Escapes other than a backslash or a quote are left to fhirpath.
      return /^(?:[^\\]|\\[\\'])*$/.test(text)
        ? { kind: 'literal', value: text.slice(1, -1).replace(/\\(.)/g, '$1') }
        : OTHER;
    default:
      return OTHER;
  }
}
