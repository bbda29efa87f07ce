import { testCountry } from '../../testing/cases.js';

testCountry('BR', {
  'Rua das Flores, 12, Centro, Canoas/RS, 92010-000': 's=Rua das Flores|n=12|d=Centro|c=Canoas|g=RS|z=92010-000',
  'Av. Paulista, 1000 - Apto 52 - Bela Vista, São Paulo - SP, 01310-100':
    's=Av. Paulista|n=1000|u=Apto 52|d=Bela Vista|c=São Paulo|g=SP|z=01310-100',
  'Rua 7 de Setembro, s/n, Centro, Ouro Preto - MG, CEP 35.400-000':
    's=Rua 7 de Setembro|n=s/n|d=Centro|c=Ouro Preto|g=MG|z=35400-000',
  'Rua das Acácias 45 Bloco B Apto 301 Boa Viagem Recife PE 51020-000':
    's=Rua das Acácias|n=45|u=Bloco B Apto 301|d=Boa Viagem|c=Recife|g=PE|z=51020-000',
});
