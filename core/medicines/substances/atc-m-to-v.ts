/** See `atc-table.ts`. */
export const M_TO_V = `
M01AA 01 fenilbutazone
M01AB 01 indometacina, 02 sulindac, 05 diclofenac, 08 etodolac, 14 proglumetacina, 15 ketorolac, 16 aceclofenac
M01AB 55 diclofenac+misoprostolo
M01AC 01 piroxicam, 02 tenoxicam, 05 lornoxicam, 06 meloxicam
M01AE 01 ibuprofene, 02 naprossene, 03 ketoprofene, 09 flurbiprofene, 11 acido tiaprofenico, 12 oxaprozina
M01AE 14 dexibuprofene, 17 dexketoprofene
M01AG 01 acido mefenamico
M01AH 01 celecoxib, 04 parecoxib, 05 etoricoxib
M01AX 01 nabumetone, 02 acido niflumico, 05 glucosamina, 17 nimesulide, 21 diacereina, 22 morniflumato, 25 condroitina
M01CC 01 penicillamina
M02AA 06 etofenamato, 07 piroxicam, 10 ketoprofene, 12 naprossene, 13 ibuprofene, 15 diclofenac, 19 flurbiprofene
M02AA 26 nimesulide
M03AB 01 suxametonio
M03AC 04 atracurio, 09 rocuronio, 10 mivacurio, 11 cisatracurio
M03AX 01 tossina botulinica
M03BX 01 baclofene, 02 tizanidina, 05 tiocolchicoside, 08 ciclobenzaprina, 09 eperisone
M03CA 01 dantrolene
M04AA 01 allopurinolo, 03 febuxostat
M04AC 01 colchicina
M05BA 02 acido clodronico, 03 acido pamidronico, 04 acido alendronico, 06 acido ibandronico, 07 acido risedronico
M05BA 08 acido zoledronico, acido neridronico
M05BB 03 acido alendronico+colecalciferolo
M05BX 04 denosumab, 05 burosumab, 06 romosozumab, 07 vosoritide
M09AX 03 ataluren, 07 nusinersen, 09 onasemnogene abeparvovec, 10 risdiplam
N01AB 06 isoflurano, 07 desflurano, 08 sevoflurano
N01AF 03 tiopentale
N01AH 02 alfentanil, 03 sufentanil, 06 remifentanil
N01AX 03 ketamina, 10 propofol
N01BA 02 procaina, 03 tetracaina, 05 benzocaina
N01BB 01 bupivacaina, 02 lidocaina, 03 mepivacaina, 04 prilocaina, 08 articaina, 09 ropivacaina, 10 levobupivacaina
N01BX 04 capsaicina
N02AA 01 morfina, 03 idromorfone, 05 ossicodone, 08 diidrocodeina, 55 ossicodone+naloxone
N02AB 02 petidina, 03 fentanil
N02AC 03 piritramide
N02AD 01 pentazocina
N02AE 01 buprenorfina
N02AF 02 nalbufina
N02AJ 06 codeina+paracetamolo, 08 codeina+ibuprofene, 13 tramadolo+paracetamolo, 14 tramadolo+dexketoprofene
N02AJ 17 ossicodone+paracetamolo
N02AX 01 tilidina, 02 tramadolo, 06 tapentadolo
N02BA 01 acido acetilsalicilico, 15 carbasalato
N02BB 01 fenazone, 02 metamizolo, 04 propifenazone
N02BE 01 paracetamolo
N02BF 01 gabapentin, 02 pregabalin
N02BG 06 nefopam, 08 ziconotide, 10 dronabinol+cannabidiolo
N02CA 01 diidroergotamina, 02 ergotamina
N02CC 01 sumatriptan, 02 naratriptan, 03 zolmitriptan, 04 rizatriptan, 05 almotriptan, 06 eletriptan, 07 frovatriptan
N02CD 01 erenumab, 02 galcanezumab, 03 fremanezumab, 05 eptinezumab, 06 rimegepant, 07 atogepant
N03AA 02 fenobarbital, 03 primidone
N03AB 02 fenitoina
N03AD 01 etosuccimide
N03AE 01 clonazepam
N03AF 01 carbamazepina, 02 oxcarbazepina, 03 rufinamide, 04 eslicarbazepina
N03AG 01 acido valproico, 02 valpromide, 04 vigabatrin, 06 tiagabina
N03AX 09 lamotrigina, 10 felbamato, 11 topiramato, 14 levetiracetam, 15 zonisamide, 17 stiripentolo, 18 lacosamide
N03AX 22 perampanel, 23 brivaracetam, 24 cannabidiolo, 25 cenobamato, 26 fenfluramina
N04AA 01 triesifenidile, 02 biperidene, 11 bornaprina
N04AB 02 orfenadrina
N04BA 01 levodopa, 02 levodopa+benserazide, 02 levodopa+carbidopa, 03 levodopa+carbidopa+entacapone, 04 melevodopa
N04BA 05 melevodopa+carbidopa, 07 foslevodopa+foscarbidopa, foslevodopa
N04BB 01 amantadina
N04BC 04 ropinirolo, 05 pramipexolo, 07 apomorfina, 09 rotigotina
N04BD 01 selegilina, 02 rasagilina, 03 safinamide
N04BX 01 tolcapone, 02 entacapone, 04 opicapone
N05AA 01 clorpromazina, 02 levomepromazina, 03 promazina
N05AB 02 flufenazina, 03 perfenazina, 04 proclorperazina, 06 trifluoperazina
N05AC 01 periciazina
N05AD 01 aloperidolo, 05 pipamperone, 06 bromperidolo, 08 droperidolo
N05AE 04 ziprasidone, 05 lurasidone
N05AF 01 flupentixolo, 05 zuclopentixolo
N05AG 02 pimozide
N05AH 02 clozapina, 03 olanzapina, 04 quetiapina, 05 asenapina, 06 clotiapina
N05AL 01 sulpiride, 03 tiapride, 05 amisulpride, 07 levosulpiride
N05AN 01 litio
N05AX 08 risperidone, 12 aripiprazolo, 13 paliperidone, 15 cariprazina, 16 brexpiprazolo
N05BA 01 diazepam, 02 clordiazepossido, 04 oxazepam, 05 clorazepato, 06 lorazepam, 08 bromazepam, 09 clobazam
N05BA 10 ketazolam, 11 prazepam, 12 alprazolam, 14 pinazepam, 16 nordazepam, 19 etizolam, 21 clotiazepam, delorazepam
N05BB 01 idroxizina
N05BE 01 buspirone
N05CD 01 flurazepam, 02 nitrazepam, 03 flunitrazepam, 04 estazolam, 05 triazolam, 06 lormetazepam, 07 temazepam
N05CD 08 midazolam, 09 brotizolam, 11 loprazolam
N05CF 01 zopiclone, 02 zolpidem, 04 eszopiclone
N05CH 01 melatonina
N05CM 18 dexmedetomidina
N06AA 02 imipramina, 04 clomipramina, 06 trimipramina, 09 amitriptilina, 10 nortriptilina, 16 dosulepina
N06AB 03 fluoxetina, 04 citalopram, 05 paroxetina, 06 sertralina, 08 fluvoxamina, 10 escitalopram
N06AG 02 moclobemide
N06AX 03 mianserina, 05 trazodone, 11 mirtazapina, 12 bupropione, 16 venlafaxina, 18 reboxetina, 21 duloxetina
N06AX 22 agomelatina, 25 iperico, 26 vortioxetina, 27 esketamina
N06BA 04 metilfenidato, 07 modafinil, 09 atomoxetina, 14 solriamfetolo
N06BC 01 caffeina
N06BX 03 piracetam, 06 citicolina, 12 acetilcarnitina, 13 idebenone
N06DA 02 donepezil, 03 rivastigmina, 04 galantamina
N06DX 01 memantina, 02 ginkgo
N07AA 01 neostigmina, 02 piridostigmina
N07AX 01 pilocarpina
N07BA 01 nicotina, 03 vareniclina
N07BB 01 disulfiram, 03 acamprosato, 04 naltrexone, 05 nalmefene
N07BC 01 buprenorfina, 02 metadone, 05 levometadone, 51 buprenorfina+naloxone
N07CA 01 betaistina, 02 cinnarizina, 03 flunarizina
N07XX 02 riluzolo, 04 oxibato, 06 tetrabenazina, 07 fampridina, 08 tafamidis, 11 pitolisant, 12 patisiran
N07XX 15 inotersen, 18 vutrisiran
P01AB 01 metronidazolo, 02 tinidazolo
P01AX 06 atovaquone
P01BA 01 clorochina, 02 idrossiclorochina
P01BB 01 proguanile
P01BC 01 chinina, 02 meflochina
P01CX 01 pentamidina
P02CA 01 mebendazolo, 03 albendazolo
P02CC 01 pirantel
P02CF 01 ivermectina
P02DA 01 niclosamide
P03AC 04 permetrina
R01AA 04 fenilefrina, 05 oximetazolina, 07 xilometazolina, 08 nafazolina, 09 tramazolina
R01AC 02 levocabastina, 03 azelastina
R01AD 01 beclometasone, 04 flunisolide, 05 budesonide, 08 fluticasone, 09 mometasone
R01BA 02 pseudoefedrina
R02AA 03 diclorobenzil alcool, 06 cetilpiridinio
R02AX 01 flurbiprofene
R03AC 02 salbutamolo, 03 terbutalina, 04 fenoterolo, 12 salmeterolo, 13 formoterolo, 18 indacaterolo, 19 olodaterolo
R03AC vilanterolo
R03AK 06 salmeterolo+fluticasone, 07 formoterolo+budesonide, 08 formoterolo+beclometasone, 10 vilanterolo+fluticasone
R03AK 11 formoterolo+fluticasone, 13 salbutamolo+beclometasone
R03AL 02 salbutamolo+ipratropio, 03 vilanterolo+umeclidinio, 04 indacaterolo+glicopirronio, 05 formoterolo+aclidinio
R03AL 06 olodaterolo+tiotropio, 07 formoterolo+glicopirronio, 08 vilanterolo+umeclidinio+fluticasone
R03AL 09 formoterolo+glicopirronio+beclometasone, 11 formoterolo+glicopirronio+budesonide
R03BA 01 beclometasone, 02 budesonide, 03 flunisolide, 05 fluticasone, 07 mometasone, 08 ciclesonide
R03BB 01 ipratropio, 04 tiotropio, 05 aclidinio, 06 glicopirronio, 07 umeclidinio
R03CC 02 salbutamolo
R03DA 04 teofillina, 05 aminofillina, 11 doxofillina
R03DC 03 montelukast
R03DX 05 omalizumab, 07 roflumilast, 09 mepolizumab, 10 benralizumab, 11 tezepelumab
R05CA 03 guaifenesina
R05CB 01 acetilcisteina, 02 bromexina, 03 carbocisteina, 06 ambroxolo, 07 sobrerolo, 15 erdosteina
R05DA 04 codeina, 08 folcodina, 09 destrometorfano
R05DB 13 butamirato, 21 cloperastina, 27 levodropropizina
R06AA 02 difenidramina, 09 doxilamina, 11 dimenidrinato
R06AB 02 desclorfeniramina, 03 dimetindene, 04 clorfenamina, 05 feniramina
R06AD 02 prometazina
R06AE 06 oxatomide, 07 cetirizina, 09 levocetirizina
R06AX 02 ciproeptadina, 13 loratadina, 17 ketotifene, 22 ebastina, 25 mizolastina, 26 fexofenadina, 27 desloratadina
R06AX 28 rupatadina, 29 bilastina
R07AA 02 frazione fosfolipidica polmone suino
R07AX 02 ivacaftor, 30 ivacaftor+lumacaftor, 31 ivacaftor+tezacaftor, 32 ivacaftor+tezacaftor+elexacaftor
R07AX lumacaftor, tezacaftor, elexacaftor
S01AA 01 cloramfenicolo, 11 gentamicina, 12 tobramicina, 23 netilmicina, 27 cefuroxima
S01AD 03 aciclovir, 09 ganciclovir
S01AE 01 ofloxacina, 03 ciprofloxacina, 05 levofloxacina, 07 moxifloxacina
S01BA 01 desametasone, 02 idrocortisone, 07 fluorometolone, 15 fluocinolone
S01BC 01 indometacina, 03 diclofenac, 05 ketorolac, 10 nepafenac, 11 bromfenac
S01EA 03 apraclonidina, 04 clonidina, 05 brimonidina
S01EB 01 pilocarpina
S01EC 01 acetazolamide, 03 dorzolamide, 04 brinzolamide
S01ED 01 timololo, 02 betaxololo, 03 levobunololo, 05 carteololo, 51 timololo+dorzolamide, 51 timololo+brinzolamide
S01ED 51 timololo+brimonidina, 51 timololo+latanoprost, 51 timololo+bimatoprost, 51 timololo+travoprost
S01ED 51 timololo+tafluprost
S01EE 01 latanoprost, 03 bimatoprost, 04 travoprost, 05 tafluprost, 51 latanoprost+netarsudil
S01EX 05 netarsudil
S01FA 01 atropina, 04 ciclopentolato, 06 tropicamide
S01GX 08 ketotifene, 09 olopatadina
S01JA 01 fluoresceina
S01LA 01 verteporfina, 04 ranibizumab, 05 aflibercept, 06 brolucizumab, 09 faricimab
S01XA 18 ciclosporina, 20 carbomer, 21 mercaptamina, 27 voretigene neparvovec
V01AA 02 polline graminacee, 07 allergeni veleno ape, 07 allergeni veleno vespa
V03AB 04 pralidoxima, 14 protamina, 15 naloxone, 21 ioduro, 25 flumazenil, 32 glutatione, 35 sugammadex
V03AB 37 idarucizumab
V03AC 01 deferoxamina, 02 deferiprone, 03 deferasirox
V03AE 01 polistirensolfonato, 02 sevelamer, 03 lantanio, 04 calcio+magnesio, 09 patiromer, 10 zirconio ciclosilicato
V03AF 01 mesna, 02 dexrazoxano, 03 acido folinico, 04 acido levofolinico, 09 glucarpidase
V03AH 01 diazossido
V03AN 01 ossigeno
V03AX 03 cobicistat, 04 difelikefalin
V04CD 01 metirapone
V04CX 05 urea, 06 esaminolevulinato
V07AB acqua preparazioni iniettabili
V08AA 01 acido amidotrizoico
V08AB 02 ioexolo, 04 iopamidolo, 05 iopromide, 07 ioversolo, 09 iodixanolo, 10 iomeprolo, 11 iobitridolo
V08DA 04 perflutreno, 05 zolfo esafluoruro
V09HA 03 besilesomab
V09IB 01 pentetreotide
V09IX 05 fluorodopa, 09 edotreotide, 14 gozetotide
V10XX 02 ibritumomab, 04 lutezio
`;

/** Known by name, and never a medicine by themselves. */
export const COMPANIONS = `acido benzoico, avibactam, benserazide, carbidopa, cedazuridina, cilastatina, enmetazobactam, foscarbidopa,
gimeracil, oteracil, relatlimab, relebactam, tipiracil, vaborbactam`;
