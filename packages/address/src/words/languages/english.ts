import type { Words } from '../../tokens/words.js';

/** English outside North America. In each entry of types, the first spelling is the one that `equals` compares by. */
export const ENGLISH: Words = {
  lists: {
    plainType: `
      Road/Rd Street/St/Str Avenue/Ave/Av Lane/Ln Drive/Dr/Drv Close/Cl Crescent/Cres/Cr Place/Pl Terrace/Tce/Terr/Ter Way
      Boulevard/Blvd/Bvd Highway/Hwy Parade/Pde Circuit/Cct Square/Sq Esplanade/Esp Parkway/Pkwy Freeway/Fwy Motorway Quay
      Row Mews Walk Bypass Causeway Promenade Embankment`,
    otherType: `
      Court/Ct/Crt Gardens/Gdns Grove/Gr/Gve Rise Circle/Cir Circus Approach Arcade Yard Wharf Passage Path Alley Mall Loop
      Track Trail Chase Brae Wynd Loan Drove Ride Link Crossing Gate Broadway Strand Concourse Villas Cottages Lawn Lawns`,
    scenicType: `
      Hill Green/Grn Park/Pk View Vale Heights/Hts Mount/Mt Bank End Side Field Fields Meadow Meadows Common Bridge Cross
      Croft Fold Mead Ridge Glen Market Corner Point Wood Woods Downs Dale Reach Wall`,
    wholeStreet: 'Broadway Kingsway Queensway Strand Esplanade Cheapside Piccadilly Whitehall',
    direction: 'North/N/Nth South/S/Sth East/E West/W Upper/Upr Lower/Lwr Middle Extension/Ext/Extn',
    road: 'Highway Hwy Route',
    link: 'Of The On Upon Under In And & At',
    unit: 'Flat Flats Apartment/Apt Unit/U Units Suite/Ste Room/Rm Shop Lot Block/Blk Factory Shed Tenancy',
    looseUnit: 'Studio Office Villa Bay Arch Stall Kiosk Building Bldg Tower Wing',
    bareUnit: 'Basement Penthouse',
    lateUnit: 'Flat',
    box: 'G_P_O_Box Private_Bag Locked_Bag Post_Bag',
    building: `
      House/Hse Building/Bldg Buildings Tower Towers Hall Centre/Center/Ctr/Cntr Cottage Farm Lodge Mansions Chambers Mill
      Works Studios Apartments Complex Campus Airport Hotel Inn Hospital/Hosp Infirmary Hospice Surgery Clinic Practice School
      College University Church Rectory Vicarage Barn Manor Castle Estate/Est Business_Park Retail_Park Science_Park
      Industrial_Park Technology_Park Health_Park Care_Home Nursing_Home Residential_Home Pharmacy Library Academy`,
    site: 'Court Ct',
    organization: 'Pty Pvt',
    townStart: 'New Old Saint Great Little Port Fort',
  },
};
