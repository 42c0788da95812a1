/** What forms call the parts of an address. `terms` explains the notation. */

const LINE =
  '(*address*|*adress*|addr?|adres|street*|line|zeile|ligne|línea|linha|riga|dirección|indirizzo|morada|endereço|adres(regel|linje|rad)|osoite(rivi)?|cím|alamat|адрес(а)?|διεύθυνση|العنوان)';

export const PLACE_WORDS = {
  line1: `${LINE} (line )?(0 )?(0?1|one), first line( of( the| your)? address)?, street address*, address street, (full|complete) address, alamat lengkap
    1 (st|re) line, 住所 1, 番地`,
  line2: `${LINE} (line )?(0?2|two), second (address )?line, (additional|extra|extended|further|more|other) (address|street)*
    address (addition*|extra|complement*|supplement*|suffix|details?|info*|continued|cont), street (addition*|extra|details?)
    (second|2 nd) line
    cím kiegészítés*, doplnění adresy, informacje o adresie, indirizzo aggiuntivo, (información|datos) adicional*, detail alamat
    detalii adres*, дополнение к адресу, extra adres*, osoitteen lisä*, lisäosoite, adres(se)? (2|suite|tillæg), adresstillägg`,
  flat: `apt, apartment*, appartement*, apartamento, appartamento, apto, flat, suite, unit, adresszusatz, adresse zusatz
    zusatz*, complément*, complemento, supplement*, wohnung*, piso, depto, departamento piso, interno, interior
    lokal*, mieszkani*, lejlighed, lägenhet*, huoneisto, asunto, byt, apartament, daire, квартир*, кв, апартамент
    διαμέρισμα, *شقة*, דירה, c o, care of, 建物, マンション, 部屋, 住所 2, 상세 주소
    (room|villa|office) (number|no), (číslo )?bytu, (broj )?stana, lakás*, номер квартиры, oficina`,
  street: `*street*, street name, name of (the )?street, road, thoroughfare, *strasse*, str, rue, (nom de (la )?)?voie
    (nombre de (la )?)?calle, via, (nome da )?rua, logradouro, avenida, straat*, vej, vejnavn, gade*, gata, gatu*, gate
    katu*, lähiosoite, ulic*, utca*, közterület( neve)?, strada, sokak, cadde, jalan, улиц*, вулиц*, οδός
    (اسم )?الشارع, شارع, רחוב, đường, 街道, 详细地址, 도로명, ถนน
    (name of (the )?)?public (space|area|place)( name)?, avenue, boulevard, ул, бул, булевард, ^route$, ulitsa, odos, vulyts*
    indirizzo stradale, nombre de (la )?vía, nama jalan, 町名`,
  address: `*address*, addr, postal address, (adresse|dirección|indirizzo|endereço) postale?, *adress*, adres*, *adres, anschrift, dirección, domicilio, indirizzo, endereço, morada
    *osoite, cím, alamat, адрес*, διεύθυνση*, *عنوان*, כתובת, địa chỉ, पता, 住所, 地址, 주소, ที่อยู่
    ^adr$, addr(ess)?line, ^direction$`,
  houseNumber: `(house|street|building|home|civic|door|address|premise|ext*) (numbers?|num|no|nr|nbr?), house, str (nr|no)
    house (name )?(or |and )?(number|no)( or| and)?( name)?, number (of )?(the )?(house|street|building)s?, haus (nummer|nr), hnr, huis (nummer|nr)
    hus (nummer|nr), (numéro|n|no) (de (la )?)?(rue|voie|maison|calle|casa|porta|puerta), número (exterior|ext), (numero |n )?civico
    (numer|nr) (domu|budynku), číslo (popisné|domu|orientační), (popisné|orientačné|súpisné) číslo, házszám, kućni broj
    talon numero, numărul (casei|locuinței), (bina|kapı) no, дом, (номер )?(дома|будинку), будинок, رقم (المبنى|المنزل), מספר בית, 门牌
    *street (nr|number), altura, numeración, č popisné, (descriptive|orientation|conscription) number, number descriptive, broj (kuće|zgrade|ulice)
    ^nr strad*, буд, ^dom$, αριθμός οδού, núm ext*, no ext*, (nomor|no) rumah, talonumero, رقم (البناية|العمارة|الشارع), número da (residência|casa)
    (numer|nr) ulicy, číslo ulice`,
  city: `*city, city*, town*, locality, municipality, village, settlement, place, ort, wohnort, ortschaft, stadt
    ville, commune, localité, ciudad, localidad*, población, municipio, città, comune, località, cidade, concelho
    *plaats, stad, gemeente, ^by$, bydel, bynavn, postort, poststed, sted, kaupunki, *toimipaikka, paikkakunta, kunta
    miasto, miejscowość, město, obec, város, település*, helység, oraș*, localitate*, grad, naselje, şehir
    kota, города?, населенн* пункт, міст(о|а), населен* (пункт|място), град, место, πόλη, *مدينة*, עיר, thành phố, शहर
    address level 2, 市区町村, 市町村, 城市, 도시, เมือง
    alcaldía, delegación, comuna, opština, kabupaten, нас пункт, post(al)? (town|city), városnév, orts?name, plaatsnaam, postiosoite
    gorod, misto, ^poli$`,
  /** The town where a form has no other field for one, as in Australia. */
  suburb: `suburb, district, ilçe`,
  /** The town too, but only in an address, since these words have other uses. */
  whereabouts: `location, population, post office, περιοχή`,
  state: `state, states, *province*, region*, county, territory, prefecture, pref, emirate, governorate, canton, kanton
    administrative area, address level 1, bundesland, département, provincia, estado, uf, comunidad, departamento
    distrito, provincie, län, fylke, maakunta, województwo, kraj region, megye, județ*, ^il$, provinsi, propinsi
    область, област, регион, регіон, νομός, περιφέρεια, *محافظة*, *إمارة*, tỉnh, राज्य, 都道府県, 省, ^州$, จังหวัด
    country (area|region id|state|subdivision), zone$
    entidad federativa, voivod*, vármegye, المنطقة, oblast, okrug, nomos, prov, todofuken, (bill|ship|s|b)state`,
  postalCode: `*zip*, *post(al)? code*, postal, p code, post (nr|no|number|nummer|index), pin code, eircode, plz, postleitzahl, npa
    code postal, cód(igo)? post*, cp, c p, cap, codice (di avviamento )?postale, ^cep$, postinumero, kod pocztowy, psč
    irányítószám, irsz, poštanski broj, poštna številka, posta kodu, kode pos, (почтовый |поштовий )?(индекс|індекс)
    пощенски код, поштански број, τ κ, ταχυδρομικός κ*, ταχ κ*, الرمز البريدي, מיקוד, mã bưu*, पिन कोड, 〒, 郵便番号, 邮编, 邮政编码, 郵遞區號, 우편번호, รหัสไปรษณีย์
    (poštovní |poštové )?smerovac(í|ie) číslo, postal (routing number|index|cd), ^index$, indeks, ir szám, пощ код, ^п к$, ^т к$, ^t k$
    الرمز البريدى, yubin*`,
  country: `*country*, countries, country (or )?region, nation, land, lieferland, pays, país, paese, nazione, maa, kraj, země
    krajina, štát, ország, țara, država, zemlja, ülke, negara, стран(а|ы|у), країн*, държава, држава, χώρα, *الدولة*, البلد
    מדינה, quốc gia, देश, ^国$, 国名, 国家, 國家, 국가, ประเทศ
    ^stato$, ^国 地域$, ^earth$`,
  number: `number, num, no, nr, n, #, nummer, numéro, numer, număr*, číslo, szám, broj, номер, αριθμός, رقم`,
  /** Parts of an address that a card does not hold. */
  placePart: `floor*, storey, level, stair*, entrance, block, building*, door*, intercom, buzzer, (gate|access|entry|door) code
    landmark*, neighbo(u)?rhood, sub district, sub locality, ward, quarter, p o box, ${LINE} (line )?(3|4|5), third line
    (house|street) (number |no |nr )?(suffix|addition|extension|ext|letter), (street|road) type, box, bus, boîte, toevoeging
    etage, stock*, stiege, tür*, postfach, packstation, ortsteil, bâtiment, escalier, digicode, lieu dit, planta, escalera
    puerta, portal, bloque, barrio, colonia, entre calles, tipo de (vía|calle), referencia*, bairro, andar, piano, scala
    citofono, frazione, piętro, patro, emelet, ajtó, lépcsőház, kapucsengő, közterület (jellege|típusa), etaj, bloc, scara, sector
    sprat, ulaz, mahalle*, kat, kecamatan, kelurahan, этаж, подъезд, корпус, строение, домофон, район, поверх, під їзд, етаж, вход, блок
    квартал, όροφος, κουδούνι, *طابق*, الحي, *مبنى*, address level 3
    (tower|hotel|estate|complex|community|property|compound|villa) name, edificio, (between|cross|adjacent) streets?, intersection
    (plot|lot) (number|no), тип улицы, (type|nature) of (the )?(public )?(space|area|street|road), (national )?short address, adres tarifi
    address clarif*, épület, manzana, lote, (door)?bell, klingel*, latitude, longitude, lat, lng`,
};
