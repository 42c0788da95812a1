/** The labelled forms of real sites, and the person whom they are filled for. */
import { createHash } from 'node:crypto';
import { corpusJson, corpusText } from '../support/corpus.ts';

export interface LabelledForm {
  name: string;
  site: string;
  /** The purpose of each `input`, `select` and `textarea`, in document order. */
  fields: string[];
}

export const MAREN = {
  name: 'maren.vcf',
  content: [
    'BEGIN:VCARD',
    'VERSION:4.0',
    'N:Okafor;Maren;;;',
    'FN:Maren Okafor',
    'EMAIL:maren@example.org',
    'TEL;TYPE=cell:+1 503 555 0142',
    'ADR:;;742 Alder Street;Portland;Oregon;97205;United States',
    'BDAY:19840327',
    'GENDER:F',
    'END:VCARD',
  ].join('\r\n'),
};

export function labelledForms(): LabelledForm[] {
  return corpusJson<LabelledForm[]>('forms/INDEX.json', []);
}

export function htmlOf({ name }: LabelledForm): string {
  return corpusText(`forms/${name}.html`);
}

/** A third of the sites, kept for measuring. Do not read their forms or tune on their errors. */
export function isSetAside({ site }: LabelledForm): boolean {
  return createHash('sha256').update(site).digest().readUInt8(0) % 3 === 0;
}
