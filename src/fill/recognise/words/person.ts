/** What forms call a person's details. `terms` explains the notation. */

export const PERSON_WORDS = {
  fullName: `full name, fullname*, complete name, your names, whole name, vollständiger name, nom complet
    nombre completo, nome completo, volledige naam, fulde navn, fullt navn, fullständigt namn, koko nimi
    contact name, teljes név, celé (jméno|meno), nume complet, nama lengkap, ad soyad*, adı soyadı, фио, ф и о, піб, fio
    полное имя, повне ім я, три имена, ονοματεπώνυμο, الاسم (الكامل|بالكامل), שם מלא, họ (và )?tên, पूरा नाम
    first (and )?last( name)?, vor (und )?(nach|zu)name, for (og )?efternavn, för (och )?efternamn
    etu (ja )?sukunimi, voor (en )?achternaam, 氏名, 姓名, お名前, 성명, 收货人, 收件人, ชื่อ นามสกุล
    nom (et )?prénoms?, nume (și )?prenume, ime (i )?prezime, name (and )?surname, nombres? (y )?apellidos?, nome (e )?cognome
    имена, الاسم الثلاثي, naam voluit
    firstandlastname`,
  givenName: `*first name*, *given name*, fore name*, christian name, f name, first nm, name first, name f, ^first$
    vorname*, rufname, prénom*, primer nombre, nombre de pila, primeiro nome, nome próprio, voornaam, fornavn*
    förnamn, etunimi, imię, imie*, křestní( jméno)?, krstné( meno)?, keresztnév*, utónév, prenume*, nama depan
    eesnimi, vardas, vārds, الاسم الأول, שם פרטי, पहला नाम, mei, ^名$, 名字, 下の名前, ^이름$
    *vorname, voornamen, etunimet, собствено име, ^given$, oxfname, imya, onoma`,
  middleName: `middle (name*|initial*), middle, m name, ^mi$, ^m i$, additional name, second (given|first) name
    patronym*, father s name, zweiter vorname, zweitname, deuxième prénom, segundo nombre, nome do meio
    secondo nome, drugie imię, mellemnavn, mellannamn, nama tengah, отчество, по батькові, презиме бащино
    бащино име, πατρώνυμο, الاسم الأوسط, ミドルネーム`,
  surname: `*last name*, *surname*, sur name, family name*, l name, last nm, name last, name l, ^last$, second name
    nachname*, familienname, zuname, nom de famille, apellido*, cognom*, sobrenome, apelido*, último nome
    achternaam, familienaam, efternavn, etternavn, efternamn, sukunimi, nazwisko, příjmení, priezvisko
    vezetéknév*, családnév, nume de familie, prezime, priimek, soyad*, soyisim*, nama (belakang|keluarga)
    perekonnanimi, pavardė, uzvārds, фамилия, прізвище, презиме, επώνυμο, επίθετο, (اسم )?العائلة, الاسم الأخير
    שם משפחה, họ, उपनाम, sei, ^姓$, 姓氏, 苗字, ^성$, นามสกุล
    *nachname, último nombre, nom d usage, numele de familie, фамилно име, фамилию, اللقب, الكنية, ^family$, oxlname
    famili(y)?a, eponymo, epitheto, prizvy*`,
  name: `name, names, nom, nombres?, nome, naam, navn, namn, nimi, jméno, meno, név, neve, nume, numele, ime
    ad, adı, adınız, isim, nama, имя, ім я, име, όνομα, الاسم, اسم, שם, tên, नाम, recipient, receiver
    consignee, addressee, contact person, destinatario, destinataire, empfänger, penerima, получатель
    (customer|bill|billing|ship|shipping|recipient|receiver|real|your) name, 名前, ชื่อ
    isminiz, імʼя, imia, attention, attn, одержувач, отримувач, odbiorca, alıcı`,
  title: `salutation*, honorific*, name prefix, prefix name, (name|personal|customer|courtesy) title, ^title$
    title code, anrede, ^titel$, civilit*, tratamiento, tratamento, titolo, aanhef, oslovení, oslovenie
    megszólítás, ünvan, обращение, 敬称, 称谓`,
  company: `*company*, company name, organi(s|z)ation( name)?, ^org$, business( name)?, employer, institution
    name of (the |your )?(company|business|organi(s|z)ation), firm, firma*, firmen*, firmy, unternehmen*
    (nom de (la |l ))?(société|entreprise), raison sociale, (nombre de (la )?|nome da )?empresa, compañía
    raz(ó|a)(n|o) social, azienda, società, ragione sociale, bedrijf*, virksomhed*, företag*, yritys*
    yrityksen nimi, společnost*, spoločnos*, cég, cégnév, companie, şirket*, perusahaan, компани*, організаці*
    организаци*, фирма, εταιρεία*, επωνυμία, (اسم )?الشركة, חברה, công ty, 会社, 法人, 公司, 회사, บริษัท
    yhteisön nimi, obchodn(é|í) (meno|jméno), (numele )?companiei, (naziv )?(firme|kompanije|pravnog lica), (назва )?компанії
    (trading|corporate|legal entity) name, legal entity, social reason, nome fantasia, organisaatio*, vállalat*`,
  jobTitle: `job (title|role|position|function), (organi(s|z)ation|business|professional|position|work) title
    ^position$, ^role$, occupation, profession, designation, beruf*, fonction, poste occupé, cargo, puesto
    profesión, profissão, professione, functie, stanowisko, должность, посада, 役職, 职位, 직책`,
  email: `*email*, e mail*, mail, (e )?mail (addr*|adresse|adres|cím|id), courriel, adresse (électronique|mail)
    (dirección de )?correo( electrónico)?, correio eletrónico, posta elettronica, e post*, epost*, sähköposti*
    электронн* почт*, эл почт*, почта, електронн* (пошт*|адрес*|пощ*), ел (пошта|поща), пошта, имейл*, емейл
    ηλεκτρονικ* (ταχυδρομ*|διεύθυνση), surel, (ال)?بريد (ال)?إلكتروني, דוא ל, אימייל, ईमेल, メール, 邮箱, 邮件, 郵件, 信箱, 이메일, อีเมล
    е (поща|пошта|мейл|маил), имејл*, imejl*, mejl*, (elektronska|e) pošta, mél, ηλ ταχυδρομ*, (ال)?ايميل, электронн* адрес*
    levélcím, dirección electrónica, endereço eletrónico, mail(adress|osoite)*`,
  phone: `*phone*, *telefo*, tel, tél, tlf, telf, tfno, tel (no|nr|num*), ph (no|num*), contact (number|no)
    (mobile?|cell*|daytime|evening|day) (number|no|num), mobil*, mob, cell, cellular*, cellulare, celular*
    handy*, rufnummer, festnetz*, landline, portable, móvil, telemóvel, gsm, *puhelin*, komórk*, telepon
    ponsel, (no|nomor) hp, msisdn, whats app, *телефон*, тел, мобильн*, мобільн*, τηλέφωνο*, τηλεφώνου, τηλ, κινητό*
    *هاتف*, *جوال*, *موبايل*, טלפון, נייד, điện thoại, फ़?ोन, मोबाइल, 電話, 携帯, 电话, 手机, 手機, 전화, 휴대폰, 연락처, โทรศัพท์
    cep (numara*|no), telp, (número|numéro|numero|număr) (de |di )?conta(ct|t|tt)o?, puh, σταθερό, رقم (التواصل|المحمول|الاتصال)
    мобил(ен|ни), контактн* номер, mobiel*, fon, oxfon, tilefono, ceptel, kontakt (broj|nummer)`,
  callingCode: `(dial*|calling|phone|tel*|mobile|international|isd|idd) (country )?(code|prefix)
    (phone|tel*|mobile) (number )?country( code)?, country (calling|dial*|phone) (code|prefix), (country|number) prefix
    prefix (phone|tel*|number), ländervorwahl, landesvorwahl, indicatif*, prefijo*, prefisso*, prefixo, indicativo, ddi
    landcode, landekode, landskod, maakoodi, suuntanumero, kierunkowy, prefiks, předvolba, predvoľba, országhívó*
    ülke kodu, код страны, код країни, 国番号, 国家代码, 국가번호
    phone indicator, phone number indicator, código (de |do )?país, pozivni broj, ország(kód|hívószám), kode negara, رمز الدولة`,
  areaCode: `area code, (phone|tel*) area( code)?, npa phone, vorwahl, ddd, código de área, cod area, netnummer
    körzetszám, alan kodu, код города, 市外局番, 区号`,
  birthDate: `*birth*, date of birth, dob, d o b, bday, b day, born, geburts*, naissance, nacimiento, nascimento, nascita
    geboorte*, fødsels*, födelse*, syntymä*, urodzenia, narození, narodenia, születés*, nașterii, rođenja, doğum
    lahir, рождения, народження, раждане, γέννησης, الميلاد, לידה, ngày sinh, जन्म, 生年月日, 誕生, 生日, 出生, 생년월일, 생일, วันเกิด
    cumpleaños, aniversário, compleanno, anniversaire, verjaardag, urodzin*`,
  day: `day, dd, tag, tt, jour, jj, día, giorno, gg, dag, päivä, dzień, den, deň, nap, gün, день, ден, ημέρα, يوم, ^日$, ^일$`,
  month: `month, mm, monat, mois, mes, mese, maand, måned, månad, kuukausi, miesiąc, měsíc, mesiac, hónap, luna, ay
    bulan, месяц, місяць, месец, μήνας, شهر, ^月$, ^월$`,
  year: `year, yyyy, yy, jahr, jjjj, gggg*, rrrr, vvvv, гггг, année, aaaa, año, anno, jaar, år, vuosi, rok, év, yıl, tahun, год, рік, година
    έτος, سنة, ^年$, ^년$`,
  gender: `gender*, sex, geschlecht, sexe, sexo, género, sesso, genere, geslacht, køn, kjønn, sukupuoli, płeć, pohlaví
    pohlavie, cinsiyet*, jenis kelamin, ^пол$, стать, φύλο, الجنس, מגדר, giới tính, लिंग, 性別, 性别, 성별, เพศ`,
  website: `web (site|page|seite|address), home page, url, site (web|internet), sitio web, página web, sito web
    strona www, hjemmeside, webbplats, сайт, ウェブサイト, ホームページ, 网站, 웹사이트`,
};

export const MOBILE_WORDS = `mobil*, mob, cell*, celular*, handy*, portable, móvil, telemóvel, gsm, matkapuhelin*
  komórk*, cep, ponsel, мобил*, мобільн*, κινητό*, *جوال*, נייד, 携帯, 手机, 手機, 휴대`;
export const HOME_WORDS = `home*, landline, evening, private, privat*, festnetz*, fixe, fijo, fixo, fisso, домашн*, 自宅`;
export const WORK_WORDS = `work*, office, business, company, geschäft*, dienst*, bureau, travail, trabajo, lavoro, рабоч*, 勤務先`;
