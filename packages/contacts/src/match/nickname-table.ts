// Common short forms of English and Spanish first names, folded. The table is model-written, from general knowledge.
// Each line is a formal name, then its short forms and other spellings.

export const NICKNAMES = `
aaron ron ronnie
abigail abby abbie gail
abraham abe bram
adelaide addie ada della
adeline addie ada lina
agnes aggie nessa
alan al allan allen
albert al bert bertie albie
alexander alex al alec sandy xander sasha lex
alexandra alex alexa lexi lexie sandra sandy sasha allie
alfred al alf alfie fred freddie
alice allie ally elsie
alison ali allie allison
alvin al
amanda mandy manda
amelia amy millie mia mel
andrea andie andi drea
andrew andy drew
angela angie angel
ann anne anna annie nan nancy
anthony tony ant antony
antoinette toni nettie
archibald archie
arnold arnie
arthur art artie
augustus gus augie
barbara barb barbie babs bobbie
barnabas barney
bartholomew bart
beatrice bea trixie
benedict ben benny
benjamin ben benny benji
bernadette bernie
bernard bernie barney
bertram bert bertie
beverly bev
bradley brad
brian bryan
bridget bridie biddy bree
calvin cal
cameron cam
caroline carol carrie caro carolyn lina
cassandra cass cassie sandy
catherine cathy cath cate kate katie kathy kit kitty katherine kathryn catharine
cecilia cece celia cissy
charles charlie charley chuck chas chip
charlotte charlie lottie lotte
chester chet
christian chris
christina chris chrissy tina christie kristina
christine chris chrissy tina christy kristine
christopher chris kit topher kris
clifford cliff
clinton clint
constance connie
cornelius neil con
curtis curt
cynthia cindy
daniel dan danny
danielle dani
david dave davey davy
deborah deb debbie debby debra
dennis denny den
desmond des
diana di diane
dominic dom nick
donald don donnie
dorothy dot dottie dolly dora
douglas doug
edmund ed eddie ned ted
edward ed eddie eddy ned ted teddy
edwin ed eddie
eleanor ellie nell nellie nora elinor
elijah eli
elizabeth liz lizzie lizzy beth betty betsy bess bessie eliza libby lisa elsie elisabeth liza
emily em emmy millie
emmanuel manny
ernest ernie
esther essie hettie
eugene gene
evelyn evie eve
ezekiel zeke
florence flo florrie flossie
frances fran frannie fanny frankie
francis frank fran frankie
franklin frank
frederick fred freddie freddy fritz frederic rick
gabriel gabe
gabrielle gabby gabi
geoffrey geoff jeff jeffrey
george georgie geo
georgina georgie gina
gerald gerry jerry
geraldine gerry geri
gertrude gertie trudy
gilbert gil bert
gordon gord gordie
gregory greg gregg
gwendolyn gwen wendy
harold hal harry
harriet hattie hatty
helen nell nellie lena
henrietta hettie etta
henry hank harry hal
herbert herb herbie bert
howard howie
hubert hugh bert
isaac ike zac
isabella bella izzy isabel isabelle belle
jacob jake
jacqueline jackie jacqui
james jim jimmy jimmie jamie jas
janet jan
janice jan
jeffrey jeff jeffery
jennifer jen jenny jenn jennie
jeremiah jerry jeremy
jerome jerry
jessica jess jessie
joanna jo joanne joan
john jack johnny johnnie jon jno
jonathan jon jonny jonathon
joseph joe joey jos
josephine jo josie
joshua josh
judith judy judi
julia julie jules
katherine kate katie kathy kath kat kit kitty kay kathryn katharine katy
kathleen kathy kath kate katie
kenneth ken kenny
kevin kev
kimberly kim kimmy
lawrence larry laurie laurence
leonard len lenny leo
leslie les
lillian lil lily lilly
louis lou louie lewis
louise lou lulu
lucille lucy
lucinda lucy cindy
madeline maddie maddy madeleine
margaret maggie meg peggy peg marge margie madge greta rita daisy
marjorie marge margie
martha marty mattie patsy
martin marty
mary molly polly mamie mae may
matilda tilly tilda mattie
matthew matt matty mathew
maurice mo morrie
maximilian max
maxwell max
megan meg
melanie mel
melissa mel missy
melvin mel
michael mike mikey mick mickey
michelle shelly shelley
mildred millie
mitchell mitch
montgomery monty
natalie nat
nathan nate nat
nathaniel nate nat nathan
nicholas nick nicky nicolas
nicole nikki nicky
norman norm
oliver ollie
olivia liv livvy
oswald ozzie
pamela pam
patricia pat patty patti patsy tricia trish
patrick pat paddy rick
penelope penny
percival percy
peter pete
philip phil pip phillip
philippa pippa
priscilla cilla
rachel rae
randall randy
randolph randy
raymond ray
rebecca becky becca
reginald reg reggie
richard dick rick ricky rich richie
robert bob bobby rob robbie bert robin robt
roberta bobbie
roderick rod roddy
rodney rod
roger rog
ronald ron ronnie
rosemary rose rosie
rudolph rudy
russell russ rusty
samantha sam sammy
samuel sam sammy
sandra sandy
sarah sara sally sadie
sebastian seb
sidney sid
solomon sol
sophia sophie sofia
stanley stan
stephanie steph stevie
stephen steve stevie steven
stuart stu stewart
susan sue susie suzy
susannah sue susie susan
suzanne sue suzy
sylvester sly
terence terry terrence
theodore ted teddy theo
theresa terry terri tess tessa teresa
thomas tom tommy thom thos
timothy tim timmy
tobias toby
valerie val
vernon vern
veronica ronnie
victor vic
victoria vicky vicki tori
vincent vince vinny
virginia ginny ginger
vivian viv
wallace wally
walter walt wally
wesley wes
wilhelmina mina minnie billie
william bill billy will willie willy liam wm
winifred winnie
zachary zach zack zac
adela adelita
alberto beto berto
alejandra ale sandra
alejandro alex ale jandro
alfonso poncho fonso
alicia licha
ana anita
antonia toni tona
antonio toni tono tony
beatriz bea
carlos carlitos
carmen carmencita menchu
catalina cata lina
concepcion concha conchita conchi
consuelo chelo
cristina cris tina
dolores lola lolita loli
eduardo lalo edu
enrique quique kike
ernesto neto
federico fede
felipe pipe
fernanda fer
fernando nando fer
francisca paca paquita pancha
francisco paco pancho curro fran cisco
gabriela gabi gaby
gerardo gera
graciela chela
gregorio goyo
guadalupe lupe lupita
guillermo memo guille
ignacio nacho
inmaculada inma
isabel isa chabela chavela
javier javi
jesus chuy chucho
joaquin quino ximo
jose pepe pepito che
josefa pepa pepita
josefina fina
juan juanito
juana juanita
leticia leti lety
lourdes lulu
luis lucho
manuel manolo manu manny
margarita marga rita mago
mercedes merche meche
miguel miguelito
montserrat montse
pilar pili
rafael rafa
ramon moncho
refugio cuca
ricardo richi ricky
roberto beto
rosario charo chayo
salvador chava salva
santiago santi chago
sebastian sebas
socorro coco
soledad sole chole
teresa tere
vicente chente
`;
