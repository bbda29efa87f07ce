import type { Words } from '../../tokens/words.js';

export const SPANISH: Words = {
  lists: {
    leadingType: `
      Calle/C\\/C/Cl/Cll Avenida/Av/Avda/Ave/Avd Paseo/Pº/Pso Plaza/Pl/Pza/Plza Camino/Cno Carretera/Ctra/Carr Ronda/Rda
      Travesía/Trav Glorieta/Gta Callejón Pasaje/Pje Bulevar/Boulevard/Blvd/Blvr Calzada/Calz Rambla/Rbla Vía Gran_Vía Cuesta Alameda
      Autovía Autopista Carrera/Cra/Kr Diagonal Transversal Jirón/Jr Privada/Priv Cerrada/Cda Circuito Prolongación/Prol
      Andador Retorno Periférico Eje Viaducto Ruta`,
    direction: 'Norte/Nte Sur Oriente/Ote Poniente/Pte',
    road: 'Nacional Comarcal',
    counted: 'de Sección/Secc Sector Etapa',
    link: 'de del la las los el y',
    and: 'y',
    numberSign: '# No Nro Núm Número',
    distance: 'Km',
    numberSuffix: 'bis dup dupl duplicado',
    noNumber: 'S\\N SN Sin_Número',
    unit: `
      Piso Planta Puerta/Pta Escalera/Esc Portal Bloque/Blq Apartamento/Apto/Apt Departamento/Depto/Dpto/Dto Interior/Int
      Oficina/Of/Ofic Local/Loc Despacho/Desp Nave Parcela Manzana/Mz/Mza Lote/Lt`,
    looseUnit: 'Casa Torre Edificio/Edif Módulo Nivel',
    bareUnit: `
      Bajo/Bj/Bajos Planta_Baja/PB Ático Sobreático Entresuelo/Entlo Entreplanta Principal/Pral Sótano Semisótano
      Izquierda/Izq/Izda/Izqda/Iz Derecha/Dcha/Der/Dch`,
    lateUnit: 'Piso Planta',
    box: 'Apartado Apdo Apartado_de_Correos Apdo_de_Correos Apdo_Correos Apartado_Postal Apdo_Postal Casilla',
    buildingStart: 'Edificio/Edif Torre Residencial Condominio Centro_Comercial Hotel Hospital Museo Finca',
    organization: 'S_L S_A S_L_U C_V',
    districtStart: `
      Colonia/Col Fraccionamiento/Fracc Barrio/Bº Urbanización/Urb Polígono/Pol/Polg Unidad_Habitacional Ejido Pueblo
      Polígono_Industrial/Pol_Ind Parque_Industrial Zona`,
    townStart: 'San Santa Santo Ciudad',
    codeLabel: 'C_P Código_Postal',
  },
  // 3ºB
  patterns: { ordinal: /^\d+\.?[ºª°].{1,5}$/ },
  // 15-3ºB, C/Mayor, C.P.06000, Col.Centro
  cuts: [
    /^(\d+[a-z]?)-(\d+\.?[ºª°].*)$/i,
    /^(c\/)(\p{L}{2}.*)$/iu,
    /^(c\.?p\.?)(\d{5})$/i,
    /^((?:av|avda|col|int|no|km)\.)(\w.*)$/i,
  ],
};

/** Catalan, Galician and Basque. */
export const OTHER_LANGUAGES_OF_SPAIN: Words = {
  lists: {
    leadingType: `
      Carrer Avinguda Passeig/Pg Plaça Camí Travessera Passatge/Ptge Baixada Pujada Riera Moll Rúa Praza Camiño Estrada Lugar`,
    plainType: 'Kalea Etorbidea Hiribidea Bidea Pasealekua Enparantza Errepidea',
    otherType: 'Plaza',
    noNumber: 'Z\\G',
    link: 'dels les da do das dos',
    unit: 'Pis Porta Escala Andar',
    lateUnit: 'Pis Andar',
    bareUnit: 'Baixos Àtic Sobreàtic Entresòl Baixo Esquerda/Esq Dereita Ezkerra/Ezk Eskuina/Esk',
    districtStart: 'Polígon Urbanització Barri',
    townStart: 'Sant',
  },
};
