import type { Words } from '../../tokens/words.js';
import { ENGLISH } from '../../words/languages/english.js';
import { COMMON_ENGLISH } from '../../words/north-american.js';
import type { OwnRules } from '../country-rules.js';

const INDIAN: Words = {
  lists: {
    plainType: 'Marg Salai Gali Sarani Veedhi',
    otherType: 'Chowk Bazar Bazaar Cross Main',
    road: 'NH SH',
    numberSign: 'H_No House_No D_No Door_No Plot Plot_No Survey_No',
    building: 'Bhavan Bhawan Sadan Niwas Nivas Plaza Society Residency Mandir Temple Home Bank',
    // A landmark stands where a building would.
    buildingStart: 'Near Nr Opposite Opp Behind Beside Next_to',
    careOf: 'S\\O D\\O W\\O',
    districtStart: 'Sector Phase Ward Village Vill Taluk Taluka Tehsil',
    districtEnd: 'Nagar Colony Vihar Enclave Layout Puram Bagh Ganj Peth Mohalla',
    codeLabel: 'PIN Pin_Code',
  },
  // Chennai-600008
  cuts: [/^(\D{3,}?)[-.:]*(\d{6})\.?$/, /^-(\d{6})\.?$/],
};

export const INDIA: OwnRules = {
  words: [COMMON_ENGLISH, ENGLISH, INDIAN],
  format: '%A%n%D%n%C %Z%n%S',
  postCode: '\\d{3} ?\\d{3}',
  regions: `
    Orissa Uttaranchal Chattisgarh Tamilnadu Jammu_Kashmir Andaman_Nicobar Andaman_Nicobar_Islands Andaman_and_Nicobar
    Dadra_and_Nagar_Haveli Daman_and_Diu NCT_of_Delhi`,
  isUnitFirst: true,
};
