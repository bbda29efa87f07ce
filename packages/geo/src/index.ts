export {
  type City,
  type FindCitiesOptions,
  findCities,
  listPostCodes,
  lookupPostCode,
  type PostCode,
} from './post-code.js';
