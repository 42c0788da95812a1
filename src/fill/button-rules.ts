/**
 * Where the button at a field appears, and how it looks. This is data in `storage.local`, which a
 * page's script reads when a field gets the focus. So the script stays small and needs no worker.
 */

export interface ButtonChoices {
  isOn: boolean;
  /** The origins at which it is off. */
  off: string[];
}

export interface ButtonRules extends ButtonChoices {
  /** A selector. */
  fields: string;
  /** A pattern for these, joined by commas: the origins of the frames, the field's tag, its label. */
  words: string;
  /** The element's properties. */
  look: Record<'popover' | 'role' | 'title' | 'style', string>;
}

/** The beginnings of words. It is only a hint: the fields are judged in full once a fill is asked for. */
const STARTS = `e-?.?mail correo courriel e-?post sähköposti tel(?![a-z]) tel[eé][fp] tlf mobil cell celular handy puhelin
  addr adres anschrift direcci domicilio indirizzo endere morada osoite alamat cím str(a[sßad]|eet) rue(?![a-z]) calle rua(?![a-z]) ulic utca
  house haus huis city town ort(?![a-z]) stadt ville ciudad citt cidade plaats miasto miejscow m[eě]sto város şehir localit
  zip post.?(al|code|n[ru]|leit) plz cep(?![a-z]) cap(?![a-z]) kod.poczt psč irányító state(?![a-z]) provin county country pays paese país
  name(?![=a-z]) names [fl]name (first|last|full|given|family|middle|sur|vor|nach).?name pr[eé]nom nom(?![a-z]) nombre nome apellido cognome sobrenome
  naam voornaam achternaam navn fornavn efternavn förnamn efternamn etunimi sukunimi imi[eę] nazwisko jméno příjmení priezvisko
  keresztnév vezetéknév nume(?![a-z]) prenume prezime soyad company organi[sz]ation firma bday birth geburts`;
const ANYWHERE = `phone mail address (?<!user|file|nick|host|domain|display|login)(?<=[a-z_])name(?![=a-z])
  имя фамили прізвищ адрес город телефон почт пошт индекс όνομα επώνυμο διεύθυνση τηλέφωνο πόλη اسم عنوان هاتف بريد مدينة
  氏名 名前 姓 住所 郵便 電話 メール 地址 电话 手机 邮 이름 주소 전화 이메일`;
const NEVER = `type="password (?<![a-z])cc- one-time-code card.?(num|holder) cv[cv] (?<![a-z])otp security.?code
  coupon promo voucher (name|id|role)="(q|query|search\\w*)"`;

function anyOf(list: string): string {
  return `(?:${list.split(/\s+/).join('|')})`;
}

const TYPES = ['text', 'email', 'tel'].map((type) => `[type=${type} i]`);
const CARD = 'linear-gradient(#4338ca 0 28%, #fff 0 44%, #4338ca 0)';

export function buttonRules({ isOn, off }: ButtonChoices): ButtonRules {
  const origins = off.map((origin) => origin.replace(/[^\w:/-]/g, '\\$&'));
  const atNoSuchSite = off.length > 0 ? `(?!([^<]*,)?(${origins.join('|')}),)` : '';
  return {
    fields: isOn
      ? `:focus:read-write:is(input:not([type]), ${TYPES.join()}, textarea[autocomplete*=address]):not([maxlength="1"], [maxlength="2"], [maxlength="3"], [maxlength="4"])`
      : ':not(*)',
    words: `^${atNoSuchSite}[^<]*<(?![^]*${anyOf(NEVER)})[^]*?(?:(?<![a-z])${anyOf(STARTS)}|${anyOf(ANYWHERE)})`,
    look: {
      popover: 'manual',
      role: 'button',
      title: 'Fill with Cardcase',
      // The field is its anchor, so it follows the field with no listener.
      style: `all: initial; position: fixed; position-anchor: auto; position-visibility: anchors-visible;
      top: calc(anchor(center) - 12px); inset-inline-end: calc(anchor(self-end) + 4px);
      width: 18px; height: 12px; padding: 6px 3px; border-radius: 6px / 9px; cursor: pointer;
      background: ${CARD} content-box; filter: drop-shadow(0 0 1px #fff); forced-color-adjust: none`,
    },
    isOn,
    off,
  };
}
