import { testCountry } from '../../testing/cases.js';

testCountry('PT', {
  'Rua Augusta, 25, 3º Esq., 1100-048 Lisboa': 's=Rua Augusta|n=25|u=3º Esq|c=Lisboa|z=1100-048',
  'Av. 25 de Abril, nº 120, R/C Dto, 4435-123 Rio Tinto': 's=Av. 25 de Abril|n=120|u=R/C Dto|c=Rio Tinto|z=4435-123',
  'Travessa do Forno 4 Alvor 8500-012 Portimão': 's=Travessa do Forno|n=4|d=Alvor|c=Portimão|z=8500-012',
  'Rua das Flores 5, 1200 - 195 Lisboa': 's=Rua das Flores|n=5|c=Lisboa|z=1200-195',
  'Rua das Flores 5 2780-001 Oeiras Lisboa': 's=Rua das Flores|n=5|c=Oeiras|g=Lisboa|z=2780-001',
});
