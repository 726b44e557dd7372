/** See `atc-table.ts`. */
export const A_TO_C = `
A01AA 01 fluoruro
A01AB 03 clorexidina, 04 amfotericina b, 09 miconazolo, 12 esetidina
A01AD 02 benzidamina
A02AA 04 magnesio
A02AB 01 alluminio, 02 algeldrato
A02AD 02 magaldrato, 04 idrotalcite
A02BA 01 cimetidina, 02 ranitidina, 03 famotidina, 04 nizatidina
A02BB 01 misoprostolo
A02BC 01 omeprazolo, 02 pantoprazolo, 03 lansoprazolo, 04 rabeprazolo, 05 esomeprazolo, 06 dexlansoprazolo
A02BD 08 bismuto+tetraciclina+metronidazolo
A02BX 02 sucralfato, 05 bismuto, 13 acido alginico
A03AA 04 mebeverina, 05 trimebutina
A03AB 06 otilonio
A03AD 01 papaverina
A03AX 04 pinaverio, 12 floroglucinolo, 13 simeticone, 13 dimeticone
A03BA 01 atropina
A03BB 01 scopolamina, 05 cimetropio
A03FA 01 metoclopramide, 03 domperidone, 05 alizapride, 06 clebopride
A04AA 01 ondansetrone, 02 granisetrone, 03 tropisetrone, 05 palonosetron, 55 palonosetron+netupitant
A04AD 01 scopolamina, 10 dronabinol, 12 aprepitant, 12 fosaprepitant, 14 rolapitant, netupitant
A05AA 01 acido chenodesossicolico, 02 acido ursodesossicolico, 03 acido colico, 04 acido obeticolico
A05AA 05 acido tauroursodesossicolico
A05AX 04 maralixibat, 05 odevixibat, 06 elafibranor
A06AB 02 bisacodile, 06 senna, 08 picosolfato
A06AD 11 lattulosio, 12 lattitolo, 15 macrogol, 17 sodio fosfato
A06AH 01 metilnaltrexone, 03 naloxegol, 05 naldemedina
A06AX 01 glicerolo, 04 linaclotide, 05 prucalopride
A07AA 01 neomicina, 02 nistatina, 06 paromomicina, 11 rifaximina, 12 fidaxomicina
A07BC 05 diosmectite
A07DA 03 loperamide
A07EA 06 budesonide, 07 beclometasone
A07EC 01 sulfasalazina, 02 mesalazina, 03 olsalazina, 04 balsalazide
A07XA 04 racecadotril
A08AA 12 setmelanotide
A08AB 01 orlistat
A09AA 02 pancrelipasi
A10AB 01 insulina, 04 insulina lispro, 05 insulina aspart, 06 insulina glulisina
A10AE 04 insulina glargine, 05 insulina detemir, 06 insulina degludec, 07 insulina icodec
A10AE 54 insulina glargine+lixisenatide, 56 insulina degludec+liraglutide
A10BA 02 metformina
A10BB 01 glibenclamide, 07 glipizide, 08 gliquidone, 09 gliclazide, 12 glimepiride
A10BD 02 metformina+glibenclamide, 05 metformina+pioglitazone, 06 glimepiride+pioglitazone, 07 metformina+sitagliptin
A10BD 08 metformina+vildagliptin, 09 pioglitazone+alogliptin, 10 metformina+saxagliptin, 11 metformina+linagliptin
A10BD 13 metformina+alogliptin, 15 metformina+dapagliflozin, 16 metformina+canagliflozin, 19 linagliptin+empagliflozin
A10BD 20 metformina+empagliflozin, 21 saxagliptin+dapagliflozin, 23 metformina+ertugliflozin, 24 sitagliptin+ertugliflozin
A10BF 01 acarbosio
A10BG 03 pioglitazone
A10BH 01 sitagliptin, 02 vildagliptin, 03 saxagliptin, 04 alogliptin, 05 linagliptin
A10BJ 01 exenatide, 02 liraglutide, 03 lixisenatide, 05 dulaglutide, 06 semaglutide
A10BK 01 dapagliflozin, 02 canagliflozin, 03 empagliflozin, 04 ertugliflozin
A10BX 02 repaglinide, 16 tirzepatide
A11CA 01 retinolo
A11CC 01 ergocalciferolo, 03 alfacalcidolo, 04 calcitriolo, 05 colecalciferolo, 06 calcifediolo
A11DA 01 tiamina
A11GA 01 acido ascorbico
A11HA 01 nicotinamide, 02 piridossina, 03 tocoferolo, 04 riboflavina, 05 biotina, 30 dexpantenolo, 31 acido pantotenico
A12AA 04 calcio
A12AX calcio+colecalciferolo
A12BA 01 potassio
A12CA 01 sodio cloruro
A12CB 01 zinco
A12CE 02 selenito
A16AA 01 levocarnitina, 02 ademetionina, 04 mercaptamina, 05 acido carglumico, 06 betaina, 07 metreleptina
A16AB 02 imiglucerasi, 03 agalsidasi alfa, 04 agalsidasi beta, 05 laronidasi, 07 alglucosidasi alfa, 08 galsulfase
A16AB 09 idursulfasi, 10 velaglucerasi alfa, 12 elosulfase alfa, 13 asfotase alfa, 14 sebelipasi alfa, 15 velmanase alfa
A16AB 17 cerliponase alfa, 18 vestronidasi alfa, 19 pegvaliase, 20 pegunigalsidasi alfa, 22 avalglucosidasi alfa
A16AB 23 cipaglucosidasi alfa, 24 pegzilarginasi, 25 olipudasi alfa, 26 eladocagene exuparvovec
A16AX 03 fenilbutirrato, 04 nitisinone, 06 miglustat, 07 sapropterina, 08 teduglutide, 09 glicerolo fenilbutirrato
A16AX 10 eliglustat, 12 trientina, 14 migalastat, 16 givosiran, 18 lumasiran, 20 lonafarnib
B01AA 03 warfarin, 04 fenprocumone, 07 acenocumarolo, 12 fluindione
B01AB 01 eparina, 02 antitrombina iii, 04 dalteparina, 05 enoxaparina, 06 nadroparina, 07 parnaparina, 08 reviparina
B01AB 09 danaparoid, 10 tinzaparina, 11 sulodexide, 12 bemiparina, mesoglicano
B01AC 04 clopidogrel, 05 ticlopidina, 06 acido acetilsalicilico, 07 dipiridamolo, 09 epoprostenolo, 10 indobufene
B01AC 11 iloprost, 16 eptifibatide, 17 tirofiban, 21 treprostinil, 22 prasugrel, 23 cilostazolo, 24 ticagrelor
B01AC 25 cangrelor, 27 selexipag, 30 clopidogrel+acido acetilsalicilico, 06 acido acetilsalicilico+magnesio+algeldrato
B01AD 02 alteplasi, 04 urochinasi, 11 tenecteplase, 12 proteina c
B01AE 03 argatroban, 06 bivalirudina, 07 dabigatran
B01AF 01 rivaroxaban, 02 apixaban, 03 edoxaban
B01AX 04 dermatan, 05 fondaparinux, 07 caplacizumab
B02AA 02 acido tranexamico
B02AB 01 aprotinina, 02 alfa 1 antitripsina, gabesato
B02BA 01 fitomenadione
B02BB 01 fibrinogeno
B02BC 06 trombina, 30 fibrinogeno+trombina
B02BD 01 fattore ii, 02 fattore viii, 03 complesso protrombinico antiemofilico, 04 fattore ix, 05 fattore vii
B02BD 06 fattore viii+fattore von willebrand, 07 fattore xiii, 08 eptacog alfa, 08 eptacog beta, 10 fattore von willebrand
B02BD 11 catridecacog, 13 fattore x, 14 susoctocog alfa, 15 valoctocogene roxaparvovec, 16 etranacogene dezaparvovec
B02BD 01 fattore ii+fattore ix+fattore x, 02 octocog alfa, 02 moroctocog alfa, 02 turoctocog alfa, 02 simoctocog alfa
B02BD 02 lonoctocog alfa, 02 efmoroctocog alfa, 02 damoctocog alfa, 02 rurioctocog alfa, 04 nonacog alfa, 04 nonacog beta
B02BD 04 nonacog gamma, 04 eftrenonacog alfa, 04 albutrepenonacog alfa
B02BX 04 romiplostim, 05 eltrombopag, 06 emicizumab, 07 lusutrombopag, 08 avatrombopag, 09 fostamatinib
B03AA 07 ferro
B03BA 01 cianocobalamina, 03 idroxocobalamina
B03BB 01 acido folico
B03XA 01 epoetina, 01 epoetina alfa, 01 epoetina beta, 01 epoetina teta, 01 epoetina zeta, 02 darbepoetina alfa
B03XA 03 metossipolietilenglicole epoetina beta, 05 roxadustat, 06 luspatercept
B05AA 01 albumina, 02 proteine plasmatiche, 05 destrano, 06 poligelina
B05BA 01 aminoacidi, 03 glucosio
B05BC 01 mannitolo
B05XA 02 sodio bicarbonato
B05XX 02 trometamolo
B06AA 10 desossiribonucleasi
B06AB 01 emina
B06AC 01 proteina plasma antiangioedema, 02 icatibant, 05 lanadelumab, 06 berotralstat
C01AA 05 digossina, 08 metildigossina
C01BA 01 chinidina, 03 disopiramide, 13 idrochinidina
C01BB 02 mexiletina
C01BC 03 propafenone, 04 flecainide
C01BD 01 amiodarone, 07 dronedarone
C01CA 01 etilefrina, 03 noradrenalina, 04 dopamina, 06 fenilefrina, 07 dobutamina, 17 midodrina, 19 fenoldopam
C01CA 24 adrenalina, 26 efedrina
C01CE 03 enoximone
C01CX 08 levosimendan, 09 angiotensina ii
C01DA 02 nitroglicerina, 05 pentaeritritile, 14 isosorbide
C01DX 12 molsidomina, 16 nicorandil, 22 vericiguat
C01EA 01 alprostadil
C01EB 10 adenosina, 15 trimetazidina, 17 ivabradina, 18 ranolazina
C02AB 01 metildopa
C02AC 01 clonidina, 02 guanfacina, 05 moxonidina, 06 rilmenidina
C02CA 01 prazosina, 04 doxazosina, 06 urapidil
C02DC 01 minoxidil
C02KX 01 bosentan, 02 ambrisentan, 04 macitentan, 05 riociguat
C03AA 01 bendroflumetiazide, 03 idroclorotiazide, butizide, altizide
C03BA 04 clortalidone, 08 metolazone, 11 indapamide
C03CA 01 furosemide, 02 bumetanide, 03 piretanide, 04 torasemide
C03DA 01 spironolattone, 02 canrenoato, 03 canrenone, 04 eplerenone, 05 finerenone
C03DB 01 amiloride, 02 triamterene
C03EA 01 idroclorotiazide+amiloride, 01 idroclorotiazide+spironolattone, 14 butizide+canrenoato
C03EB 01 furosemide+spironolattone, 01 furosemide+triamterene
C03XA 01 tolvaptan
C04AD 03 pentossifillina
C05CA 03 diosmina, 04 troxerutina
C05CX 03 escina
C07AA 03 pindololo, 05 propranololo, 06 timololo, 07 sotalolo, 12 nadololo
C07AB 02 metoprololo, 03 atenololo, 04 acebutololo, 05 betaxololo, 07 bisoprololo, 08 celiprololo, 09 esmololo
C07AB 12 nebivololo
C07AG 01 labetalolo, 02 carvedilolo
C07BB 07 bisoprololo+idroclorotiazide, 12 nebivololo+idroclorotiazide
C07CB 02 metoprololo+clortalidone, 03 atenololo+clortalidone, 03 atenololo+indapamide
C07FB 07 bisoprololo+amlodipina
C08CA 01 amlodipina, 02 felodipina, 03 isradipina, 04 nicardipina, 05 nifedipina, 06 nimodipina, 07 nisoldipina
C08CA 08 nitrendipina, 09 lacidipina, 11 manidipina, 12 barnidipina, 13 lercanidipina, 16 clevidipina
C08DA 01 verapamil
C08DB 01 diltiazem
C09AA 01 captopril, 02 enalapril, 03 lisinopril, 04 perindopril, 05 ramipril, 06 quinapril, 07 benazepril, 08 cilazapril
C09AA 09 fosinopril, 10 trandolapril, 12 delapril, 13 moexipril, 15 zofenopril
C09BA 01 captopril+idroclorotiazide, 02 enalapril+idroclorotiazide, 03 lisinopril+idroclorotiazide
C09BA 04 perindopril+indapamide, 05 ramipril+idroclorotiazide, 05 ramipril+piretanide, 06 quinapril+idroclorotiazide
C09BA 07 benazepril+idroclorotiazide, 08 cilazapril+idroclorotiazide, 09 fosinopril+idroclorotiazide
C09BA 12 delapril+indapamide, 15 zofenopril+idroclorotiazide
C09BB 02 enalapril+lercanidipina, 04 perindopril+amlodipina, 05 ramipril+felodipina, 07 ramipril+amlodipina
C09BB 12 delapril+manidipina
C09BX 01 perindopril+amlodipina+indapamide, 02 perindopril+bisoprololo, 03 ramipril+amlodipina+idroclorotiazide
C09BX 05 ramipril+bisoprololo
C09CA 01 losartan, 02 eprosartan, 03 valsartan, 04 irbesartan, 06 candesartan, 07 telmisartan, 08 olmesartan
C09DA 01 losartan+idroclorotiazide, 03 valsartan+idroclorotiazide, 04 irbesartan+idroclorotiazide
C09DA 06 candesartan+idroclorotiazide, 07 telmisartan+idroclorotiazide, 08 olmesartan+idroclorotiazide
C09DB 01 valsartan+amlodipina, 02 olmesartan+amlodipina, 04 telmisartan+amlodipina, 05 irbesartan+amlodipina
C09DB 07 candesartan+amlodipina
C09DX 01 valsartan+amlodipina+idroclorotiazide, 03 olmesartan+amlodipina+idroclorotiazide, 04 valsartan+sacubitril
C09DX 06 candesartan+amlodipina+idroclorotiazide, sacubitril
C09XA 02 aliskiren
C10AA 01 simvastatina, 02 lovastatina, 03 pravastatina, 04 fluvastatina, 05 atorvastatina, 07 rosuvastatina
C10AA 08 pitavastatina
C10AB 02 bezafibrato, 04 gemfibrozil, 05 fenofibrato, 08 ciprofibrato
C10AC 01 colestiramina, 04 colesevelam
C10AD 02 acido nicotinico
C10AX 06 omega 3, 06 icosapent, 09 ezetimibe, 12 lomitapide, 13 evolocumab, 14 alirocumab, 15 acido bempedoico
C10AX 16 inclisiran, 17 evinacumab, 18 volanesorsen
C10BA 02 simvastatina+ezetimibe, 05 atorvastatina+ezetimibe, 06 rosuvastatina+ezetimibe, 10 acido bempedoico+ezetimibe
C10BX 05 rosuvastatina+acido acetilsalicilico, 09 rosuvastatina+amlodipina, 11 atorvastatina+amlodipina+perindopril
C10BX 17 rosuvastatina+ramipril, 18 atorvastatina+amlodipina+ramipril
`;
