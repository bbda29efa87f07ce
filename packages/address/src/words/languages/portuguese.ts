import type { Words } from '../../tokens/words.js';

export const PORTUGUESE: Words = {
  lists: {
    leadingType: `
      Rua/R Avenida/Av/Avda Praça/Pç/Pça/Pc Travessa/Tv/Trav Largo/Lg Estrada/Estr/Est Alameda/Al Rodovia/Rod Beco Calçada
      Praceta Caminho Rotunda Viela Via Viaduto Ladeira Praia Campo Cais`,
    road: 'BR EN Nacional',
    counted: 'de',
    link: 'de da do das dos e',
    numberSign: '# N No Nr Número',
    distance: 'Km',
    noNumber: 'S\\N SN Sem_Número',
    unit: `
      Apartamento/Apto/Apt/Ap Sala/Sl Salas Loja/Lj Lojas Bloco/Bl Andar Piso Conjunto/Cj/Conj Lote/Lt Quadra/Qd Fração Porta
      Galpão Box`,
    looseUnit: 'Casa Torre',
    bareUnit: 'Térreo Fundos Frente/Frt Sobreloja R\\C Rés-do-chão Cave Esquerdo/Esq/Esqº Direito/Dto/Dt/Dir/Dtº',
    lateUnit: 'Andar Piso',
    box: 'Caixa_Postal Cx_Postal Cx_P Apartado',
    buildingStart: 'Edifício/Ed/Edif Condomínio/Cond Shopping Quinta Fazenda Sítio',
    organization: 'Ltda Lda S_A',
    districtStart:
      'Bairro Jardim/Jd Vila/Vl Parque/Pq Setor Zona Distrito Residencial Loteamento Conjunto Urbanização/Urb Centro',
    townStart: 'São Santa Santo Nova Novo',
    codeLabel: 'CEP',
  },
  patterns: { ordinal: /^\d+\.?[ºª°].{1,5}$/ },
  // Av.Brasil, CEP:01000-000
  cuts: [/^((?:av|r|ap|apto)\.)(\w{2}.*)$/i, /^(cep[.:]?)(\d.*)$/i],
};
