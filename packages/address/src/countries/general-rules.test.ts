import { testCountry } from '../testing/cases.js';

testCountry('PL', { 'ul. Długa 5 m. 3, 00-238 Warszawa': 's=ul. Długa|n=5|u=m 3|c=Warszawa|z=00-238' });
testCountry('SE', { 'Storgatan 12, 114 55 Stockholm': 's=Storgatan|n=12|c=Stockholm|z=114 55' });
testCountry('HU', { '1051 Budapest, Hársfa utca 5': 's=Hársfa utca|n=5|c=Budapest|z=1051' });
testCountry('RU', { 'г. Москва, ул. Садовая, д. 7, кв. 12, 125009': 'c=г. Москва|s=ул. Садовая|n=7|u=кв 12|z=125009' });
testCountry('LV', { 'Bērzu iela 4, Ogre, Ogres novads, LV-5001': 's=Bērzu iela|n=4|c=Ogre|g=Ogres novads|z=LV-5001' });
testCountry('MD', { 'str. Florilor 4, Ungheni MD3600': 's=str. Florilor|n=4|c=Ungheni|z=MD3600' });
testCountry('PK', { '4 Mill Road, Karachi Sindh': 'n=4|s=Mill Road|c=Karachi|g=Sindh' });
testCountry('SG', { '5 Zorbl Street 51, Singapore 510005': 'n=5|s=Zorbl Street 51|c=Singapore|z=510005' });
testCountry('CO', { 'Carrera 9 12-34, Medellín': 's=Carrera 9|n=12-34|c=Medellín' });
testCountry('GT', { '9a Avenida 3-20, Escuintla': 's=9a Avenida|n=3-20|c=Escuintla' });
testCountry('ZA', { '8 Protea Road, Claremont, Cape Town, 7708': 'n=8|s=Protea Road|d=Claremont|c=Cape Town|z=7708' });
testCountry('CN', { 浙江省杭州市西湖区桃花路12号: 'g=浙江省|c=杭州市|d=西湖区|s=桃花路|n=12号' });
