import { describe, expect, test } from 'vitest';
import { listFields, previewContacts } from '../index.js';
import { lines } from '../testing/run-import.js';
import { chooseColumns } from './choose-columns.js';

/** Each line is a header, then what it should be taken for with any label, then a value. A line with no field is extra. */
function check(table: string) {
  const rows = table.split(/\s*\n\s*| \|\| /).flatMap((line) => (line ? [line.split(/\s*\|\s*/)] : []));
  const sample = { headers: rows.map(([header = '']) => header), rows: [rows.map(([, , value = '']) => value)] };
  const found = chooseColumns(sample, { map: {} }).map(({ header, field, label }) =>
    `${header}: ${field} ${label ?? ''}`.trim(),
  );
  expect(found).toEqual(rows.map(([header, field]) => `${header}: ${field || 'extra'}`));
}

describe('the export of', () => {
  test.each(
    Object.entries({
      Outlook: `Title|prefix|Dr. || First Name|first || Last Name|last || Company|organization || Department || Job Title
        Business Street 2|street business || Business Country/Region|country business || Assistant's Phone || Callback|phone callback
        Company Main Phone|phone company main || TTY/TDD Phone|phone tty tdd || Telex || Account || Assistant's Name
        Billing Information || Business Address PO Box|poBox business || Directory Server || E-mail Address|email
        E-mail Type||SMTP || E-mail Display Name||Ann Lee (ann@example.org) || E-mail 2 Type || Government ID Number || Initials
        Internet Free Busy || Location || Manager's Name || Office Location || Organizational ID Number || Private||False || Spouse`,
      'German Outlook': `Anrede|prefix || Vorname|first || Weitere Vornamen|middle || Nachname|last || Firma|organization || Position
        Straße geschäftlich|street work || Ort geschäftlich|city work || Land/Region geschäftlich|country work
        Bundesland/Kanton privat|region home || Weitere Straße|street other || Weiterer Ort|city other
        Weiteres/r Bundesland/Kanton|region other || Weiteres/e Land/Region|country other || Telefon Assistent
        Fax geschäftlich|phone fax work || Autotelefon|phone car || Telefon Firma|phone company || Mobiltelefon 2|phone mobile
        Haupttelefon|phone main || Büro || E-Mail-Adresse|email || E-Mail-Typ||SMTP || E-Mail: Angezeigter Name
        E-Mail 2: Adresse|email || Geburtstag|birthDate || Name Assistent || Name des/r Vorgesetzten || Privat||Aus`,
      'French Outlook': `Titre|prefix|M. || Prénom|first || Deuxième prénom|middle || Nom|last || Société|organization || Service
        Rue (bureau)|street work || Dép/Région (bureau)|region work || Code postal (domicile)|postCode home
        Télécopie (bureau)|phone fax work || Téléphone 2 (domicile)|phone home || Tél. mobile|phone mobile
        Adresse de messagerie|email || Type de messagerie||SMTP || Nom complet de l'adresse de messagerie
        Anniversaire|birthDate || Anniversaire de mariage ou fête || Téléphone de l'assistant(e)`,
      'Spanish Outlook': `Tratamiento|prefix || Nombre|first|Ana || Segundo nombre|middle || Apellidos|last|Ruiz || Organización|organization
        Calle del trabajo|street work || Provincia o estado de trabajo|region work || País o región del trabajo|country work
        Ciudad de casa|city home || Teléfono móvil|phone mobile || Particular|phone home|915 550 100
        Dirección de correo electrónico|email || Cumpleaños|birthDate || Estado civil`,
      'Dutch Outlook': `Voornaam|first || Tussenvoegsel|particle || Achternaam|last || Bedrijf|organization || Werkadres, straat|street work
        Huisadres, plaats|city home || Telefoon op werk|phone work || Mobiele telefoon|phone mobile || E-mailadres|email
        Geboortedatum|birthDate || Lidnummer`,
      'an Italian list': `Cognome|last|Rossi || Nome|first|Mario || Ragione sociale|organization || Indirizzo|address || CAP|postCode
        Città|city || Prov.|region || Cellulare|phone mobile || Data di nascita|birthDate || Comune di nascita|birthPlace || Codice fiscale`,
      'a Brazilian list': `Nome|name|Ana Lima || Logradouro|street || Número|streetNumber|12 || Complemento|unit || Bairro|district
        Cidade|city || UF|region || CEP|postCode || Celular|phone mobile || Data de nascimento|birthDate || CPF || Nome da mãe`,
      'old Google': `Name|name|Ann Lee || Given Name|first|Ann || Additional Name|middle || Family Name|last|Lee || Yomi Name
        Given Name Yomi || Short Name || Maiden Name || Group Membership || E-mail 1 - Type|emailLabel|* Home || E-mail 1 - Value|email
        IM 1 - Type || Phone 1 - Type|phoneLabel || Address 1 - Type|addressLabel || Address 1 - Formatted|address
        Organization 1 - Type || Organization 1 - Name|organization || Organization 1 - Title || Organization 1 - Symbol
        Organization 1 - Location || Website 1 - Value || Relation 1 - Value||Bo Lee`,
      Thunderbird: `First Name|first || Last Name|last || Display Name|name || Primary Email|email primary || Screen Name
        Fax Number|phone fax || Home Address 2|address home || Home ZipCode|postCode home || Organization|organization || Web Page 1
        Birth Year|birthYear || Birth Month|birthMonth || Birth Day|birthDay || Custom 1`,
      'German Thunderbird': `Anzeigename|name || Primäre E-Mail-Adresse|email primary || Messenger-Name || Tel. dienstlich|phone work
        Mobil-Tel.-Nr.|phone mobile || Privat: PLZ|postCode home || Geburtsjahr|birthYear || Geburtsmonat|birthMonth || Geburtstag|birthDay|25`,
      Apple: `Last name|last || First name|first || Phone : iPhone|phone iphone || Phone : work|phone work || Email : home|email home
        Address : home : Street|street home || Address : home : ZIP|postCode home || Job title || Related name : spouse`,
      LinkedIn:
        'First Name|first || Last Name|last || URL || Email Address|email || Company|organization || Position || Connected On',
      Mailchimp: `Email Address|email || FNAME|first || LNAME|last || Address|address || Phone Number|phone || Birthday|birthDate
        MEMBER_RATING||2 || OPTIN_TIME || CONFIRM_IP || CC||US || REGION||MA || LAST_CHANGED || EMAIL_TYPE||html || TAGS`,
      HubSpot: `Record ID || First Name|first || Mobile Phone Number|phone mobile || Contact owner||Bo Ek || Company Name|organization
        Associated Company IDs || State/Region|region || Country/Region|country || IP City||Reno || Email Domain||example.org
        Marketing emails opened||3 || Unsubscribed from all email||false || Last marketing email name||Spring news || Lead Status`,
      Salesforce: `AccountId || Salutation|prefix|Ms. || FirstName|first || LASTNAME|last || Title||Buyer || Account Name|organization
        MAILINGSTREET|street mailing || MailingPostalCode|postCode mailing || Mailing Zip/Postal Code|postCode mailing
        OtherCity|city other || MobilePhone|phone mobile || AssistantPhone||202-555-0143 || HasOptedOutOfEmail||0
        EmailBouncedReason || Secondary_Email__c|email secondary || Birthdate|birthDate || MailingGeocodeAccuracy`,
      Shopify: `Customer ID||'1234567890123 || First Name|first || Email|email || Accepts Email Marketing||yes
        Default Address Company|organization || Default Address Address1|address || Default Address Address2|address
        Default Address City|city || Default Address Province Code|region || Default Address Country Code|country
        Default Address Phone|phone || Total Orders||2025550143`,
      'a groupware': `n_given|first || n_family|last || n_prefix|prefix || fn|name || org_name|organization || tel_cell|phone cell
        tel_work|phone work || email_home|email home || bday|birthDate || adr_one_street|street || adr_one_locality|city`,
      'a form': `Timestamp || 1. What is your full name?|name || What's the best phone number to reach you on?|phone|202-555-0143
        Your e-mail (we never share it)|email || May we contact you by email?||Yes || Date of birth (DD/MM/YYYY)|birthDate
        Emergency contact name||Bo Ek || Emergency contact phone||202-555-0144 || Which city would you like to visit?||Rome`,
    }),
  )('%s', (_, table) => check(table));
});

test.each([
  'Name|last|Berg || Vorname|first|Anna',
  'Name|name|Anna Berg || Vorname|first|Anna',
  'Nombre|name|Ana Ruiz',
  'Nombre|first|Ana || Apellido paterno|last|Ruiz || Apellido materno|secondLast|Soto',
  'Site name|organization || Contact name|name',
  'Name|organization|Acme Inc || Contact|name|Ann Lee',
  'Firmenname|organization || Ansprechpartner|name|Anna Berg',
  'Camper Name|name|Ann Lee || Camper Email|email|ann@example.org || Camper DOB|birthDate || Cabin Name||Oak',
  'Buyer Name|name || Buyer Phone|phone || Seller Name||Bo Ek || Seller Phone||202-555-0143',
  'Owner Name|name|Ann Lee || Owner Address|address || Pet Name||Rex',
  'Billing Name|name|Ann Lee || Billing City|city billing || Shipping Name||Bo Ek || Shipping City|city shipping',
  'Name|name || Contact|email|ann@example.org',
  'Name|name || Address|email|ann@example.org',
  'Name|name || Contact Title||Sales Manager',
  'Name|name || Province|region || Province Code || City|city',
  'name.first|first || Name (Last)|last || dob.date|birthDate || dob.age',
  'Name|name || County|region|Kent || Postcode|postCode|CT20 2HN',
  'Name|name || County||Cook || Zip|postCode|60601 || Zip+4||1234',
  'Name|name || Home|phone home|2025550143 || Office||Reno',
  'Customer Name|organization|Acme Inc || Contact Name|name|Ann Lee || Contact Phone|phone',
  'Name|name || Birth Year||1980',
  'contact.firstName|first || contact.lastName|last || contact.homeAddress.postalCode|postCode home',
])('the neighbours and the values count: %s', check);

test('the title of each field is a header for it', () => {
  const fields = listFields().filter(({ field }) => field !== 'extra');
  const columns = chooseColumns({ headers: fields.map(({ title }) => title), rows: [] }, { map: {} });
  expect(columns.map(({ field }) => field)).toEqual(fields.map(({ field }) => field));
});

const fieldsOf = async (...rows: string[]) =>
  (await previewContacts(Buffer.from(lines(...rows)))).columns
    .map(({ field, guessed }) => (guessed ? `${field}?` : field))
    .join(' ');

test.each([
  [['ann@example.org', 'bo@example.org'], 'email?'],
  [['"Lee, Ann" <ann@example.org>', 'Bo Ek <bo@example.org>'], 'email?'],
  [['Ann Lee', 'Mary Fox'], 'name?'],
  [['Lee;Ann;ann@example.org', 'Fox;Mary;mary@example.org'], 'last? first? email?'],
  [
    ['Ann Lee,12 Main Street,Kansas City,MO,64105', 'Mary Fox,40 Elm Ave,Salem,MA,01970'],
    'name? street? city? region? postCode?',
  ],
  [['Ann Lee,Member,"12 Beacon St, Boston MA"', 'Mary Fox,Guest,"40 Elm Ave, Salem MA"'], 'name? extra address?'],
  [['Ann Lee,2025550143,1980-03-25', 'Mary Fox,2025550144,1981-04-26'], 'name? extra extra'],
  [['Name,Order,Ref,Joined', 'Ann Lee,202-555-0143,2025550143,1980-03-25'], 'name extra extra extra'],
  [['Imię i nazwisko,Komórka,Poczta', 'Anna Nowak,+48 601 555 010,anna@example.org'], 'name? phone? email?'],
  [['Email,Created by', 'ann@example.org,Mary Fox'], 'email extra'],
])('values show what %j hold', async (rows, fields) => {
  expect(await fieldsOf(...rows)).toBe(fields);
});
