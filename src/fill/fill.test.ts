import { expect, test } from 'vitest';
import type { Details } from './details.ts';
import { BLANK_FIELD, type Field } from './field.ts';
import { fill } from './fill.ts';
import { planFill } from './plan.ts';
import type { FillPort, Snapshot, Write } from './port.ts';

const snapshotOf = (all: Partial<Field>[], focus?: number): Snapshot => ({
  fields: all.map((one, key) => ({ ...BLANK_FIELD, key, ...one })),
  focus,
});
const COUNTRY = {
  type: 'select',
  label: 'Country',
  options: ['Chile', 'Peru'].map((text) => ({ text, value: text })),
};

async function run(planned: Snapshot, details: Details, page: Partial<FillPort> = {}) {
  const written: Write[] = [];
  const port: FillPort = {
    look: () => Promise.resolve(planned),
    lookAgain: () => Promise.resolve(undefined),
    write: (writes) => {
      written.push(...writes);
      return Promise.resolve(writes.map(({ key }) => key));
    },
    undo: () => Promise.resolve(),
    ...page,
  };
  const { settled } = await fill(port, planFill(planned), details, () => Promise.resolve());
  return { ...(await settled), written };
}

test('a field of the user’s own comes before a standard detail, and never fills a secret', async () => {
  const { written } = await run(snapshotOf([{ label: 'Holiday address' }, { label: 'IBAN' }]), {
    street: '5 Mill Lane',
    'Holiday address': '1 Beach Road',
    IBAN: 'XX00',
  });
  expect(written).toEqual([{ key: 0, spellings: ['1 Beach Road'] }]);
});

test('the report names the details that are lacking, and a value that the page refused', async () => {
  const fields = ['Company', 'Address line 1', 'Address line 2'].map((label) => ({ label }));
  const { left, lacking } = await run(
    snapshotOf(fields),
    { street: '5 Mill Lane' },
    { write: () => Promise.resolve([]) },
  );
  expect(left.map(({ reason }) => reason)).toEqual(['no-detail', 'no-fit', 'no-detail']);
  expect(lacking).toEqual(['company', 'street2']);
});

test('a page that goes away after the country is set leaves the report whole', async () => {
  const { filled } = await run(
    snapshotOf([COUNTRY]),
    { country: 'PE' },
    { lookAgain: () => Promise.reject(new Error('No such frame')) },
  );
  expect(filled).toEqual([{ label: 'Country', details: ['country'] }]);
});

test('the section is found again by the field that replaced the focused one, or not at all', async () => {
  const planned = snapshotOf([{ name: 'city' }, { name: 'town', form: 1 }], 1);
  const keysIn = async (now: Partial<Field>[]) => {
    const look = () => Promise.resolve(snapshotOf(now));
    return (await run(planned, { city: 'Lima' }, { look })).written.map(({ key }) => key);
  };
  expect(await keysIn([{ name: 'city' }, { key: 7, name: 'town', form: 1 }])).toEqual([7]);
  expect(await keysIn([{ name: 'city' }])).toEqual([]);
});
