import fc from 'fast-check';
import { expect, test } from 'vitest';
import { odsOf, odsRows, read, xlsxOf, xlsxRows } from '../../../../e2e/support/list-files.ts';
import { CardcaseError } from '../../../core/errors.ts';

const formats = [
  ['.xlsx', (rows: string[][]) => xlsxOf({ Sites: xlsxRows(rows) })],
  ['.ods', (rows: string[][]) => odsOf(odsRows(rows))],
] as const;

test.each(formats)('whatever the cells of an %s file hold is read back', async (_, save) => {
  const note = fc
    .string({ unit: fc.constantFrom(...Array.from('ab ,;"\né😀<&')) })
    .map((text) => `n${text}.`);
  const rows = fc.array(fc.record({ site: fc.domain(), note }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(rows, async (written) => {
      const table = [
        ['Shops'],
        [],
        ['', 'Note', 'Site'],
        ...written.map((row) => ['', row.note, row.site]),
      ];
      expect((await read(save(table))).rows).toEqual(written);
    }),
    { seed: 17, numRuns: 40 },
  );
});

test.each(formats)('passwords and code are refused in an %s file', async (_, save) => {
  const accounts = [
    ['url', 'username', 'password'],
    ['https://a.example/', 'kim', 'sesame'],
  ];
  await expect(read(save(accounts))).rejects.toThrow('saved passwords');
  await expect(read(save(accounts.map((cells) => [cells.join()])))).rejects.toThrow(
    'saved passwords',
  );
  await expect(read(save([['const box = document.body;'], ['window.top']]))).rejects.toThrow(
    'program code',
  );
});

test.each(formats)('a damaged %s file is read or refused with a CardcaseError', async (_, save) => {
  const file = save([['site'], ['a.example']]);
  await expect(read(file.subarray(0, file.length / 3))).rejects.toThrow('Save it as CSV');
  await fc.assert(
    fc.asyncProperty(fc.nat(file.length - 1), fc.nat(255), async (at, byte) => {
      await read(file.with(at, byte)).catch((error: unknown) =>
        expect(error).toBeInstanceOf(CardcaseError),
      );
    }),
    { seed: 17, numRuns: 100 },
  );
});

test('reads shared strings, gaps, numbers and links as Excel writes them', async () => {
  const strings = [
    '<t>Shop</t>',
    '<t>Phone</t>',
    '<r><t>Ro</t></r><r><t>ses</t></r><rPh><t>x</t></rPh>',
  ];
  const sheet = `<sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="s"><v>1</v></c></row>
    <row r="7"><c r="B7" t="s"><v>2</v></c><c r="C7" t="s"/><c r="D7"><f>A1</f><v>3.055550142E9</v></c></row></sheetData>
    <hyperlinks><hyperlink ref="B7" r:id="h"/></hyperlinks>`;
  const file = xlsxOf(
    { Sites: sheet },
    {
      'xl/sharedStrings.xml': `<sst>${strings.map((one) => `<si>${one}</si>`).join('')}</sst>`,
      'xl/worksheets/_rels/sheet0.xml.rels': '<Relationship Id="h" Target="https://a.example/"/>',
    },
  );
  expect((await read(file, { site: 'Link in Shop' })).rows).toEqual([
    { site: 'https://a.example/', phone: '3055550142', note: 'Roses' },
  ]);
});

test('reads every sheet, and names the sheets and rows that give nothing', async () => {
  const sheets = {
    About: xlsxRows([['Made by Kim']]),
    Good: xlsxRows([
      ['site', 'note'],
      ['a.example', 'A'],
      ['nothing', 'B'],
    ]),
    Bad: xlsxRows([
      ['Comment', 'Domain'],
      ['C', 'c.example'],
    ]),
  };
  const { rows, problems } = await read(xlsxOf(sheets));
  expect(rows).toEqual([
    { site: 'a.example', note: 'A' },
    { site: 'c.example', note: 'C' },
  ]);
  expect(problems.map(({ where }) => where)).toEqual(['The sheet “About”', 'Row 3 of “Good”']);
  const Keys = xlsxRows([
    ['site', 'password'],
    ['a.example', 'sesame'],
  ]);
  await expect(read(xlsxOf({ ...sheets, Keys }))).rejects.toThrow('saved passwords');
});

test('reads repeats, spaces and comments as LibreOffice writes them', async () => {
  const rest = '<table:table-cell table:number-columns-repeated="16000"/>';
  const { rows, problems } = await read(
    odsOf(`${odsRows([['site', '', '', 'note']])}
      <table:table-row table:number-rows-repeated="1000000000">
        <table:table-cell><office:annotation><text:p>Mine</text:p></office:annotation><text:p>a.example</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="2"/>
        <table:table-cell><text:p>One<text:s text:c="999999999"/><text:span>two</text:span></text:p><text:p>three</text:p></table:table-cell>${rest}
      </table:table-row>${odsRows([['nothing']])}`),
  );
  expect(rows).toEqual([{ site: 'a.example', note: 'One two\nthree' }]);
  expect(problems).toMatchObject([{ where: 'Row 1000000002' }]);
});

test('a small file cannot unfold without bound', async () => {
  const wide =
    '<table:table-row><table:table-cell table:number-columns-repeated="999999999"><text:p>a</text:p></table:table-cell></table:table-row>';
  await expect(read(odsOf(wide))).rejects.toThrow('at most 200 columns');
  await expect(read(odsOf('<a>'.repeat(1000)))).rejects.toThrow('at most 100 levels');
  const long = { 'xl/sharedStrings.xml': `<si><t>${'a'.repeat(1_000_000)}</t></si>` };
  const Sites = '<row><c t="s"><v>0</v></c></row>'.repeat(300);
  await expect(read(xlsxOf({ Sites }, long))).rejects.toThrow('at most 200 MB');
});
