import { testCountry } from '../../testing/cases.js';

testCountry('MX', {
  'Calle Pino 4 Col. Centro 06000 Cuauhtémoc CDMX': 's=Calle Pino|n=4|d=Col. Centro|c=Cuauhtémoc|g=CDMX|z=06000',
  'Av. Juárez No. 120 Int. 3, Centro, C.P. 44100, Guadalajara, Jal.':
    's=Av. Juárez|n=120|u=Int 3|d=Centro|c=Guadalajara|g=Jal.|z=44100',
  'Oriente 12 345, Col. Reforma 2 Sección, 57840 Nezahualcóyotl, Edo. de México':
    's=Oriente 12|n=345|d=Col. Reforma 2 Sección|c=Nezahualcóyotl|g=Edo. de México|z=57840',
  'Blvd. Díaz Ordaz 140, Santa María, Monterrey, N.L., 64650':
    's=Blvd. Díaz Ordaz|n=140|d=Santa María|c=Monterrey|g=N.L.|z=64650',
});
