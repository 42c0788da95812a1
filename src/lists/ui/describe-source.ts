import { count, when } from '../../core/words.ts';
import type { ListApp } from '../list.ts';

/** The choices of how often a subscription is fetched, by hours. */
export const periods: Record<number, string> = {
  1: 'every hour',
  24: 'every day',
  168: 'every week',
};

export function describeSource({ source, rowCount, updatedAt }: ListApp): string {
  const rows = count(rowCount, 'row');
  switch (source.kind) {
    case 'file':
      return `${rows} from ${source.fileName}.`;
    case 'personal':
      return `${rows} from “Note this site”.`;
    case 'subscription':
      if (updatedAt === 0) return `From ${source.url}. It has not been fetched on this device yet.`;
      return `${rows} from ${source.url}, fetched ${periods[source.hours] ?? ''}, last on ${when(updatedAt)}.`;
    case 'service':
      return `A service at ${source.url}. It sees the addresses of your search results.`;
  }
}
