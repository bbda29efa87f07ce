export interface PhoneNumber {
  readonly countryCode: string;
  readonly areaCode?: string;
  readonly exchange?: string;
  readonly suffix?: string;
  readonly extension?: string;
  readonly e164: string;
}
