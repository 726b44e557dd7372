/**
 * Names that patients give for an allergy, and that a pharmacy's lists may lack: medicines sold without prescription,
 * withdrawn, or foreign. The lists are asked first. Model-labelled.
 */
export const WELL_KNOWN: Record<string, string> = {
  'acido acetilsalicilico':
    'aspirina, aspirin, aspirine, aspirinetta, cardioaspirina, aspro, aspegic, vivin, asaflow',
  'amoxicillina + acido clavulanico': 'augmentin, clavulin, amoclane, amoxiclav',
  amoxicillina: 'zimox, velamox, clamoxyl, amoxil',
  ampicillina: 'amplital',
  azitromicina: 'zitromax',
  ceftriaxone: 'rocefin, rocephine',
  ciprofloxacina: 'ciproxin, ciproxine',
  claritromicina: 'klacid, biclar',
  diclofenac: 'voltaren, voltadvance, dicloreum, flector, cataflam',
  ibuprofene: 'moment, brufen, nurofen, antalgil, buscofen, spidifen, spididol, advil, perdofemina',
  ketoprofene: 'oki, okitask, orudis, fastum, artrosilene',
  ketorolac: 'toradol, lixidol, taradyl',
  metamizolo: 'novalgina, novalgine',
  metoclopramide: 'plasil, primperan',
  naprossene: 'momendol, aleve, synflex, naprosyn, apranax',
  nimesulide: 'aulin, mesulid',
  paracetamolo: 'tachipirina, efferalgan, panadol, dafalgan, perdolan, doliprane',
  'paracetamolo + codeina': 'tachidol, coefferalgan',
  'paracetamolo + propifenazone + caffeina': 'saridon',
  piroxicam: 'feldene',
  scopolamina: 'buscopan',
  'sulfametoxazolo + trimetoprim': 'bactrim, eusaprim, cotrimossazolo, cotrimoxazole',
  tiocolchicoside: 'muscoril',
  tramadolo: 'contramal, tradonal',
  iodopovidone: 'betadine, isobetadine',
};
