/** Genders and forms of address, in the words that lists use for them. */
import { plain } from '../text.ts';

function lookUp<Key extends string>(table: Record<Key, string>): (text: string) => Key | undefined {
  const rows = Object.entries(table) as [Key, string][];
  const keys = new Map(
    rows.flatMap(([key, words]) => words.split(/\s+/).map((word) => [plain(word), key])),
  );
  return (text) => keys.get(plain(text));
}

export const genderNamed = lookUp({
  Male: `m male man männlich mann homme masculin hombre masculino homem uomo maschio maschile mannelijk mand mies
    mężczyzna muž férfi bărbat erkek pria laki-laki мужской мужчина чоловіча мъж άνδρας ذكر זכר nam पुरुष 男 男性 남 남성 남자 ชาย`,
  Female: `f w female woman weiblich femme féminin mujer femenino feminino mulher donna femmina femminile vrouw vrouwelijk
    kvinde kvinna kvinne nainen kobieta žena nő femeie kadın wanita perempuan женский женщина жіноча жена γυναίκα أنثى נקבה nữ महिला 女 女性 여 여성 여자 หญิง`,
  Other: 'other non-binary diverse divers autre otro outro altro anders その他 其他',
});

export const titleNamed = lookUp({
  mr: 'mr mister herr monsieur señor sr senhor signor signore sig dhr heer meneer pan bay',
  ms: 'ms frau madame mme señora sra senhora signora sig.ra mevr mevrouw mw pani bayan',
  mrs: 'mrs',
  miss: 'miss mademoiselle mlle señorita srta',
  mx: 'mx',
  dr: 'dr doctor doktor docteur dott dra',
  prof: 'prof professor professeur',
});

/** A card may keep ISO 5218's numbers, where 0 is "not known". */
export function genderOf(detail: string): string | undefined {
  if (/^\d$/.test(detail)) return [undefined, 'Male', 'Female'][Number(detail)];
  return genderNamed(detail) ?? detail;
}
