/** See `atc-table.ts`. */
export const D_TO_L = `
D01AC 01 clotrimazolo, 02 miconazolo, 03 econazolo, 05 isoconazolo, 07 tioconazolo, 08 ketoconazolo, 10 bifonazolo
D01AC 12 fenticonazolo, 14 sertaconazolo
D01AE 12 acido salicilico, 14 ciclopirox, 15 terbinafina, 16 amorolfina
D01BA 01 griseofulvina, 02 terbinafina
D03AX 05 acido ialuronico, 13 betulla corteccia
D03BA 03 bromelina
D05AX 02 calcipotriolo, 03 calcitriolo, 04 tacalcitolo, 52 calcipotriolo+betametasone
D05BB 02 acitretina
D06AA 02 clortetraciclina
D06AX 01 acido fusidico, 04 neomicina, 05 bacitracina, 07 gentamicina, 09 mupirocina
D06BA 01 sulfadiazina
D06BB 03 aciclovir, 06 penciclovir, 10 imiquimod, 12 te verde foglie
D06BX 01 metronidazolo, 03 tirbanibulina
D07AA 02 idrocortisone
D07AB 01 clobetasone, 09 triamcinolone
D07AC 01 betametasone, 03 desossimetasone, 04 fluocinolone, 06 diflucortolone, 08 fluocinonide, 09 budesonide
D07AC 13 mometasone, 14 metilprednisolone, 15 beclometasone, 17 fluticasone, 18 prednicarbato
D07AD 01 clobetasolo, 02 alcinonide
D08AC 02 clorexidina
D08AG 02 iodopovidone, 03 iodio
D08AJ 01 benzalconio
D10AD 01 tretinoina, 03 adapalene, 04 isotretinoina
D10AE 01 benzoile perossido
D10AF 01 clindamicina, 02 eritromicina
D10AX 03 acido azelaico
D10BA 01 isotretinoina
D11AH 01 tacrolimus, 02 pimecrolimus, 04 alitretinoina, 05 dupilumab, 07 tralokinumab, 08 abrocitinib, 09 ruxolitinib
D11AH 10 lebrikizumab
D11AX 01 minoxidil, 22 ivermectina
G01AF 01 metronidazolo, 02 clotrimazolo, 04 miconazolo, 05 econazolo, 12 fenticonazolo
G02AB 01 metilergometrina
G02AD 02 dinoprostone, 05 sulprostone
G02CB 01 bromocriptina, 03 cabergolina
G02CX 01 atosiban
G03AA 07 levonorgestrel+etinilestradiolo, 09 desogestrel+etinilestradiolo, 10 gestodene+etinilestradiolo
G03AA 12 drospirenone+etinilestradiolo, 14 nomegestrolo+estradiolo, gestodene, norgestimato, norelgestromina
G03AC 03 levonorgestrel, 08 etonogestrel, 09 desogestrel, 10 drospirenone
G03AD 02 ulipristal
G03BA 03 testosterone
G03CA 01 etinilestradiolo, 03 estradiolo, 04 estriolo, 09 promestriene
G03CX 01 tibolone
G03DA 02 medrossiprogesterone, 04 progesterone
G03DB 01 didrogesterone, 04 nomegestrolo, 06 clormadinone, 08 dienogest
G03DC 02 noretisterone
G03FA 01 noretisterone+estradiolo, 14 didrogesterone+estradiolo, 17 drospirenone+estradiolo
G03FB 09 levonorgestrel+estradiolo
G03GA 02 menotropina, 04 urofollitropina, 05 follitropina alfa, 06 follitropina beta, 07 lutropina alfa
G03GA 08 coriogonadotropina alfa, 09 corifollitropina alfa, 10 follitropina delta, 30 follitropina alfa+lutropina alfa
G03GB 02 clomifene
G03HA 01 ciproterone
G03HB 01 ciproterone+etinilestradiolo
G03XA 01 danazolo
G03XB 01 mifepristone
G03XC 01 raloxifene, 02 bazedoxifene, 05 ospemifene
G04BD 02 flavoxato, 04 ossibutinina, 06 propiverina, 07 tolterodina, 08 solifenacina, 09 trospio, 11 fesoterodina
G04BD 12 mirabegron
G04BE 03 sildenafil, 08 tadalafil, 09 vardenafil, 10 avanafil
G04BX 14 dapoxetina
G04CA 01 alfuzosina, 02 tamsulosina, 03 terazosina, 04 silodosina, 52 tamsulosina+dutasteride
G04CB 01 finasteride, 02 dutasteride
H01AA 02 tetracosactide
H01AB 01 tirotropina
H01AC 01 somatropina, 03 mecasermina, 08 somatrogon
H01AX 01 pegvisomant
H01BA 02 desmopressina, 04 terlipressina
H01BB 02 ossitocina
H01CB 01 somatostatina, 02 octreotide, 03 lanreotide, 05 pasireotide
H01CC 04 linzagolix, 54 relugolix+estradiolo+noretisterone
H02AA 02 fludrocortisone
H02AB 01 betametasone, 02 desametasone, 04 metilprednisolone, 06 prednisolone, 07 prednisone, 08 triamcinolone
H02AB 09 idrocortisone, 10 cortisone, 13 deflazacort
H02CA 02 osilodrostat, 03 ketoconazolo
H03AA 01 levotiroxina, 02 liotironina
H03BA 02 propiltiouracile
H03BB 02 tiamazolo
H04AA 01 glucagone
H05AA 02 teriparatide, 04 abaloparatide
H05BA 01 calcitonina
H05BX 01 cinacalcet, 02 paracalcitolo, 04 etelcalcetide
J01AA 02 doxiciclina, 04 limeciclina, 05 metaciclina, 06 ossitetraciclina, 07 tetraciclina, 08 minociclina
J01AA 12 tigeciclina, 13 eravaciclina
J01BA 01 cloramfenicolo, 02 tiamfenicolo
J01CA 01 ampicillina, 04 amoxicillina, 06 bacampicillina, 08 pivmecillinam, 12 piperacillina, 13 ticarcillina
J01CA 17 temocillina
J01CE 01 benzilpenicillina, 02 fenossimetilpenicillina, 05 feneticillina
J01CF 02 cloxacillina, 04 oxacillina, 05 flucloxacillina
J01CG 01 sulbactam, 02 tazobactam, acido clavulanico
J01CR 01 ampicillina+sulbactam, 02 amoxicillina+acido clavulanico, 04 sultamicillina, 05 piperacillina+tazobactam
J01DB 01 cefalexina, 03 cefalotina, 04 cefazolina, 05 cefadroxil
J01DC 01 cefoxitina, 02 cefuroxima, 04 cefaclor, 06 cefonicid, 10 cefprozil
J01DD 01 cefotaxima, 02 ceftazidima, 04 ceftriaxone, 08 cefixima, 09 cefodizima, 13 cefpodoxima, 14 ceftibuten
J01DD 16 cefditoren, 52 ceftazidima+avibactam
J01DE 01 cefepime, 51 cefepime+enmetazobactam
J01DF 01 aztreonam, 51 aztreonam+avibactam
J01DH 02 meropenem, 03 ertapenem, 51 imipenem, 51 imipenem+cilastatina, 52 meropenem+vaborbactam
J01DH 56 imipenem+cilastatina+relebactam
J01DI 01 ceftobiprolo, 02 ceftarolina, 04 cefiderocol, 54 ceftolozano, 54 ceftolozano+tazobactam
J01EA 01 trimetoprim
J01EC 01 sulfametoxazolo, 02 sulfadiazina
J01EE 01 sulfametoxazolo+trimetoprim
J01FA 01 eritromicina, 02 spiramicina, 06 roxitromicina, 07 josamicina, 09 claritromicina, 10 azitromicina
J01FA 11 miocamicina, 15 telitromicina
J01FF 01 clindamicina, 02 lincomicina
J01GA 01 streptomicina
J01GB 01 tobramicina, 03 gentamicina, 06 amikacina, 07 netilmicina
J01MA 01 ofloxacina, 02 ciprofloxacina, 03 pefloxacina, 06 norfloxacina, 07 lomefloxacina, 10 rufloxacina
J01MA 12 levofloxacina, 14 moxifloxacina, 17 prulifloxacina, 23 delafloxacina
J01MB 04 acido pipemidico
J01XA 01 vancomicina, 02 teicoplanina, 04 dalbavancina, 05 oritavancina
J01XB 01 colistina, 02 polimixina b
J01XC 01 acido fusidico
J01XD 01 metronidazolo
J01XE 01 nitrofurantoina
J01XX 01 fosfomicina, 08 linezolid, 09 daptomicina, 11 tedizolid
J02AA 01 amfotericina b
J02AC 01 fluconazolo, 02 itraconazolo, 03 voriconazolo, 04 posaconazolo, 05 isavuconazolo
J02AX 04 caspofungin, 05 micafungin, 06 anidulafungina, 08 rezafungin
J04AA 01 acido aminosalicilico
J04AB 02 rifampicina, 03 rifamicina, 04 rifabutina
J04AC 01 isoniazide
J04AK 01 pirazinamide, 02 etambutolo, 05 bedaquilina, 06 delamanid, 08 pretomanid
J04AM 02 rifampicina+isoniazide, 05 rifampicina+pirazinamide+isoniazide
J04BA 02 dapsone
J05AB 01 aciclovir, 06 ganciclovir, 09 famciclovir, 11 valaciclovir, 12 cidofovir, 14 valganciclovir, 15 brivudina
J05AB 16 remdesivir
J05AD 01 foscarnet
J05AE 03 ritonavir, 07 fosamprenavir, 08 atazanavir, 09 tipranavir, 10 darunavir, 30 nirmatrelvir+ritonavir
J05AE nirmatrelvir, lopinavir
J05AF 01 zidovudina, 05 lamivudina, 06 abacavir, 07 tenofovir, 08 adefovir, 09 emtricitabina, 10 entecavir
J05AF 13 tenofovir alafenamide
J05AG 01 nevirapina, 03 efavirenz, 04 etravirina, 05 rilpivirina, 06 doravirina
J05AH 02 oseltamivir
J05AJ 01 raltegravir, 02 elvitegravir, 03 dolutegravir, 04 cabotegravir, bictegravir
J05AP 01 ribavirina, 08 sofosbuvir, 10 elbasvir, 11 grazoprevir, 54 elbasvir+grazoprevir, 55 sofosbuvir+velpatasvir
J05AP 56 sofosbuvir+velpatasvir+voxilaprevir, 57 glecaprevir+pibrentasvir, velpatasvir, voxilaprevir, glecaprevir
J05AP pibrentasvir
J05AR 01 zidovudina+lamivudina, 02 lamivudina+abacavir, 03 tenofovir+emtricitabina, 04 zidovudina+lamivudina+abacavir
J05AR 06 emtricitabina+tenofovir+efavirenz, 08 emtricitabina+tenofovir+rilpivirina, 10 lopinavir+ritonavir
J05AR 13 lamivudina+abacavir+dolutegravir, 14 darunavir+cobicistat, 15 atazanavir+cobicistat
J05AR 17 emtricitabina+tenofovir alafenamide, 18 emtricitabina+tenofovir alafenamide+elvitegravir+cobicistat
J05AR 19 emtricitabina+tenofovir alafenamide+rilpivirina, 20 emtricitabina+tenofovir alafenamide+bictegravir
J05AR 21 dolutegravir+rilpivirina, 22 emtricitabina+tenofovir alafenamide+darunavir+cobicistat
J05AR 24 lamivudina+tenofovir+doravirina, 25 lamivudina+dolutegravir
J05AX 07 enfuvirtide, 09 maraviroc, 10 maribavir, 18 letermovir, 28 bulevirtide, 29 fostemsavir, 31 lenacapavir
J06BA 02 immunoglobulina normale
J06BB 01 immunoglobulina anti d, 02 immunoglobulina antitetanica, 04 immunoglobulina antiepatite b
J06BB 09 immunoglobulina citomegalovirus
J06BC 03 bezlotoxumab
J06BD 01 palivizumab
J07BM vaccino papillomavirus
L01AA 01 ciclofosfamide, 02 clorambucile, 03 melfalan, 05 clormetina, 06 ifosfamide, 09 bendamustina
L01AA 10 melfalan flufenamide
L01AB 01 busulfano
L01AC 01 tiotepa
L01AD 01 carmustina, 02 lomustina, 04 streptozocina, 05 fotemustina
L01AX 03 temozolomide, 04 dacarbazina
L01BA 01 metotrexato, 03 raltitrexed, 04 pemetrexed
L01BB 02 mercaptopurina, 03 tioguanina, 04 cladribina, 05 fludarabina, 06 clofarabina, 07 nelarabina
L01BC 01 citarabina, 02 fluorouracile, 03 tegafur, 05 gemcitabina, 06 capecitabina, 07 azacitidina, 08 decitabina
L01BC 52 fluorouracile+acido salicilico, 53 tegafur+gimeracil+oteracil, 58 decitabina+cedazuridina
L01BC 59 trifluridina+tipiracil, trifluridina
L01CA 01 vinblastina, 02 vincristina, 03 vindesina, 04 vinorelbina, 05 vinflunina
L01CB 01 etoposide
L01CD 01 paclitaxel, 02 docetaxel, 04 cabazitaxel
L01CE 01 topotecan, 02 irinotecan
L01CX 01 trabectedina
L01DA 01 dactinomicina
L01DB 01 doxorubicina, 02 daunorubicina, 03 epirubicina, 06 idarubicina, 07 mitoxantrone, 11 pixantrone
L01DC 01 bleomicina, 03 mitomicina
L01EA 01 imatinib, 02 dasatinib, 03 nilotinib, 04 bosutinib, 05 ponatinib, 06 asciminib
L01EB 01 gefitinib, 02 erlotinib, 03 afatinib, 04 osimertinib
L01EC 01 vemurafenib, 02 dabrafenib, 03 encorafenib
L01ED 01 crizotinib, 02 ceritinib, 03 alectinib, 04 brigatinib, 05 lorlatinib
L01EE 01 trametinib, 02 cobimetinib, 03 binimetinib, 04 selumetinib
L01EF 01 palbociclib, 02 ribociclib, 03 abemaciclib
L01EG 01 temsirolimus, 02 everolimus
L01EH 01 lapatinib, 03 tucatinib
L01EJ 01 ruxolitinib, 02 fedratinib, 04 momelotinib
L01EK 01 axitinib, 04 fruquintinib
L01EL 01 ibrutinib, 02 acalabrutinib, 03 zanubrutinib, 05 pirtobrutinib
L01EM 01 idelalisib, 03 alpelisib
L01EN 02 pemigatinib, 04 futibatinib
L01EP 01 capmatinib, 02 tepotinib
L01EX 01 sunitinib, 02 sorafenib, 03 pazopanib, 04 vandetanib, 05 regorafenib, 07 cabozantinib, 08 lenvatinib
L01EX 09 nintedanib, 10 midostaurina, 12 larotrectinib, 13 gilteritinib, 14 entrectinib, 18 avapritinib, 19 ripretinib
L01EX 22 selpercatinib
L01FA 01 rituximab, 02 ofatumumab, 03 obinutuzumab
L01FB 01 inotuzumab
L01FC 01 daratumumab, 02 isatuximab
L01FD 01 trastuzumab, 02 pertuzumab, 03 trastuzumab emtansine, 04 trastuzumab deruxtecan
L01FE 01 cetuximab, 02 panitumumab
L01FF 01 nivolumab, 02 pembrolizumab, 03 durvalumab, 04 avelumab, 05 atezolizumab, 06 cemiplimab, 07 dostarlimab
L01FG 01 bevacizumab, 02 ramucirumab
L01FX 02 gemtuzumab, 04 ipilimumab, 05 brentuximab, 06 dinutuximab beta, 07 blinatumomab
L01FX 08 elotuzumab, 09 mogamulizumab, 12 tafasitamab, 13 enfortumab, 14 polatuzumab
L01FX 17 sacituzumab govitecan, 18 amivantamab, 20 tremelimumab, 22 loncastuximab tesirine, 24 teclistamab
L01FX 25 mosunetuzumab, 27 epcoritamab, 28 glofitamab, 29 talquetamab, 32 elranatamab
L01FY 01 pertuzumab+trastuzumab, 02 nivolumab+relatlimab
L01XA 01 cisplatino, 02 carboplatino, 03 oxaliplatino
L01XB 01 procarbazina
L01XD 03 metilaminolevulinato, 04 acido aminolevulinico, 07 padeliporfina
L01XF 01 tretinoina, 03 bexarotene
L01XG 01 bortezomib, 02 carfilzomib, 03 ixazomib
L01XJ 01 vismodegib, 02 sonidegib, 03 glasdegib
L01XK 01 olaparib, 02 niraparib, 03 rucaparib, 04 talazoparib, 52 niraparib+abiraterone
L01XL 03 axicabtagene ciloleucel, 04 tisagenlecleucel, 06 brexucabtagene autoleucel, 07 idecabtagene vicleucel
L01XL 08 lisocabtagene maraleucel, 09 tabelecleucel
L01XM 02 ivosidenib
L01XX 02 asparaginasi, 02 crisantaspase, 05 idrossicarbamide, 08 pentostatina, 11 estramustina, 23 mitotano
L01XX 24 pegaspargasi, 27 arsenico, 35 anagrelide, 41 eribulina, 44 aflibercept, 52 venetoclax, 66 selinexor
L01XX 67 tagraxofusp, 73 sotorasib, 75 tebentafusp
L01XY 01 citarabina+daunorubicina
L02AB 01 megestrolo
L02AE 01 buserelin, 02 leuprorelina, 03 goserelin, 04 triptorelina
L02BA 01 tamoxifene, 02 toremifene, 03 fulvestrant, 04 elacestrant
L02BB 01 flutamide, 03 bicalutamide, 04 enzalutamide, 05 apalutamide, 06 darolutamide
L02BG 03 anastrozolo, 04 letrozolo, 06 exemestane
L02BX 02 degarelix, 03 abiraterone, 04 relugolix
L03AA 02 filgrastim, 10 lenograstim, 13 pegfilgrastim, 14 lipegfilgrastim
L03AB 03 interferone gamma 1b, 07 interferone beta 1a, 08 interferone beta 1b, 11 peginterferone alfa 2a
L03AB 13 peginterferone beta 1a, 15 ropeginterferone alfa 2b
L03AC 01 aldesleuchina
L03AX 03 bcg, 11 tasonermina, 13 glatiramer, 15 mifamurtide, 16 plerixafor
L04AA 03 immunoglobulina equina linfocitaria, 04 immunoglobulina coniglio antitimociti, 06 acido micofenolico
L04AA 24 abatacept, 28 belatacept, 32 apremilast, 41 imlifidase
L04AB 01 etanercept, 02 infliximab, 04 adalimumab, 05 certolizumab, 06 golimumab
L04AC 02 basiliximab, 03 anakinra, 05 ustekinumab, 07 tocilizumab, 08 canakinumab, 10 secukinumab, 11 siltuximab
L04AC 12 brodalumab, 13 ixekizumab, 14 sarilumab, 16 guselkumab, 17 tildrakizumab, 18 risankizumab, 19 satralizumab
L04AC 21 bimekizumab, 22 spesolimab, 24 mirikizumab
L04AD 01 ciclosporina, 02 tacrolimus, 03 voclosporina
L04AE 01 fingolimod, 02 ozanimod, 03 siponimod, 04 ponesimod, 05 etrasimod
L04AF 01 tofacitinib, 02 baricitinib, 03 upadacitinib, 04 filgotinib, 07 deucravacitinib, 08 ritlecitinib
L04AG 03 natalizumab, 04 belimumab, 05 vedolizumab, 06 alemtuzumab, 08 ocrelizumab, 10 inebilizumab, 11 anifrolumab
L04AG 12 ofatumumab, 14 ublituximab
L04AH 01 sirolimus, 02 everolimus
L04AJ 01 eculizumab, 02 ravulizumab, 03 pegcetacoplan, 04 sutimlimab, 05 avacopan, 06 zilucoplan, 08 iptacopan
L04AK 01 leflunomide, 02 teriflunomide
L04AL 01 efgartigimod alfa, 02 rozanolixizumab
L04AX 01 azatioprina, 02 talidomide, 03 metotrexato, 04 lenalidomide, 05 pirfenidone, 06 pomalidomide
L04AX 07 dimetilfumarato
`;
