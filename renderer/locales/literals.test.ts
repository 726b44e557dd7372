import ts from 'typescript';
import { expect, test } from 'vitest';

const sources = import.meta.glob<string>(['../**/*.tsx', '!../**/*.test.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Attributes and properties whose value a person reads or hears. */
const SHOWN =
  /^(aria-(label|description|valuetext|placeholder)|alt|title|label|placeholder|description|error|message|hint|heading|legend|caption|children|(left|right)Section|\w+(Label|Message))$/;

/** The product's name, a key's, an address, and a country's code. */
const SAME_EVERYWHERE = /\bBanco\b|\bAlt\b|https?:\/\/\S*|\S+\.example\S*|^DE$/g;

/** The literal texts that an expression can come to. */
function textsOf(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isStringLiteralLike(node) || ts.isJsxText(node)) return [node.text];
  if (ts.isJsxExpression(node) || ts.isParenthesizedExpression(node)) return textsOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  if (ts.isTemplateExpression(node))
    return [
      node.head.text,
      ...node.templateSpans.flatMap((span) => [...textsOf(span.expression), span.literal.text]),
    ];
  if (ts.isCallExpression(node) && node.expression.getText() === 'joined')
    return node.arguments.flatMap(textsOf);
  if (!ts.isBinaryExpression(node)) return [];
  const operator = node.operatorToken.getText();
  if (operator === '&&') return textsOf(node.right);
  return ['+', '||', '??'].includes(operator) ? [node.left, node.right].flatMap(textsOf) : [];
}

function literalsIn(code: string): string[] {
  const found: string[] = [];
  function visit(node: ts.Node): void {
    if (ts.isJsxElement(node) && node.openingElement.tagName.getText() === 'style') return;
    if (ts.isJsxElement(node) || ts.isJsxFragment(node)) found.push(...node.children.flatMap(textsOf));
    if (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node)) {
      if (SHOWN.test(node.name.getText().replaceAll("'", ''))) found.push(...textsOf(node.initializer));
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('screen.tsx', code, ts.ScriptTarget.Latest, true));
  return found
    .map((text) => text.trim())
    .filter((text) => /\p{L}{2}/u.test(text.replace(SAME_EVERYWHERE, '')));
}

test('literal text is found wherever JSX can show it', () => {
  const code = `<p title="one" aria-label={ok ? t('key') : 'two'} data={[{ label: 'three' }]} size="sm">
    four {kind === 'key' && \`\${count} five\`} {name ?? joined(id, 'six')} · {t('key')}</p>`;
  expect(literalsIn(code).sort()).toEqual(['five', 'four', 'one', 'six', 'three', 'two']);
});

test('no component holds text of its own', () => {
  expect(Object.keys(sources)).toContain('../app/Frame.tsx');
  const found = Object.entries(sources).flatMap(([path, code]) =>
    literalsIn(code).map((text) => `${path}: ${text}`),
  );
  expect(found).toEqual([]);
});
