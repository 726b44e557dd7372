import { expect, test } from 'vitest';
import { readXhtml } from './xhtml';

const div = (inner: string) => `<div xmlns="http://www.w3.org/1999/xhtml">${inner}</div>`;

test.each([
  [div('<p>salt & pepper, to be taken after meals</p>'), '&'],
  [div('a&nbsp;b'), '&nbsp;'],
  [div('<b>a</i>'), '</i>'],
  [div('<p onclick="a">b</p>'), 'onclick="a"'],
  [div('<script>a</script>'), '<script>'],
  [div('a') + div('b'), 'only one root'],
  [`<!DOCTYPE div>${div('a')}`, '<!DOCTYPE>'],
  [`<!DOCTYPE div [<!ENTITY a "b">]>${div('&a;')}`, '<!DOCTYPE>'],
])('the fault in %s is named', (text, fault) => {
  expect(readXhtml(text).fault).toContain(fault);
});

// Work that grew with the square of a megabyte would outlast the test.
test.each(['<div>', '&aaaa', '<!-- ', '<p   ', '<![CDATA[]', '<br/>&'])(
  'a megabyte of %s is refused, in a few words',
  (piece) => {
    expect(readXhtml(div(piece.repeat(200_000))).fault?.length).toBeLessThan(100);
  },
);
