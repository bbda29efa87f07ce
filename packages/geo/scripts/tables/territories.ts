/**
 * The Postal Service's ZIP codes in the territories and the freely associated states, which GeoNames' file for the US leaves
 * out. For each post office town, its codes and runs of codes. Leading zeros are left out.
 */
const POST_OFFICES: Record<string, string> = {
  AS: 'Pago Pago 96799',
  FM: 'Chuuk 96942; Kosrae 96944; Pohnpei 96941; Yap 96943',
  GU: `Agana Heights 96919; Agat 96928; Barrigada 96913 96921; Dededo 96912; Hagatna 96910 96932; Inarajan 96917;
    Mangilao 96923; Merizo 96916; Santa Rita 96915; Tamuning 96931; Yigo 96929`,
  MH: 'Ebeye 96970; Majuro 96960',
  MP: 'Rota 96951; Saipan 96950; Tinian 96952',
  PW: 'Palau 96939-96940',
  VI: `Christiansted 820-824; Frederiksted 840-841; Kingshill 850-851; St John 830-831; St Thomas 801-805`,
  PR: `Adjuntas 601; Aguada 602; Aguadilla 603-605; Aguas Buenas 703; Aguirre 704; Aibonito 705; Anasco 610; Angeles 611;
    Arecibo 612-614; Arroyo 714; Bajadero 616; Barceloneta 617; Barranquitas 794; Bayamon 956-961; Boqueron 622;
    Cabo Rojo 623; Caguas 725-727; Camuy 627; Canovanas 729; Carolina 979 981-988; Castaner 631; Catano 962-963;
    Cayey 736-737; Ceiba 735; Ciales 638; Cidra 739; Coamo 769; Comerio 782; Corozal 783; Coto Laurel 780; Culebra 775;
    Dorado 646; Ensenada 647; Fajardo 738; Florida 650; Fort Buchanan 934; Garrochales 652; Guanica 653; Guayama 784-785;
    Guayanilla 656; Guaynabo 965-966 968-971; Gurabo 778; Hatillo 659; Hormigueros 660; Humacao 791-792; Isabela 662;
    Jayuya 664; Juana Diaz 795; Juncos 777; La Plata 786; Lajas 667; Lares 669; Las Marias 670; Las Piedras 771; Loiza 772;
    Luquillo 773; Manati 674; Maricao 606; Maunabo 707; Mayaguez 680-682; Mercedita 715; Moca 676; Morovis 687; Naguabo 718;
    Naranjito 719; Orocovis 720; Palmer 721; Patillas 723; Penuelas 624; Ponce 716-717 728 730-734; Puerto Real 740;
    Punta Santiago 741; Quebradillas 678; Rincon 677; Rio Blanco 744; Rio Grande 745; Roosevelt Roads 742; Rosario 636;
    Sabana Grande 637; Sabana Hoyos 688; Sabana Seca 952; Saint Just 978; Salinas 751; San Antonio 690; San German 683;
    San Juan 901-902 906-931 933 935-937 939-940 955 975; San Lorenzo 754; San Sebastian 685; Santa Isabel 757;
    Toa Alta 953-954; Toa Baja 949-951; Trujillo Alto 976-977; Utuado 641; Vega Alta 692; Vega Baja 693-694; Vieques 765;
    Villalba 766; Yabucoa 767; Yauco 698`,
};

export interface PostOffice {
  readonly code: string;
  readonly city: string;
  readonly region: string;
}

function codesOf(run: string): string[] {
  const [first = 0, last = first] = run.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, i) => String(first + i).padStart(5, '0'));
}

export function listPostOffices(): PostOffice[] {
  return Object.entries(POST_OFFICES).flatMap(([region, towns]) =>
    towns.split(';').flatMap((town) => {
      const city = town.replace(/\d.*/s, '').trim();
      return (town.match(/[\d-]+/g) ?? []).flatMap(codesOf).map((code) => ({ code, city, region }));
    }),
  );
}
