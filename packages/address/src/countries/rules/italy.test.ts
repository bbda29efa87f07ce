import { testCountry } from '../../testing/cases.js';

testCountry('IT', {
  'Via Roma 3, 32020 Colle Santa Lucia': 's=Via Roma|n=3|c=Colle Santa Lucia|z=32020',
  'Via XX Settembre, 8/B, int. 4, 16121 Genova (GE)': 's=Via XX Settembre|n=8/B|u=int 4|c=Genova|g=GE|z=16121',
  'Piazza 4 Novembre 2 20124 Milano MI Italia': 's=Piazza 4 Novembre|n=2|c=Milano|g=MI|z=20124',
  'Loc. Poggio Alto snc, 53024 Montalcino SI': 's=Loc. Poggio Alto|n=snc|c=Montalcino|g=SI|z=53024',
  'Bergstraße - Via Monte 6, 39031 Bruneck - Brunico': 's=Bergstraße - Via Monte|n=6|c=Bruneck - Brunico|z=39031',
  'Via Roma 3, 27040 Arena Po': 's=Via Roma|n=3|c=Arena Po|z=27040',
  'VIA ROMA 3, 27040 ARENA PO': 's=VIA ROMA|n=3|c=ARENA PO|z=27040',
  'Via Roma 3, Villa Rosa TE': 's=Via Roma|n=3|c=Villa Rosa|g=TE',
  'Via Roma 3, 59999 Borgo Po': 's=Via Roma|n=3|c=Borgo|g=Po|z=59999',
  'Corso Venezia Bologna': 's=Corso Venezia|c=Bologna',
  'Strada Provinciale 99, 12, 70010 Turi BA': 's=Strada Provinciale 99|n=12|c=Turi|g=BA|z=70010',
  'Bergweg 6, 39040 Zorbl an der Etsch': 's=Bergweg|n=6|c=Zorbl an der Etsch|z=39040',
  'Via Roma 3 20099 Zorbl Milano': 's=Via Roma|n=3|c=Zorbl|g=Milano|z=20099',
});
