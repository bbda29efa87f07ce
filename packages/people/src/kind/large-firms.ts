import { wordSet } from '../word-lists.js';

/**
 * The whole names of well-known firms that no other word gives away, folded and with no spaces. Those that are a person's
 * name too, such as Ford and Siemens, are left out.
 */
export const isLargeFirm = wordSet(`accenture adidas aetna airbnb airbus alibaba allianz allstate amazon amd amgen
  aramco asda astrazeneca autozone axa barclays basf bbc bbva bmw bnpparibas bytedance capgemini carrefour chevron
  cigna citibank citigroup cnn cocacola comcast costco cvs danone deloitte dhl ebay esso exxon exxonmobil facebook
  fedex foxconn fujitsu geico glaxosmithkline goldmansachs google gsk hitachi hsbc
  huawei ibm ikea infosys intel jpmorganchase kfc kpmg lenovo lidl linkedin lockheedmartin lufthansa
  mastercard mcdonalds medtronic metlife microsoft mitsubishi moderna motorola nasa natwest netflix nintendo
  nokia northropgrumman novartis nvidia oracle panasonic paypal pemex pepsi pepsico petrobras pfizer pwc qantas qualcomm
  raytheon rbc repsol ryanair sainsburys salesforce samsung sanofi spacex spotify starbucks telefonica telstra tesco
  texaco tmobile toshiba ubs unesco unicef unilever ups verizon vodafone volvo walgreens walmart wellsfargo wipro
  woolworths xerox xiaomi`);
