import type { Product } from './product';

/** For tests: a pack of which only the code and the given fields are known. */
export const aPack = (code: string, known: Partial<Product> = {}): Product => ({
  code,
  name: 'PROVA',
  pack: null,
  ingredient: null,
  holder: null,
  group: null,
  groupName: null,
  atc: null,
  priceCents: null,
  referencePriceCents: null,
  note: null,
  ...known,
});

/** For tests: invented medicines in the layout of AIFA's lists, one string a physical line. */
export const TRANSPARENCY_LINES = [
  'Principio attivo;Confezione di riferimento;ATC;AIC;Farmaco;Confezione;Ditta;Prezzo riferimento SSN;Prezzo Pubblico 15 Marzo 2026;Differenza;Nota;Codice gruppo equivalenza',
  'Provina;28 unità 5 mg;C08CA01;27428010;PROVASC;"""5 MG"" 28 COMPRESSE";ALFA S.P.A.;3,74 €;5,53 €;1,79 €;;DOB',
  'Provina;28 unità 5 mg;C08CA01;38548032;PROVINA BETA;"28 COMPRESSE;',
  '5 MG";BETA S.R.L.;3,74 €;3,74 €;0,00 €;;DOB',
  'Testinib;120 unità;L01EA01;307052;TESTEC*;120 CAPSULE;GAMMA;300,00 €;3.147,80 €;2.847,80 €;*Non sostituibile;010',
];

export const CLASS_A_LINES = [
  'Principio Attivo;Descrizione Gruppo;Denominazione e Confezione;Prezzo al pubblico €;Titolare AIC;AIC;Codice Gruppo Equivalenza;X=in lista di trasparenza Aifa 15/4/2026 ;Solo in lista di Regione:;Metri cubi ossigeno ',
  'Provina;PROVINA 5MG;PROVASC*28 cpr 5 mg;5,90;DELTA Srl;027428010;DOB;X;;',
  'Saggiolo;SAGGIOLO 100MG;SAGGIX*40 cpr 100 mg;8,04;ALFA SpA;026851016;H1A;;;',
];

export const CLASS_H_LINES = [
  'Principio Attivo;Descrizione Gruppo;Denominazione e Confezione;Prezzo al pubblico €;Prezzo Ex-factory €;Prezzo massimo di cessione €;Titolare AIC;"Codice ',
  'AIC";Codice Gruppo Equivalenza;Metri cubi ossigeno ',
  'Ossigeno;OSSIGENO GAS;OSSIGENO*bombola;9,67/m³;6,20/m³;-;ARIA Srl;035372059;040;',
];
