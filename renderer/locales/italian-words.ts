/** What a Belgian pharmacy must never read, in any language. For the tests of the texts and of the screens. */
export const ITALIAN_WORDS =
  /\b(NRE|NRBE|AICs?|AIFA|SSN|STP|ENI|TEAM|Sistema TS|Classe [AH])\b|\b[Ee]sen(zion|t[ei]\b)|[Ee]xempt|[Tt]icket|[Cc]odice fiscale|[Rr]egion|[Pp]ian[oi] terapeutic|[Tt]herapeutic plan|Dossier Farmaceutico|trasparenza|[Mm]inisterial|[Pp]romemoria|[Bb]ollino|[Rr]égion|\b[Rr]egio\b|[Vv]rijstelling|[Rr]emgeld|[Pp]lans? thérapeutique|[Tt]herapeutische? plan|[Mm]inist[eé]ri[eë]l/;
