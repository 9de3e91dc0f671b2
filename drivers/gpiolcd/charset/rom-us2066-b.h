/* SPDX-License-Identifier: GPL-2.0 */
/*
 * ROM B of the US2066: all of ASCII, Latin-1, and Cyrillic capitals.
 *
 * Keep the list sorted by character. rom.c explains the format.
 */
MAIN(0x0024, 0x24, EXACT)	/* dollar sign */
MAIN(0x0040, 0x40, EXACT)	/* commercial at */
MAIN(0x005b, 0x5b, EXACT)	/* left square bracket */
MAIN(0x005c, 0x5c, EXACT)	/* reverse solidus */
MAIN(0x005d, 0x5d, EXACT)	/* right square bracket */
MAIN(0x005e, 0x5e, EXACT)	/* circumflex accent */
MAIN(0x005f, 0x5f, EXACT)	/* low line */
MAIN(0x0060, 0x60, EXACT)	/* grave accent */
MAIN(0x007b, 0x7b, EXACT)	/* left curly bracket */
MAIN(0x007c, 0x7c, EXACT)	/* vertical line */
MAIN(0x007d, 0x7d, EXACT)	/* right curly bracket */
MAIN(0x007e, 0x7e, EXACT)	/* tilde */
MAIN(0x00a1, 0x16, EXACT)	/* inverted exclamation mark */
MAIN(0x00a3, 0x14, EXACT)	/* pound sign */
MAIN(0x00bf, 0x15, EXACT)	/* inverted question mark */
MAIN(0x00c0, 0xc0, EXACT)	/* latin capital letter a with grave */
MAIN(0x00c1, 0xc1, EXACT)	/* latin capital letter a with acute */
MAIN(0x00c2, 0xc2, EXACT)	/* latin capital letter a with circumflex */
MAIN(0x00c3, 0xc3, EXACT)	/* latin capital letter a with tilde */
MAIN(0x00c4, 0xc4, EXACT)	/* latin capital letter a with diaeresis */
MAIN(0x00c5, 0xc5, EXACT)	/* latin capital letter a with ring above */
MAIN(0x00c6, 0xc6, EXACT)	/* latin capital letter ae */
MAIN(0x00c7, 0xc7, EXACT)	/* latin capital letter c with cedilla */
MAIN(0x00c8, 0xc8, EXACT)	/* latin capital letter e with grave */
MAIN(0x00c9, 0xc9, EXACT)	/* latin capital letter e with acute */
MAIN(0x00ca, 0xca, EXACT)	/* latin capital letter e with circumflex */
MAIN(0x00cb, 0xcb, EXACT)	/* latin capital letter e with diaeresis */
MAIN(0x00cc, 0xcc, EXACT)	/* latin capital letter i with grave */
MAIN(0x00cd, 0xcd, EXACT)	/* latin capital letter i with acute */
MAIN(0x00ce, 0xce, EXACT)	/* latin capital letter i with circumflex */
MAIN(0x00cf, 0xcf, EXACT)	/* latin capital letter i with diaeresis */
MAIN(0x00d0, 0xd0, EXACT)	/* latin capital letter eth */
MAIN(0x00d1, 0xd1, EXACT)	/* latin capital letter n with tilde */
MAIN(0x00d2, 0xd2, EXACT)	/* latin capital letter o with grave */
MAIN(0x00d3, 0xd3, EXACT)	/* latin capital letter o with acute */
MAIN(0x00d4, 0xd4, EXACT)	/* latin capital letter o with circumflex */
MAIN(0x00d5, 0xd5, EXACT)	/* latin capital letter o with tilde */
MAIN(0x00d6, 0xd6, EXACT)	/* latin capital letter o with diaeresis */
MAIN(0x00d7, 0xd7, EXACT)	/* multiplication sign */
MAIN(0x00d8, 0xd8, EXACT)	/* latin capital letter o with stroke */
MAIN(0x00d9, 0xd9, EXACT)	/* latin capital letter u with grave */
MAIN(0x00da, 0xda, EXACT)	/* latin capital letter u with acute */
MAIN(0x00db, 0xdb, EXACT)	/* latin capital letter u with circumflex */
MAIN(0x00dc, 0xdc, EXACT)	/* latin capital letter u with diaeresis */
MAIN(0x00dd, 0xdd, EXACT)	/* latin capital letter y with acute */
MAIN(0x00de, 0xde, EXACT)	/* latin capital letter thorn */
MAIN(0x00df, 0xdf, EXACT)	/* latin small letter sharp s */
MAIN(0x00e0, 0xe0, EXACT)	/* latin small letter a with grave */
MAIN(0x00e1, 0xe1, EXACT)	/* latin small letter a with acute */
MAIN(0x00e2, 0xe2, EXACT)	/* latin small letter a with circumflex */
MAIN(0x00e3, 0xe3, EXACT)	/* latin small letter a with tilde */
MAIN(0x00e4, 0xe4, EXACT)	/* latin small letter a with diaeresis */
MAIN(0x00e5, 0xe5, EXACT)	/* latin small letter a with ring above */
MAIN(0x00e6, 0xe6, EXACT)	/* latin small letter ae */
MAIN(0x00e7, 0xe7, EXACT)	/* latin small letter c with cedilla */
MAIN(0x00e8, 0xe8, EXACT)	/* latin small letter e with grave */
MAIN(0x00e9, 0xe9, EXACT)	/* latin small letter e with acute */
MAIN(0x00ea, 0xea, EXACT)	/* latin small letter e with circumflex */
MAIN(0x00eb, 0xeb, EXACT)	/* latin small letter e with diaeresis */
MAIN(0x00ec, 0xec, EXACT)	/* latin small letter i with grave */
MAIN(0x00ed, 0xed, EXACT)	/* latin small letter i with acute */
MAIN(0x00ee, 0xee, EXACT)	/* latin small letter i with circumflex */
MAIN(0x00ef, 0xef, EXACT)	/* latin small letter i with diaeresis */
MAIN(0x00f0, 0xf0, EXACT)	/* latin small letter eth */
MAIN(0x00f1, 0xf1, EXACT)	/* latin small letter n with tilde */
MAIN(0x00f2, 0xf2, EXACT)	/* latin small letter o with grave */
MAIN(0x00f3, 0xf3, EXACT)	/* latin small letter o with acute */
MAIN(0x00f4, 0xf4, EXACT)	/* latin small letter o with circumflex */
MAIN(0x00f5, 0xf5, EXACT)	/* latin small letter o with tilde */
MAIN(0x00f6, 0xf6, EXACT)	/* latin small letter o with diaeresis */
MAIN(0x00f7, 0xf7, EXACT)	/* division sign */
MAIN(0x00f8, 0xf8, EXACT)	/* latin small letter o with stroke */
MAIN(0x00f9, 0xf9, EXACT)	/* latin small letter u with grave */
MAIN(0x00fa, 0xfa, EXACT)	/* latin small letter u with acute */
MAIN(0x00fb, 0xfb, EXACT)	/* latin small letter u with circumflex */
MAIN(0x00fc, 0xfc, EXACT)	/* latin small letter u with diaeresis */
MAIN(0x00fd, 0xfd, EXACT)	/* latin small letter y with acute */
MAIN(0x00fe, 0xfe, EXACT)	/* latin small letter thorn */
MAIN(0x00ff, 0xff, EXACT)	/* latin small letter y with diaeresis */
MAIN(0x0104, 0xa1, EXACT)	/* latin capital letter a with ogonek */
MAIN(0x0106, 0xa2, EXACT)	/* latin capital letter c with acute */
MAIN(0x010c, 0xa3, EXACT)	/* latin capital letter c with caron */
MAIN(0x010e, 0xa4, EXACT)	/* latin capital letter d with caron */
MAIN(0x0118, 0xa6, EXACT)	/* latin capital letter e with ogonek */
MAIN(0x011a, 0xa5, EXACT)	/* latin capital letter e with caron */
MAIN(0x011e, 0xa7, EXACT)	/* latin capital letter g with breve */
MAIN(0x011f, 0xa8, EXACT)	/* latin small letter g with breve */
MAIN(0x0130, 0xaa, EXACT)	/* latin capital letter i with dot above */
MAIN(0x0143, 0xac, EXACT)	/* latin capital letter n with acute */
MAIN(0x0147, 0xad, EXACT)	/* latin capital letter n with caron */
MAIN(0x0158, 0xaf, EXACT)	/* latin capital letter r with caron */
MAIN(0x015a, 0xb0, EXACT)	/* latin capital letter s with acute */
MAIN(0x015f, 0xb2, EXACT)	/* latin small letter s with cedilla */
MAIN(0x0160, 0xb3, EXACT)	/* latin capital letter s with caron */
MAIN(0x0164, 0xb5, EXACT)	/* latin capital letter t with caron */
MAIN(0x0170, 0xb7, EXACT)	/* latin capital letter u with double acute */
MAIN(0x0179, 0xb8, EXACT)	/* latin capital letter z with acute */
MAIN(0x017b, 0xb9, EXACT)	/* latin capital letter z with dot above */
MAIN(0x017d, 0xba, EXACT)	/* latin capital letter z with caron */
MAIN(0x0410, 0x80, EXACT)	/* cyrillic capital letter a */
MAIN(0x0411, 0x81, EXACT)	/* cyrillic capital letter be */
MAIN(0x0412, 0x82, EXACT)	/* cyrillic capital letter ve */
MAIN(0x0413, 0x83, EXACT)	/* cyrillic capital letter ghe */
MAIN(0x0414, 0x84, EXACT)	/* cyrillic capital letter de */
MAIN(0x0415, 0x85, EXACT)	/* cyrillic capital letter ie */
MAIN(0x0416, 0x86, EXACT)	/* cyrillic capital letter zhe */
MAIN(0x0417, 0x87, EXACT)	/* cyrillic capital letter ze */
MAIN(0x0418, 0x88, EXACT)	/* cyrillic capital letter i */
MAIN(0x0419, 0x89, EXACT)	/* cyrillic capital letter short i */
MAIN(0x041a, 0x8a, EXACT)	/* cyrillic capital letter ka */
MAIN(0x041b, 0x8b, EXACT)	/* cyrillic capital letter el */
MAIN(0x041c, 0x8c, EXACT)	/* cyrillic capital letter em */
MAIN(0x041d, 0x8d, EXACT)	/* cyrillic capital letter en */
MAIN(0x041e, 0x8e, EXACT)	/* cyrillic capital letter o */
MAIN(0x041f, 0x8f, EXACT)	/* cyrillic capital letter pe */
MAIN(0x0420, 0x90, EXACT)	/* cyrillic capital letter er */
MAIN(0x0421, 0x91, EXACT)	/* cyrillic capital letter es */
MAIN(0x0422, 0x92, EXACT)	/* cyrillic capital letter te */
MAIN(0x0423, 0x93, EXACT)	/* cyrillic capital letter u */
MAIN(0x0424, 0x94, EXACT)	/* cyrillic capital letter ef */
MAIN(0x0425, 0x95, EXACT)	/* cyrillic capital letter ha */
MAIN(0x0426, 0x96, EXACT)	/* cyrillic capital letter tse */
MAIN(0x0427, 0x97, EXACT)	/* cyrillic capital letter che */
MAIN(0x0428, 0x98, EXACT)	/* cyrillic capital letter sha */
MAIN(0x0429, 0x99, EXACT)	/* cyrillic capital letter shcha */
MAIN(0x042a, 0x9a, EXACT)	/* cyrillic capital letter hard sign */
MAIN(0x042b, 0x9b, EXACT)	/* cyrillic capital letter yeru */
MAIN(0x042c, 0x9c, EXACT)	/* cyrillic capital letter soft sign */
MAIN(0x042d, 0x9d, EXACT)	/* cyrillic capital letter e */
MAIN(0x042e, 0x9e, EXACT)	/* cyrillic capital letter yu */
MAIN(0x042f, 0x9f, EXACT)	/* cyrillic capital letter ya */
ALSO(0x05df, 0x7c, ROUGH)	/* hebrew letter final nun */
MAIN(0x23eb, 0x12, EXACT)	/* black up-pointing double triangle */
MAIN(0x23ec, 0x13, EXACT)	/* black down-pointing double triangle */
MAIN(0x25b6, 0x10, EXACT)	/* black right-pointing triangle */
MAIN(0x25c0, 0x11, EXACT)	/* black left-pointing triangle */
MAIN(0x2713, 0x1a, EXACT)	/* check mark */
ALSO(0x2c60, 0x14, EXACT)	/* latin capital letter l with double bar */
