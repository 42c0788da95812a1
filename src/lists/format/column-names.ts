/** What the headers of a table say of its columns. */
import { columnRoles, type ColumnRole } from './choices.ts';
import { cleanCell } from './row.ts';
import { isKey } from './sites.ts';

/** The usual names of each column, best first, in lower case and without spaces or Latin accents. */
const names: Record<ColumnRole, string> = {
  site: `site domain domainname website web host hostname url uri siteurl websiteurl webaddress homepage
    webpage page pattern prefix address webseite seite siteweb domaine sitio sitioweb dominio sito
    сайт домен ссылка 网站 网址 域名 網站 網址 網域 サイト ドメイン 사이트 도메인`,
  phone: `phone phonenumber phoneno telephone telephonenumber tel mobile telefon telefonnummer
    telefono telefone`,
  note: `note comment annotation description text message remark memo label reason detail info offer
    discount tag category notiz kommentar bemerkung beschreibung commentaire remarque nota comentario
    summary explanation заметка примечание комментарий описание 备注 说明 備註 說明 メモ 備考
    コメント 메모 비고 설명`,
  link: 'link href linkurl infourl moreinfo url lien enlace',
  color: 'color colour highlight farbe couleur colore',
  title: 'title pagetitle giventitle resolvedtitle titel titre titulo titolo',
  action: 'action aktion accion azione',
};

const ranks = new Map(columnRoles.map((role) => [role, names[role].split(/\s+/)] as const));

function rank(role: ColumnRole, header: string): number {
  const bare = header.toLowerCase().replace(/\([^()]*\)/g, '');
  const name = bare.normalize('NFD').replace(/[^a-z]/g, '') || bare.trim();
  return ranks.get(role)?.findIndex((known) => name === known || name === `${known}s`) ?? -1;
}

/** The columns whose headers could mean this role, best first. */
export function candidates(role: ColumnRole, header: string[]): number[] {
  return header
    .map((name, index) => ({ index, rank: rank(role, name) }))
    .filter((column) => column.rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ index }) => index);
}

export function isHeader(cells: string[]): boolean {
  const roles = ['site', 'phone', 'link'] as const;
  return roles.some((role) => candidates(role, cells).length > 0) && !cells.some(isKey);
}

/** Too little to go by, unless these cells stand right above the first row. */
export function mayBeHeader(cells: string[]): boolean {
  const isKnown = columnRoles.some((role) => candidates(role, cells).length > 0);
  const hints = cells.some((cell) => /(^|[ _-])(url|domain|site|host|link)s?$/i.test(cell.trim()));
  return (isKnown || hints) && cells.filter((cell) => cell.trim()).length > 1;
}

/** A name for each column that no other has. */
export function labelsOf(header: string[], width: number): string[] {
  const cells = header.slice(0, width).map((name) => cleanCell(name));
  return Array.from({ length: width }, (_, index) => {
    const name = cells[index];
    if (!name) return `Column ${index + 1}`;
    return cells.indexOf(name) === index ? name : `${name} (column ${index + 1})`;
  });
}
