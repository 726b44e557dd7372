import { unlistedProduct, type Product } from './product';

/** For tests: a pack of which only the code and the given fields are known. */
export const aPack = (code: string, known: Partial<Product> = {}): Product => ({
  ...unlistedProduct(code, 'PROVA'),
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

export const SHORTAGE_LINES = [
  'NB: un medicinale resta in elenco anche oltre la “data di fine presunta”;;;;;;;;;;;;',
  'Elenco dei farmaci carenti aggiornato al 20/03/2026;;;;;;;;;;;;',
  'Nome medicinale;Codice AIC;Principio attivo;Forma farmaceutica e dosaggio;Titolare AIC;Data inizio;Fine presunta;Equivalente;Motivazioni;Suggerimenti/Indicazioni AIFA;Nota AIFA;Classe di rimborsabilità;Codice ATC',
  'PROVINA BETA;038548032;PROVINA;"""5 MG"" 28 COMPRESSE";BETA S.R.L.;02/03/2026;30/04/2026;Sì;Problemi produttivi;Rivolgersi al medico;"Due canali:',
  'farmacie, ospedali";A;C08CA01',
  'SAGGIX;026851016;SAGGIOLO;40 COMPRESSE;ALFA S.P.A.;15/01/2026;;No;Elevata richiesta;;;A;A10BF01',
  'SAGGIX;026851016;SAGGIOLO;40 COMPRESSE;ALFA S.P.A.;01/09/2099;;No;Cessata commercializzazione definitiva;;;A;A10BF01',
];

/** The last AIC fails its check digit. */
export const REGISTER_LINES = [
  '"CODICE_AIC";"COD_FARMACO";"COD_CONFEZIONE";"DENOMINAZIONE";"DESCRIZIONE";"CODICE_DITTA";"RAGIONE_SOCIALE";"STATO_AMMINISTRATIVO";"TIPO_PROCEDURA";"FORMA";"CODICE_ATC";"PA_ASSOCIATI";"FORNITURA";"LINK_FI";"LINK_RCP"',
  '"027428010";"027428";"010";"PROVASC";"5 MG COMPRESSE- 28 COMPRESSE";7;"ALFA S.P.A.";"Autorizzata";"Procedura Nazionale";"Compressa";"C08CA01";"PROVINA BESILATO";"Con ricetta";"";""',
  '"026851016";"026851";"016";"SAGGIX";"100 MG COMPRESSE- 40 COMPRESSE";7;"ALFA S.P.A.";"Autorizzata";"Procedura Nazionale";"Compressa";"A10BF01";"SAGGIOLO";"Con ricetta";"";""',
  '"012745093";"012745";"093";"PROVASE";"500 MG COMPRESSE- 20 COMPRESSE";9;"OMEGA S.R.L.";"Sospesa";"Procedura Nazionale";"Compressa";"N02BE01";"CALMOLO";"Da banco";"";""',
  '"000590011";"000590";"011";"BALSAMO ANTICO";"UNGUENTO 30 G";9;"OMEGA S.R.L.";"Autorizzata";"Procedura Nazionale";"Unguento";"N.D.";"N.D.";"Da banco";"";""',
];

/** In the layout of CBIP's MPP.csv. The first pack's dosage has two lines. */
export const CBIP_LINES = [
  '"mppcv";"hyr_";"hyrcv";"ogc";"mpcv";"ouc";"mppnm";"VolgNr";"GalCV";"spef";"cq";"cu";"cfq";"cfu";"aq";"au";"afq";"afu";"atype";"cmucomb";"law";"ssecr";"pupr";"use";"note";"pos";"Content_";"GalNm_";"Index";"RemA";"RemW";"InnCnk";"VosNm_";"BT";"gdkp";"Excip";"Cheapest";"SpecRules";"Narcotic";"Amb";"Hosp"',
  '"9900101";"A";"1";;"1-1";"O";"Provex tabl. (deelb.) 28x 5mg";;"1";;28;"x";;;;;0.0000;;;;"R";"b";12.3400;;;"dag 1: 1; dag 2: 2; dag 3: 3; dag 4: 4;',
  'dag 5: 3; dag 6: 2; dag 7: 1; dan stoppen";;"tabl. (deelb. kwantit.)";1.0000;2.0000;1.0000;"99010";"provaline oraal 5 mg";false;false;;true;false;false;true;false',
  '"0990102";"A";"1";;"1-2";"O";"Provaline Maas filmomh. tabl. 98x 5mg";;"1";;98;"x";;;;;0.0000;;;;"R";"b";9.5000;;;;;"filmomh. tabl.";1.0000;2.0000;1.0000;"99010";"provaline oraal 5 mg";false;false;;true;false;false;true;false',
  '"9900201";"M";"2";;"2-1";"O";"Testinib Lys harde caps. 3x21 1000mg";;"2";;3;"x";"21.0";"x";;;0.0000;;;;;;0.0000;"H";;;;"harde caps.";0.0000;0.0000;0.0000;"99020";"testinib oraal 1 000 mg [no switch: proef]";false;false;;false;false;false;true;false',
  '"9900301";"O";"3";;"3-1";"U";"Saggix crème 4,5g";;"3";;1;"x";"4.5";"g";;;0.0000;;;;;;7.0000;;;;;"crème";1.0000;7.0000;7.0000;"99030";"saggiol + calmol crème cutaan 1 mg + 0,5 mg / 1 g";false;false;;false;false;false;true;false',
];
