/** Google's numbered columns, such as "Phone 2 - Value", which take their label from a cell. */
import { excerpt } from '../../core/words.ts';
import { meaningOf, wordsOf } from './headers.ts';
import { ownField } from './own-field.ts';
import { chatName, fax, leftOut, type Meaning, type Piece } from './pieces.ts';

export interface NumberedColumn {
  /** Such as "email" or "customfield". */
  kind: string;
  number: string;
  /** Such as "label", "value" or "postalcode". */
  member: string;
}

const NUMBERED =
  /^(e mail|email|phone|address|website|organization|custom field|im|relation|event|external id|location|jot) (\d+) (?!address$|display name$)(.+)$/;

export function numberedColumn(header: string): NumberedColumn | undefined {
  const [, kind, number, member] = NUMBERED.exec(wordsOf(header).join(' ')) ?? [];
  if (!kind || !number || !member) return undefined;
  return { kind: kind.replace(' ', ''), number, member: member.replaceAll(' ', '') };
}

const OTHERS = new Map([
  ['im', chatName],
  ['relation', leftOut('Related people')],
  ['event', leftOut('Other dates')],
]);

type Members = Map<string, string>;

function piecesOfOne(kind: string, key: string, members: Members): Piece[] {
  const written = members.get('label') ?? members.get('type') ?? '';
  // A star marks the preferred one.
  const rank = written.startsWith('*') ? 1 : undefined;
  const label = written.replace(/^\*\s*/, '');
  const text = members.get('value') ?? '';
  const each = (meaningFor: (member: string) => Meaning | undefined): Piece[] =>
    [...members].flatMap(([member, value]) => {
      const meaning = meaningFor(member);
      return meaning ? { ...meaning, text: value } : [];
    });

  switch (kind) {
    case 'email':
      return [{ part: 'email', text, label, rank }];
    case 'phone':
      return [/fax|pager/i.test(label) ? { ...fax, text } : { part: 'phone', text, label, rank }];
    case 'website':
      return [{ part: 'webpage', text }];
    case 'customfield':
      return [ownField(label, text)];
    case 'organization':
      return each((member) =>
        /^(type|label)$/.test(member)
          ? undefined
          : (meaningOf(`organization ${member}`) ?? leftOut('Other details of the company')),
      );
    case 'address':
      return each(meaningOf).map((piece) => ({ ...piece, label, rank, address: key }));
    default:
      return [{ ...(OTHERS.get(kind) ?? leftOut(excerpt(kind, 30))), text }];
  }
}

const MOST_IN_A_CELL = 100;

/** `:::` parts the values that share a label, in each of the columns that belong together. */
export function numberedPieces(cells: [NumberedColumn, string][]): Piece[] {
  const groups = new Map<string, { kind: string; lists: Map<string, string[]> }>();
  for (const [{ kind, number, member }, text] of cells) {
    const group = groups.get(kind + number) ?? { kind, lists: new Map<string, string[]>() };
    groups.set(kind + number, group);
    group.lists.set(member, text.split(':::', MOST_IN_A_CELL));
  }
  return [...groups]
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
    .flatMap(([key, { kind, lists }]) => {
      const length = Math.max(...[...lists.values()].map((list) => list.length));
      return Array.from({ length }, (_, index) => {
        const members = [...lists].map(([member, list]): [string, string] => {
          const shared = /^(label|type)$/.test(member) ? list[0]?.replace('*', '') : '';
          return [member, (list[index] ?? shared ?? '').trim()];
        });
        return piecesOfOne(kind, `${key} ${index}`, new Map(members));
      }).flat();
    });
}
