/** Words that rule a field out. `terms` explains the notation. */

/** Payment, passwords and one-time codes. */
export const SECRET_WORDS = `*password*, pass (word|code|phrase), passwd, pwd, passwort*, kennwort, mot de passe, contraseña, senha
  wachtwoord, adgangskode, lösenord, salasana, hasło, heslo, jelszó, parola, şifre, пароль, парола, パスワード, 密码, 密碼, 비밀번호
  ^pin$, (card|gift|your|security|account|enter|mobile|phone|sms|e mail|login) pin, pin (number|no), otp*, totp, 2 fa, mfa, one time*, *captcha*
  (security|verification|verify|confirmation|auth*|sms|activation|recovery|backup|digit|login) code, code (sent|we sent|from|we texted)
  (sicherheits|bestätigungs|verifizierungs)code, (code|código|codice) (de|di) (sécurité|seguridad|segurança|sicurezza|v(é|e)rifica*)
  (код|кода) (подтверждения|из смс), проверочный код, doğrulama kodu, kod (weryfikacyjny|sms), verificatiecode, einmal(code|passwort)
  認証コード, 確認コード, セキュリティコード, 验证码, 驗證碼, 인증번호
  *cvv*, *cvc*, csc, cvn, ccv, cryptogramme, prüfnummer, prüfziffer, cc (num*|no|exp*|type|month|year|code)
  (credit|debit|payment|bank|gift) card (number|no|num), ^(credit|debit) card$, *card (number|no|num|nr|code|verification|security|exp*|type|month|year), credit number
  (bank |checking |savings )account( number| no)?, ^account (number|no)$
  expir*, exp (date|month|year|mm|yy*), valid (thru|until|to), ^mm yy(yy)?$, ^mm (aa|jj)$, iban, bic, swift, (routing|sort) (number|code)
  *kartennummer, kontonummer, ablaufdatum, gültig bis, (numéro|número) (de|da|do|della|di) (la )?(carte|tarjeta|cartão|carta)
  caducidad, vencimiento, validade, scadenza, kaartnummer, kortnummer, numer karty, číslo karty
  kártyaszám, kart numarası, номер карт*, срок действия, カード番号, 有効期限, 卡号, 卡號, 카드 번호
  lozinka, лозинка, kata sandi, كلمة (المرور|السر), κωδικός (πρόσβασης|επαλήθευσης|ασφαλείας), palavra (passe|chave), ^clave$
  رقم البطاقة, αριθμός κάρτας, broj kartice, număr(ul)? card*, nomor kartu, kortin numero, bankleitzahl, blik, upi (id|pin), (card|pesa) pin( code)?
  sms (kód|koodi|kode?), (ověřovací|overovací|bezpečnostní|ellenőrző|biztonsági|verifikacioni|sigurnosni) kód, kode (verifikasi|otp), رمز (التحقق|الأمان)
  код (підтвердження|за потвърждение|за сигурност|(з|из) (sms|смс)), cod (de )?(verificare|securitate), (vahvistus|turva)koodi, (bekræftelses|sikkerheds)kode
  güvenlik kodu, ^e mail code$, confirm code, (code|código|codice) (reçu|envoyé|enviado|recibido|ricevuto|inviato|sms)`;

/** Whose payment card it is. Their name is part of the payment; their address is not. */
export const HOLDER_WORDS = `*card holder*, card (owner|name), holder name, account holder, cc (name|owner|holder)
  names? (as )?(it appears |shown |printed )?on (the |your )?(credit )?card, (karten|konto)inhaber*, titular*, titulaire, titolare
  (nom|nombre|nome) (sur|en|no|sulla) (la )?(carte|tarjeta|cartão|carta), intestatario, kaarthouder, kortholder*, kortinhaltija*, カード名義
  nome impresso, como (aparece|figura) en la tarjeta, kart (üzerindeki|sahibi)*, имя на карте, (владел|держател|власник)* карт*, na (karcie|kartě|karte|kartici)
  kártyán szereplő, kártya(birtokos|tulajdonos)*, de pe card, op de kaart, auf der karte, på kort(et)?, nimi kortissa, κατόχου, (di|pada) kartu, على البطاقة, حامل البطاقة`;

/** Phrases that only look like a secret: cards that do not pay, and a postal code. */
export const HARMLESS_WORDS = `(loyalty|library|member*|club|reward*|id|identity|health|insurance|student|customer) card, postal routing number`;

/** Things that a form asks for which no standard detail answers. */
export const OTHER_WORDS = `coupon*, promo*, voucher*, discount*, gift*, referr*, loyalty, member* (id|number|no), quantity, qty, amount, price
  *comment*, *message*, notes?, remarks?, instruction*, subject, description, question, answer, reason, feedback, enquiry, inquiry
  vat*, tax*, fiscal*, ssn, social security, passport*, national id, id (number|no|card), identi*, document*, licen(s|c)e*
  (company|business|organi(s|z)ation) (id|number|no|reg*|code|size|type), registration (number|no), (order|customer|invoice|tracking|reference|po) (number|no|id)
  (nick|display|screen|maiden|pet|file|product|project|event|store|shop|domain|host|school|team|bank|device|list|brand|account|profile|child s?) name
  alias, nick, (address|adress|location) (name|nick*|label|title|alias|type|book), name (of |for )?(this|the|your) address, save (this )?address, saved address*, address (id|selector)
  (recipient|receiver|referrer|parent|manager|partner)( s)? e mail, (store|shop|branch) (locator|finder), find a store, (pick up|collection) point
  (ip|mac|wallet|server) address, fax*, telefax, extension, ext, (phone|tel) (ext*|type), suffix, initials, tussenvoegsel, infix
  (place|city|country|town|state) of birth, birth (place|city|country|name), geburts(ort|name|land), (lieu|lugar|luogo) (de|di) (naissance|nacimiento|nascita)
  nationality, citizenship, language, locale, currency, time zone, department, sort( by)?, filter*, age, friend*, spouse*, emergency, guardian*
  *kana*, furigana, phonetic*, pronunciation, ruby, フリガナ, ふりがな, カナ, かな, ^セイ$, ^メイ$, ^せい$, ^めい$
  (second|2 nd|mother s|maternal) (last name|surname), (last name|surname|apellido) 2, segundo apellido, apellido materno
  gutschein*, rabatt*, *nachricht, *bemerkung*, anmerkung*, kommentar*, betreff, ust( id*)?, uid (nummer|nr|number), steuer*, menge, anzahl, tva, siret, siren, remarque*
  nif, cif, dni, nie, rfc, curp, cuit, rut, cpf, cnpj, iva, cupón, cupom, mensaje, observa*, comentario*, codice (fiscale|destinatario|sconto), pec, sdi
  btw*, kvk, opmerking*, cvr, ean, personnummer, y tunnus, nip, regon, pesel, uwagi, ičo?, dič, ič dph, poznámka, adószám, megjegyzés, cui, cnp
  pib, jmbg, oib, vergi*, kimlik, tckn, adres (başlığı|adı), инн, кпп, еик, егн, комментари*, коментар*, промокод, αφμ, δου, σχόλια, 備考, 备注
  label alamat, (nazwa|název|názov|naziv|numele|denumire) adres*, cím (el)?nev*, (название|назва) адрес*, (bezeichnung|name) der adresse
  intitulé, (nom|nombre|nome) (de|da|do|dell) (la |l )?(adresse|dirección|indirizzo|endereço|morada), (personal|registry|client) (number|no), reg com
  (departure|arrival) (city|town|country), country of origin, (wish list|mother s) name, (phone|e mail) (model|frequency|opt in|preference*), номер заказа, dhl, sediu social
  *nickname*, *nick name, (store|pick up|collection) location, výdejní místo, odberné miesto, (numéro|número|numero) (de |di )?client*`;

export const SEARCH_WORDS = `*search*, query, ^q$, keyword*, find, lookup, *suche*, recherche*, busca*, búsqueda, cerca, ricerca, pesquis*, zoek*, søg*, sök*
  hae, haku, szukaj, hledat, hľadať, keresés, caută, pretraga, arama, cari, поиск, пошук, търсене, αναζήτηση, *بحث*, 検索, 搜索, 검색`;

export const USER_NAME_WORDS = `*user name*, user id, login( name| id)?, log in, sign in, handle, benutzername, identifiant, pseudo, (nombre de )?usuario
  nom d utilisateur, nome (utente|de usuário), gebruikersnaam, brugernavn, käyttäjätunnus, nazwa użytkownika, felhasználónév, kullanıcı adı
  логин, имя пользователя, ユーザー名, 用户名, 아이디`;

export const BILLING_WORDS = `bill*, invoic*, payer, rechnung*, factur*, fattur*, factuur*, faktur*, lasku*, számlázás*, fatura*, 請求`;
export const SHIPPING_WORDS = `ship*, deliver*, liefer*, versand*, livraison, envío, entrega, spedizione, consegna, bezorg*, levering*, toimitus*, dostaw*
  doruč*, szállítás*, livrare, teslimat, доставк*, お届け, 配送`;

/** Words that may stand beside "name" or "number" and leave it the person's or the house's. */
export const NEUTRAL_WORDS = `please, enter, type, insert, input, write, add, provide, specify, a, the, your, my, s, and, or, first, last, full, legal, real, valid
  own, personal, preferred, user, customer, client*, buyer, purchaser, guest, member, applicant, sender, donor, contact*, contato, person*, pessoa
  recipient*, receiver*, consignee, addressee, destinata*, comprador*, acheteur, quien, quem, chi, la, l, required, optional, mandatory, order*, new`;

/** A field that is there to catch robots. */
export const TRAP_WORDS = `honey pot*, ^(please )?leave (this )?(field )?(blank|empty)$, if you are (a )?human, ^(please )?(do not|don t) fill`;
