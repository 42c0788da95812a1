import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rsaIdentity } from '../../../demo/servers/certificates.ts';
import { EXCLUSIVE, sign, signatureTemplate } from '../../../e2e/support/xmlsec.ts';
import { CardcaseError } from '../errors.ts';
import { canonicalize } from './canonical.ts';
import { excerptOf } from './excerpt.ts';
import { descendants, parseXml } from './read.ts';
import { verifySignature } from './signature.ts';
import { xml } from './write.ts';

const nested = (depth: number) => '<a>'.repeat(depth) + '</a>'.repeat(depth);

test.each(
  [
    ['<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', 'DTD'],
    [nested(101), '100 levels'],
    ['<a>'.repeat(1_000_000), '100 levels'],
    [`<a>${'<b/>'.repeat(200_000)}</a>`, '200,000 elements'],
    [`<a ${'b="c" '.repeat(201)}/>`, '200 attributes'],
    ['<!--'.repeat(500_000), 'damaged'],
    ['<a><b></a>', 'damaged'],
    ['<a>', 'damaged'],
    ['<a b="1" b="2"/>', 'damaged'],
    ['<p:a/>', 'damaged'],
  ].map(([text = '', cause = '']) => ({ text, cause })),
)('refuses XML %#: $cause', ({ text, cause }) => {
  expect(() => parseXml(text)).toThrow(cause);
});

test('reads 100 levels, and markup that only looks deep or like a DTD', () => {
  expect(descendants(parseXml(nested(100)), 'a')).toHaveLength(99);
  const text = `<a b="/>"><!-- <!DOCTYPE --><![CDATA[${'<a>'.repeat(200)}]]></a>`;
  expect(parseXml(text).textContent).toHaveLength(600);
});

test('any text gives an element or Cardcase’s own error', () => {
  const piece = fc.constantFrom(
    ...'<a>|</a>|<|>|/>|"|\'|<!--|-->|<![CDATA[|]]>|<?|?>|&|&#0;| b=|xmlns:p=|p:| '.split('|'),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      try {
        expect(parseXml(`<a>${pieces.join('')}</a>`).tagName).toBe('a');
      } catch (error) {
        expect(error).toBeInstanceOf(CardcaseError);
      }
    }),
    { numRuns: 1000 },
  );
});

test('text stays text, in content and in attributes', () => {
  const text = fc.string({
    unit: fc.constantFrom(...Array.from('<>&"\' \t\r\n]é😀\u0085\u2028\ufffd')),
  });
  fc.assert(
    fc.property(text, (value) => {
      const element = parseXml(xml`<a b="${value}">${value}</a>`.markup);
      expect([element.getAttribute('b'), element.textContent]).toEqual([value, value]);
    }),
  );
  expect(parseXml(xml`<a>${'\0\ud800'}</a>`.markup).textContent).toBe('\ufffd\ufffd');
});

test('an excerpt keeps its spelling and takes along the namespaces that it uses', () => {
  const source = `\r\n<e xmlns="urn:e" xmlns:p="urn:p" xmlns:t="urn:t" xmlns:u="urn:u">\r\n <p:a  b='t:c'><p:a></p:a>&#13;</p:a ></e>`;
  const [element] = descendants(parseXml(source), 'a');
  expect(element && excerptOf(source, element).markup).toBe(
    `<p:a xmlns:p="urn:p" xmlns:t="urn:t"  b='t:c'><p:a></p:a>&#13;</p:a >`,
  );
});

describe('signatures that xmlsec1 made', async () => {
  const signer = await rsaIdentity('Signer');
  const exclusive = `<ds:Transform Algorithm="${EXCLUSIVE}"/>`;
  const withPrefixes = `<ds:Transform Algorithm="${EXCLUSIVE}"><InclusiveNamespaces xmlns="${EXCLUSIVE}" PrefixList="q #default"/></ds:Transform>`;
  const signed = (content: string, transform = exclusive, hash?: string) =>
    sign(
      `<all xmlns="urn:all" xmlns:p="urn:p" xmlns:q="urn:q" xmlns:Z="urn:z"><p:part Id="x">${content}</p:part>${signatureTemplate('x', transform, '', hash)}</all>`,
      signer,
    );
  function verify(text: string) {
    const root = parseXml(text);
    return verifySignature(root, descendants(root, 'Signature')[0] ?? root);
  }
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc
      .tuple(
        fc.constantFrom('a', 'b', 'p:a', 'q:b', 'Z:c'),
        fc.constantFrom('', '', ' xmlns=""', ' xmlns="urn:all"', ' xmlns="urn:other"'),
        fc.subarray([
          ' xmlns:p="urn:again"',
          ' xmlns:q="urn:q"',
          ' q:z="&#9;&lt;"',
          ' Z:a=">"',
          ' b="1"',
          ' xml:lang="en"',
        ]),
        fc.array(
          fc.oneof(
            { maxDepth: 4 },
            fc.constantFrom(' \n', 'é&amp;&#13;>', '<!--c-->', '<![CDATA[<]]>', '<?pi x?>'),
            tie('tree'),
            tie('tree'),
          ),
          { maxLength: 3 },
        ),
      )
      .map(
        ([name, space, attributes, children]) =>
          `<${name}${space}${attributes.join('')}>${children.join('')}</${name}>`,
      ),
  }));

  test.each([
    ['exclusive', exclusive],
    ['exclusive with prefixes', withPrefixes],
    ['inclusive', ''],
  ])('verify over any mixture of namespaces: %s', async (_name, transform) => {
    await fc.assert(
      fc.asyncProperty(fc.array(tree, { minLength: 5, maxLength: 10 }), async (trees) => {
        expect((await verify(signed(trees.join(''), transform))).element.localName).toBe('part');
      }),
      { numRuns: 8 },
    );
  });

  test('only what was signed is read', async () => {
    const good = signed('a<!-- c -->b', exclusive, 'sha256');
    expect(canonicalize((await verify(good)).element, { exclusive: true })).toContain('>ab<');
    await expect(verify(good.replace('-->b', '-->c'))).rejects.toThrow('changed after signing');
    await expect(verify(good.replace(/(?<=SignatureValue>)..../, 'AAAA'))).rejects.toThrow(
      'changed after signing',
    );
    await expect(verify(good.replace('<p:part', '<p:part Id="x"/>$&'))).rejects.toThrow(
      'have the id',
    );
    await expect(verify(good.replace('rsa-sha256', 'hmac-sha256'))).rejects.toThrow('hmac-sha256');
  });
});
