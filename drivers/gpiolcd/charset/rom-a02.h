/* SPDX-License-Identifier: GPL-2.0 */
/*
 * ROM A02: European, most of Latin-1 and the Cyrillic capitals.
 *
 * It has no solid block, and 0xa0 is a pause sign, not a space. Its two stroked
 * O's are drawn like phi, its only theta is a capital, a sharp s stands in for
 * beta, and a b for the capital soft sign.
 *
 * Keep the list sorted by character. rom.c explains the format.
 */
MAIN(0x0020, 0x20, EXACT)	/* space */
MAIN(0x0021, 0x21, EXACT)	/* exclamation mark */
MAIN(0x0022, 0x22, EXACT)	/* quotation mark */
MAIN(0x0023, 0x23, EXACT)	/* number sign */
MAIN(0x0024, 0x24, EXACT)	/* dollar sign */
MAIN(0x0025, 0x25, EXACT)	/* percent sign */
MAIN(0x0026, 0x26, EXACT)	/* ampersand */
MAIN(0x0027, 0x27, EXACT)	/* apostrophe */
MAIN(0x0028, 0x28, EXACT)	/* left parenthesis */
MAIN(0x0029, 0x29, EXACT)	/* right parenthesis */
MAIN(0x002a, 0x2a, EXACT)	/* asterisk */
MAIN(0x002b, 0x2b, EXACT)	/* plus sign */
MAIN(0x002c, 0x2c, EXACT)	/* comma */
MAIN(0x002d, 0x2d, EXACT)	/* hyphen-minus */
MAIN(0x002e, 0x2e, EXACT)	/* full stop */
MAIN(0x002f, 0x2f, EXACT)	/* solidus */
MAIN(0x0030, 0x30, EXACT)	/* digit zero */
MAIN(0x0031, 0x31, EXACT)	/* digit one */
MAIN(0x0032, 0x32, EXACT)	/* digit two */
MAIN(0x0033, 0x33, EXACT)	/* digit three */
MAIN(0x0034, 0x34, EXACT)	/* digit four */
MAIN(0x0035, 0x35, EXACT)	/* digit five */
MAIN(0x0036, 0x36, EXACT)	/* digit six */
MAIN(0x0037, 0x37, EXACT)	/* digit seven */
MAIN(0x0038, 0x38, EXACT)	/* digit eight */
MAIN(0x0039, 0x39, EXACT)	/* digit nine */
MAIN(0x003a, 0x3a, EXACT)	/* colon */
MAIN(0x003b, 0x3b, EXACT)	/* semicolon */
MAIN(0x003c, 0x3c, EXACT)	/* less-than sign */
MAIN(0x003d, 0x3d, EXACT)	/* equals sign */
MAIN(0x003e, 0x3e, EXACT)	/* greater-than sign */
MAIN(0x003f, 0x3f, EXACT)	/* question mark */
MAIN(0x0040, 0x40, EXACT)	/* commercial at */
MAIN(0x0041, 0x41, EXACT)	/* latin capital letter a */
MAIN(0x0042, 0x42, EXACT)	/* latin capital letter b */
MAIN(0x0043, 0x43, EXACT)	/* latin capital letter c */
MAIN(0x0044, 0x44, EXACT)	/* latin capital letter d */
MAIN(0x0045, 0x45, EXACT)	/* latin capital letter e */
MAIN(0x0046, 0x46, EXACT)	/* latin capital letter f */
MAIN(0x0047, 0x47, EXACT)	/* latin capital letter g */
MAIN(0x0048, 0x48, EXACT)	/* latin capital letter h */
MAIN(0x0049, 0x49, EXACT)	/* latin capital letter i */
MAIN(0x004a, 0x4a, EXACT)	/* latin capital letter j */
MAIN(0x004b, 0x4b, EXACT)	/* latin capital letter k */
MAIN(0x004c, 0x4c, EXACT)	/* latin capital letter l */
MAIN(0x004d, 0x4d, EXACT)	/* latin capital letter m */
MAIN(0x004e, 0x4e, EXACT)	/* latin capital letter n */
MAIN(0x004f, 0x4f, EXACT)	/* latin capital letter o */
MAIN(0x0050, 0x50, EXACT)	/* latin capital letter p */
MAIN(0x0051, 0x51, EXACT)	/* latin capital letter q */
MAIN(0x0052, 0x52, EXACT)	/* latin capital letter r */
MAIN(0x0053, 0x53, EXACT)	/* latin capital letter s */
MAIN(0x0054, 0x54, EXACT)	/* latin capital letter t */
MAIN(0x0055, 0x55, EXACT)	/* latin capital letter u */
MAIN(0x0056, 0x56, EXACT)	/* latin capital letter v */
MAIN(0x0057, 0x57, EXACT)	/* latin capital letter w */
MAIN(0x0058, 0x58, EXACT)	/* latin capital letter x */
MAIN(0x0059, 0x59, EXACT)	/* latin capital letter y */
MAIN(0x005a, 0x5a, EXACT)	/* latin capital letter z */
MAIN(0x005b, 0x5b, EXACT)	/* left square bracket */
MAIN(0x005c, 0x5c, EXACT)	/* reverse solidus */
MAIN(0x005d, 0x5d, EXACT)	/* right square bracket */
MAIN(0x005e, 0x5e, EXACT)	/* circumflex accent */
MAIN(0x005f, 0x5f, EXACT)	/* low line */
MAIN(0x0060, 0x60, EXACT)	/* grave accent */
MAIN(0x0061, 0x61, EXACT)	/* latin small letter a */
MAIN(0x0062, 0x62, EXACT)	/* latin small letter b */
MAIN(0x0063, 0x63, EXACT)	/* latin small letter c */
MAIN(0x0064, 0x64, EXACT)	/* latin small letter d */
MAIN(0x0065, 0x65, EXACT)	/* latin small letter e */
MAIN(0x0066, 0x66, EXACT)	/* latin small letter f */
MAIN(0x0067, 0x67, EXACT)	/* latin small letter g */
MAIN(0x0068, 0x68, EXACT)	/* latin small letter h */
MAIN(0x0069, 0x69, EXACT)	/* latin small letter i */
MAIN(0x006a, 0x6a, EXACT)	/* latin small letter j */
MAIN(0x006b, 0x6b, EXACT)	/* latin small letter k */
MAIN(0x006c, 0x6c, EXACT)	/* latin small letter l */
MAIN(0x006d, 0x6d, EXACT)	/* latin small letter m */
MAIN(0x006e, 0x6e, EXACT)	/* latin small letter n */
MAIN(0x006f, 0x6f, EXACT)	/* latin small letter o */
MAIN(0x0070, 0x70, EXACT)	/* latin small letter p */
MAIN(0x0071, 0x71, EXACT)	/* latin small letter q */
MAIN(0x0072, 0x72, EXACT)	/* latin small letter r */
MAIN(0x0073, 0x73, EXACT)	/* latin small letter s */
MAIN(0x0074, 0x74, EXACT)	/* latin small letter t */
MAIN(0x0075, 0x75, EXACT)	/* latin small letter u */
MAIN(0x0076, 0x76, EXACT)	/* latin small letter v */
MAIN(0x0077, 0x77, EXACT)	/* latin small letter w */
MAIN(0x0078, 0x78, EXACT)	/* latin small letter x */
MAIN(0x0079, 0x79, EXACT)	/* latin small letter y */
MAIN(0x007a, 0x7a, EXACT)	/* latin small letter z */
MAIN(0x007b, 0x7b, EXACT)	/* left curly bracket */
MAIN(0x007c, 0x7c, EXACT)	/* vertical line */
MAIN(0x007d, 0x7d, EXACT)	/* right curly bracket */
MAIN(0x007e, 0x7e, EXACT)	/* tilde */
ALSO(0x00a0, 0x20, EXACT)	/* no-break space */
MAIN(0x00a1, 0xa1, EXACT)	/* inverted exclamation mark */
MAIN(0x00a2, 0xa2, EXACT)	/* cent sign */
MAIN(0x00a3, 0xa3, EXACT)	/* pound sign */
MAIN(0x00a4, 0xa4, EXACT)	/* currency sign */
MAIN(0x00a5, 0xa5, EXACT)	/* yen sign */
MAIN(0x00a6, 0xa6, EXACT)	/* broken bar */
MAIN(0x00a7, 0xa7, EXACT)	/* section sign */
MAIN(0x00a9, 0xa9, EXACT)	/* copyright sign */
MAIN(0x00aa, 0xaa, EXACT)	/* feminine ordinal indicator */
MAIN(0x00ab, 0xab, EXACT)	/* left-pointing double angle quotation mark */
MAIN(0x00ae, 0xae, EXACT)	/* registered sign */
MAIN(0x00b0, 0xb0, EXACT)	/* degree sign */
MAIN(0x00b1, 0xb1, EXACT)	/* plus-minus sign */
MAIN(0x00b2, 0xb2, EXACT)	/* superscript two */
MAIN(0x00b3, 0xb3, EXACT)	/* superscript three */
MAIN(0x00b5, 0xb5, EXACT)	/* micro sign */
MAIN(0x00b6, 0xb6, EXACT)	/* pilcrow sign */
MAIN(0x00b7, 0xb7, EXACT)	/* middle dot */
MAIN(0x00b9, 0xb9, EXACT)	/* superscript one */
MAIN(0x00ba, 0xba, EXACT)	/* masculine ordinal indicator */
MAIN(0x00bb, 0xbb, EXACT)	/* right-pointing double angle quotation mark */
MAIN(0x00bc, 0xbc, EXACT)	/* vulgar fraction one quarter */
MAIN(0x00bd, 0xbd, EXACT)	/* vulgar fraction one half */
MAIN(0x00be, 0xbe, EXACT)	/* vulgar fraction three quarters */
MAIN(0x00bf, 0xbf, EXACT)	/* inverted question mark */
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
MAIN(0x00d8, 0xd8, ROUGH)	/* latin capital letter o with stroke */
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
MAIN(0x00f8, 0xf8, ROUGH)	/* latin small letter o with stroke */
MAIN(0x00f9, 0xf9, EXACT)	/* latin small letter u with grave */
MAIN(0x00fa, 0xfa, EXACT)	/* latin small letter u with acute */
MAIN(0x00fb, 0xfb, EXACT)	/* latin small letter u with circumflex */
MAIN(0x00fc, 0xfc, EXACT)	/* latin small letter u with diaeresis */
MAIN(0x00fd, 0xfd, EXACT)	/* latin small letter y with acute */
MAIN(0x00fe, 0xfe, EXACT)	/* latin small letter thorn */
MAIN(0x00ff, 0xff, EXACT)	/* latin small letter y with diaeresis */
ALSO(0x0110, 0xd0, EXACT)	/* latin capital letter d with stroke */
MAIN(0x0192, 0xa8, EXACT)	/* latin small letter f with hook */
ALSO(0x0391, 0x41, EXACT)	/* greek capital letter alpha */
ALSO(0x0392, 0x42, EXACT)	/* greek capital letter beta */
MAIN(0x0393, 0x92, EXACT)	/* greek capital letter gamma */
ALSO(0x0395, 0x45, EXACT)	/* greek capital letter epsilon */
ALSO(0x0396, 0x5a, EXACT)	/* greek capital letter zeta */
ALSO(0x0397, 0x48, EXACT)	/* greek capital letter eta */
MAIN(0x0398, 0x99, EXACT)	/* greek capital letter theta */
ALSO(0x0399, 0x49, EXACT)	/* greek capital letter iota */
ALSO(0x039a, 0x4b, EXACT)	/* greek capital letter kappa */
ALSO(0x039c, 0x4d, EXACT)	/* greek capital letter mu */
ALSO(0x039d, 0x4e, EXACT)	/* greek capital letter nu */
ALSO(0x039f, 0x4f, EXACT)	/* greek capital letter omicron */
ALSO(0x03a0, 0x87, EXACT)	/* greek capital letter pi */
ALSO(0x03a1, 0x50, EXACT)	/* greek capital letter rho */
MAIN(0x03a3, 0x94, EXACT)	/* greek capital letter sigma */
ALSO(0x03a4, 0x54, EXACT)	/* greek capital letter tau */
ALSO(0x03a5, 0x59, EXACT)	/* greek capital letter upsilon */
ALSO(0x03a6, 0xd8, EXACT)	/* greek capital letter phi */
ALSO(0x03a7, 0x58, EXACT)	/* greek capital letter chi */
MAIN(0x03a9, 0x9a, EXACT)	/* greek capital letter omega */
ALSO(0x03aa, 0xcf, EXACT)	/* greek capital letter iota with dialytika */
MAIN(0x03b1, 0x90, EXACT)	/* greek small letter alpha */
ALSO(0x03b2, 0xdf, ROUGH)	/* greek small letter beta */
MAIN(0x03b4, 0x9b, EXACT)	/* greek small letter delta */
MAIN(0x03b5, 0x9e, EXACT)	/* greek small letter epsilon */
ALSO(0x03b7, 0x6e, ROUGH)	/* greek small letter eta */
ALSO(0x03b8, 0x99, ROUGH)	/* greek small letter theta */
ALSO(0x03ba, 0x6b, ROUGH)	/* greek small letter kappa */
ALSO(0x03bc, 0xb5, EXACT)	/* greek small letter mu */
ALSO(0x03bd, 0x76, ROUGH)	/* greek small letter nu */
ALSO(0x03bf, 0x6f, EXACT)	/* greek small letter omicron */
MAIN(0x03c0, 0x93, EXACT)	/* greek small letter pi */
MAIN(0x03c3, 0x95, EXACT)	/* greek small letter sigma */
MAIN(0x03c4, 0x97, EXACT)	/* greek small letter tau */
ALSO(0x03c5, 0x75, ROUGH)	/* greek small letter upsilon */
ALSO(0x03c6, 0xf8, EXACT)	/* greek small letter phi */
ALSO(0x03c7, 0x78, ROUGH)	/* greek small letter chi */
MAIN(0x03c9, 0xb8, EXACT)	/* greek small letter omega */
ALSO(0x03f4, 0x99, EXACT)	/* greek capital theta symbol */
ALSO(0x0401, 0xcb, EXACT)	/* cyrillic capital letter io */
ALSO(0x0405, 0x53, EXACT)	/* cyrillic capital letter dze */
ALSO(0x0406, 0x49, EXACT)	/* cyrillic capital letter byelorussian-ukrainian i */
ALSO(0x0407, 0xcf, EXACT)	/* cyrillic capital letter yi */
ALSO(0x0408, 0x4a, EXACT)	/* cyrillic capital letter je */
ALSO(0x0410, 0x41, EXACT)	/* cyrillic capital letter a */
MAIN(0x0411, 0x80, EXACT)	/* cyrillic capital letter be */
ALSO(0x0412, 0x42, EXACT)	/* cyrillic capital letter ve */
ALSO(0x0413, 0x92, EXACT)	/* cyrillic capital letter ghe */
MAIN(0x0414, 0x81, EXACT)	/* cyrillic capital letter de */
ALSO(0x0415, 0x45, EXACT)	/* cyrillic capital letter ie */
MAIN(0x0416, 0x82, EXACT)	/* cyrillic capital letter zhe */
MAIN(0x0417, 0x83, EXACT)	/* cyrillic capital letter ze */
MAIN(0x0418, 0x84, EXACT)	/* cyrillic capital letter i */
MAIN(0x0419, 0x85, EXACT)	/* cyrillic capital letter short i */
ALSO(0x041a, 0x4b, EXACT)	/* cyrillic capital letter ka */
MAIN(0x041b, 0x86, EXACT)	/* cyrillic capital letter el */
ALSO(0x041c, 0x4d, EXACT)	/* cyrillic capital letter em */
ALSO(0x041d, 0x48, EXACT)	/* cyrillic capital letter en */
ALSO(0x041e, 0x4f, EXACT)	/* cyrillic capital letter o */
MAIN(0x041f, 0x87, EXACT)	/* cyrillic capital letter pe */
ALSO(0x0420, 0x50, EXACT)	/* cyrillic capital letter er */
ALSO(0x0421, 0x43, EXACT)	/* cyrillic capital letter es */
ALSO(0x0422, 0x54, EXACT)	/* cyrillic capital letter te */
MAIN(0x0423, 0x88, EXACT)	/* cyrillic capital letter u */
ALSO(0x0424, 0xd8, EXACT)	/* cyrillic capital letter ef */
ALSO(0x0425, 0x58, EXACT)	/* cyrillic capital letter ha */
MAIN(0x0426, 0x89, EXACT)	/* cyrillic capital letter tse */
MAIN(0x0427, 0x8a, EXACT)	/* cyrillic capital letter che */
MAIN(0x0428, 0x8b, EXACT)	/* cyrillic capital letter sha */
MAIN(0x0429, 0x8c, EXACT)	/* cyrillic capital letter shcha */
MAIN(0x042a, 0x8d, EXACT)	/* cyrillic capital letter hard sign */
MAIN(0x042b, 0x8e, EXACT)	/* cyrillic capital letter yeru */
ALSO(0x042c, 0x62, ROUGH)	/* cyrillic capital letter soft sign */
MAIN(0x042d, 0x8f, EXACT)	/* cyrillic capital letter e */
MAIN(0x042e, 0xac, EXACT)	/* cyrillic capital letter yu */
MAIN(0x042f, 0xad, EXACT)	/* cyrillic capital letter ya */
ALSO(0x0430, 0x61, EXACT)	/* cyrillic small letter a */
ALSO(0x0435, 0x65, EXACT)	/* cyrillic small letter ie */
ALSO(0x043a, 0x6b, ROUGH)	/* cyrillic small letter ka */
ALSO(0x043e, 0x6f, EXACT)	/* cyrillic small letter o */
ALSO(0x043f, 0x93, ROUGH)	/* cyrillic small letter pe */
ALSO(0x0440, 0x70, EXACT)	/* cyrillic small letter er */
ALSO(0x0441, 0x63, EXACT)	/* cyrillic small letter es */
ALSO(0x0443, 0x79, EXACT)	/* cyrillic small letter u */
ALSO(0x0445, 0x78, EXACT)	/* cyrillic small letter ha */
ALSO(0x044c, 0x62, ROUGH)	/* cyrillic small letter soft sign */
ALSO(0x0451, 0xeb, EXACT)	/* cyrillic small letter io */
ALSO(0x0455, 0x73, EXACT)	/* cyrillic small letter dze */
ALSO(0x0456, 0x69, EXACT)	/* cyrillic small letter byelorussian-ukrainian i */
ALSO(0x0457, 0xef, EXACT)	/* cyrillic small letter yi */
ALSO(0x0458, 0x6a, EXACT)	/* cyrillic small letter je */
ALSO(0x04ae, 0x59, EXACT)	/* cyrillic capital letter straight u */
ALSO(0x04bb, 0x68, EXACT)	/* cyrillic small letter shha */
ALSO(0x05d9, 0x27, ROUGH)	/* hebrew letter yod */
ALSO(0x05df, 0x7c, ROUGH)	/* hebrew letter final nun */
ALSO(0x05e1, 0x6f, ROUGH)	/* hebrew letter samekh */
ALSO(0x2010, 0x2d, EXACT)	/* hyphen */
ALSO(0x2011, 0x2d, EXACT)	/* non-breaking hyphen */
ALSO(0x2012, 0x2d, EXACT)	/* figure dash */
ALSO(0x2013, 0x2d, EXACT)	/* en dash */
ALSO(0x2016, 0xa0, EXACT)	/* double vertical line */
MAIN(0x2018, 0xaf, EXACT)	/* left single quotation mark */
ALSO(0x2019, 0x27, EXACT)	/* right single quotation mark */
MAIN(0x201c, 0x12, EXACT)	/* left double quotation mark */
MAIN(0x201d, 0x13, EXACT)	/* right double quotation mark */
MAIN(0x20a7, 0xb4, EXACT)	/* peseta sign */
ALSO(0x2126, 0x9a, EXACT)	/* ohm sign */
ALSO(0x212a, 0x4b, EXACT)	/* kelvin sign */
ALSO(0x212b, 0xc5, EXACT)	/* angstrom sign */
MAIN(0x2190, 0x1b, EXACT)	/* leftwards arrow */
MAIN(0x2191, 0x18, EXACT)	/* upwards arrow */
MAIN(0x2192, 0x1a, EXACT)	/* rightwards arrow */
MAIN(0x2193, 0x19, EXACT)	/* downwards arrow */
ALSO(0x21b2, 0x17, EXACT)	/* downwards arrow with tip leftwards */
MAIN(0x21b5, 0x17, EXACT)	/* downwards arrow with corner leftwards */
ALSO(0x2211, 0x94, EXACT)	/* n-ary summation */
ALSO(0x2212, 0x2d, EXACT)	/* minus sign */
MAIN(0x221e, 0x9c, EXACT)	/* infinity */
MAIN(0x2229, 0x9f, EXACT)	/* intersection */
MAIN(0x2264, 0x1c, EXACT)	/* less-than or equal to */
MAIN(0x2265, 0x1d, EXACT)	/* greater-than or equal to */
MAIN(0x2302, 0x7f, EXACT)	/* house */
MAIN(0x23eb, 0x14, EXACT)	/* black up-pointing double triangle */
MAIN(0x23ec, 0x15, EXACT)	/* black down-pointing double triangle */
MAIN(0x23f8, 0xa0, EXACT)	/* double vertical bar */
MAIN(0x25b2, 0x1e, EXACT)	/* black up-pointing triangle */
MAIN(0x25b6, 0x10, EXACT)	/* black right-pointing triangle */
ALSO(0x25ba, 0x10, EXACT)	/* black right-pointing pointer */
MAIN(0x25bc, 0x1f, EXACT)	/* black down-pointing triangle */
MAIN(0x25c0, 0x11, EXACT)	/* black left-pointing triangle */
ALSO(0x25c4, 0x11, EXACT)	/* black left-pointing pointer */
MAIN(0x25cf, 0x16, EXACT)	/* black circle */
MAIN(0x2665, 0x9d, EXACT)	/* black heart suit */
MAIN(0x266a, 0x91, EXACT)	/* eighth note */
ALSO(0x266b, 0x96, EXACT)	/* beamed eighth notes */
MAIN(0x266c, 0x96, EXACT)	/* beamed sixteenth notes */
ALSO(0x2764, 0x9d, EXACT)	/* heavy black heart */
MAIN(0x1f514, 0x98, EXACT)	/* bell */
