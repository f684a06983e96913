// Countries that have one zone, and big cities that give their name to none. The zone provider's own cities need no entry.
import { type Word, words } from '../../grammar/lexer/word-classes.ts';

const PLACES = `Europe/London UK|U.K|Britain|England|Scotland|Wales|Manchester|Edinburgh|Glasgow, Europe/Dublin Ireland,
  Europe/Paris France|French, Europe/Berlin Germany|German|Munich|Frankfurt|Hamburg, Europe/Madrid Spain|Barcelona,
  Europe/Rome Italy|Milan, Europe/Amsterdam Netherlands|Holland, Europe/Brussels Belgium, Europe/Zurich Switzerland|Swiss|Geneva,
  Europe/Vienna Austria, Europe/Stockholm Sweden, Europe/Oslo Norway, Europe/Copenhagen Denmark, Europe/Helsinki Finland,
  Europe/Warsaw Poland, Europe/Athens Greece, Europe/Istanbul Turkey, Europe/Kyiv Kyiv|Kiev|Ukraine,
  America/New_York NY|NYC|New York City|Boston|Washington DC|DC|Philadelphia|Atlanta|Miami, America/Toronto Ottawa|Montreal,
  America/Chicago Dallas|Houston|Austin|Minneapolis, America/Denver Colorado|Salt Lake City, America/Phoenix Arizona,
  America/Edmonton Calgary, America/Los_Angeles LA|SF|California|San Francisco|San Diego|Seattle|Las Vegas,
  Pacific/Honolulu Hawaii, America/Sao_Paulo Rio|Rio de Janeiro|Brasilia, America/Bogota Colombia,
  America/Argentina/Buenos_Aires Argentina|Buenos Aires, Asia/Kolkata India|Indian|Kolkata|Mumbai|Delhi|New Delhi|Bangalore|Bengaluru|Chennai|Hyderabad|Pune,
  Asia/Karachi Pakistan|Lahore|Islamabad, Asia/Dhaka Bangladesh, Asia/Kathmandu Nepal|Kathmandu, Asia/Dubai UAE|Abu Dhabi,
  Asia/Riyadh Saudi|Saudi Arabia, Asia/Qatar Doha, Asia/Jerusalem Tel Aviv, Asia/Shanghai China|Beijing|Shenzhen, Asia/Hong_Kong HK,
  Asia/Taipei Taiwan, Asia/Tokyo Japan|Osaka, Asia/Seoul Korea|South Korea, Asia/Bangkok Thailand,
  Asia/Ho_Chi_Minh Vietnam|Hanoi|Ho Chi Minh City, Asia/Kuala_Lumpur Malaysia, Asia/Manila Philippines, Asia/Makassar Bali,
  Australia/Sydney Canberra, Pacific/Auckland New Zealand|Wellington, Africa/Johannesburg South Africa|Cape Town,
  Africa/Lagos Nigeria, Africa/Nairobi Kenya`;

export const placeWords = (): Word[] =>
  words(
    'place',
    PLACES.split(/,\s+/).map((row) => [row.slice(0, row.indexOf(' ')), row.slice(row.indexOf(' ') + 1)]),
  );
