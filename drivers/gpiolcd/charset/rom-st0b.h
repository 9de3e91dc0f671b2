/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sitronix ROM 0B: Western European, Greek and mathematics.
 *
 * It has no solid block, its grave accent is at 0xb3, and its sharp s is a
 * beta. Codes 0x14-0x17 are pieces of tall brackets, which a 5x8 cell cuts off.
 * Codes 0xf8, 0xfa and 0xfc-0xff are icons, listed under the nearest character.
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
MAIN(0x0060, 0xb3, EXACT)	/* grave accent */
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
MAIN(0x00a1, 0xa9, EXACT)	/* inverted exclamation mark */
MAIN(0x00a2, 0xa4, EXACT)	/* cent sign */
MAIN(0x00a3, 0xa5, EXACT)	/* pound sign */
MAIN(0x00a5, 0xa6, EXACT)	/* yen sign */
MAIN(0x00a7, 0xd2, EXACT)	/* section sign */
MAIN(0x00a8, 0xb1, EXACT)	/* diaeresis */
MAIN(0x00a9, 0xcf, EXACT)	/* copyright sign */
MAIN(0x00aa, 0x9d, EXACT)	/* feminine ordinal indicator */
MAIN(0x00ab, 0xbb, EXACT)	/* left-pointing double angle quotation mark */
MAIN(0x00ae, 0xce, EXACT)	/* registered sign */
ALSO(0x00af, 0xbf, EXACT)	/* macron */
MAIN(0x00b0, 0xb2, EXACT)	/* degree sign */
MAIN(0x00b1, 0x10, EXACT)	/* plus-minus sign */
MAIN(0x00b2, 0x1e, EXACT)	/* superscript two */
MAIN(0x00b3, 0x1f, EXACT)	/* superscript three */
MAIN(0x00b4, 0xb4, EXACT)	/* acute accent */
ALSO(0x00b5, 0xea, EXACT)	/* micro sign */
MAIN(0x00b6, 0xd3, EXACT)	/* pilcrow sign */
MAIN(0x00b7, 0xcd, EXACT)	/* middle dot */
MAIN(0x00ba, 0x9e, EXACT)	/* masculine ordinal indicator */
MAIN(0x00bb, 0xbc, EXACT)	/* right-pointing double angle quotation mark */
MAIN(0x00bc, 0xb6, EXACT)	/* vulgar fraction one quarter */
MAIN(0x00bd, 0xb5, EXACT)	/* vulgar fraction one half */
MAIN(0x00bf, 0x9f, EXACT)	/* inverted question mark */
MAIN(0x00c3, 0xaa, EXACT)	/* latin capital letter a with tilde */
MAIN(0x00c4, 0x8e, EXACT)	/* latin capital letter a with diaeresis */
MAIN(0x00c5, 0x8f, EXACT)	/* latin capital letter a with ring above */
MAIN(0x00c6, 0x92, EXACT)	/* latin capital letter ae */
MAIN(0x00c7, 0x80, EXACT)	/* latin capital letter c with cedilla */
MAIN(0x00c9, 0x90, EXACT)	/* latin capital letter e with acute */
MAIN(0x00d1, 0x9c, EXACT)	/* latin capital letter n with tilde */
MAIN(0x00d5, 0xac, EXACT)	/* latin capital letter o with tilde */
MAIN(0x00d6, 0x99, EXACT)	/* latin capital letter o with diaeresis */
MAIN(0x00d7, 0xb7, EXACT)	/* multiplication sign */
MAIN(0x00d8, 0xae, EXACT)	/* latin capital letter o with stroke */
MAIN(0x00dc, 0x9a, EXACT)	/* latin capital letter u with diaeresis */
ALSO(0x00df, 0xe0, ROUGH)	/* latin small letter sharp s */
MAIN(0x00e0, 0x85, EXACT)	/* latin small letter a with grave */
MAIN(0x00e1, 0xa0, EXACT)	/* latin small letter a with acute */
MAIN(0x00e2, 0x83, EXACT)	/* latin small letter a with circumflex */
MAIN(0x00e3, 0xab, EXACT)	/* latin small letter a with tilde */
MAIN(0x00e4, 0x84, EXACT)	/* latin small letter a with diaeresis */
MAIN(0x00e5, 0x86, EXACT)	/* latin small letter a with ring above */
MAIN(0x00e6, 0x91, EXACT)	/* latin small letter ae */
MAIN(0x00e7, 0x87, EXACT)	/* latin small letter c with cedilla */
MAIN(0x00e8, 0x8a, EXACT)	/* latin small letter e with grave */
MAIN(0x00e9, 0x82, EXACT)	/* latin small letter e with acute */
MAIN(0x00ea, 0x88, EXACT)	/* latin small letter e with circumflex */
MAIN(0x00eb, 0x89, EXACT)	/* latin small letter e with diaeresis */
MAIN(0x00ec, 0x8d, EXACT)	/* latin small letter i with grave */
MAIN(0x00ed, 0xa1, EXACT)	/* latin small letter i with acute */
MAIN(0x00ee, 0x8c, EXACT)	/* latin small letter i with circumflex */
MAIN(0x00ef, 0x8b, EXACT)	/* latin small letter i with diaeresis */
MAIN(0x00f1, 0x9b, EXACT)	/* latin small letter n with tilde */
MAIN(0x00f2, 0x95, EXACT)	/* latin small letter o with grave */
MAIN(0x00f3, 0xa2, EXACT)	/* latin small letter o with acute */
MAIN(0x00f4, 0x93, EXACT)	/* latin small letter o with circumflex */
MAIN(0x00f5, 0xad, EXACT)	/* latin small letter o with tilde */
MAIN(0x00f6, 0x94, EXACT)	/* latin small letter o with diaeresis */
MAIN(0x00f7, 0xb8, EXACT)	/* division sign */
MAIN(0x00f8, 0xaf, EXACT)	/* latin small letter o with stroke */
MAIN(0x00f9, 0x97, EXACT)	/* latin small letter u with grave */
MAIN(0x00fa, 0xa3, EXACT)	/* latin small letter u with acute */
MAIN(0x00fb, 0x96, EXACT)	/* latin small letter u with circumflex */
MAIN(0x00fc, 0x81, EXACT)	/* latin small letter u with diaeresis */
MAIN(0x00ff, 0x98, EXACT)	/* latin small letter y with diaeresis */
MAIN(0x0192, 0xa8, EXACT)	/* latin small letter f with hook */
MAIN(0x02d9, 0xb0, EXACT)	/* dot above */
ALSO(0x02da, 0xb2, EXACT)	/* ring above */
ALSO(0x0391, 0x41, EXACT)	/* greek capital letter alpha */
ALSO(0x0392, 0x42, EXACT)	/* greek capital letter beta */
MAIN(0x0393, 0xd4, EXACT)	/* greek capital letter gamma */
MAIN(0x0394, 0x7f, EXACT)	/* greek capital letter delta */
ALSO(0x0395, 0x45, EXACT)	/* greek capital letter epsilon */
ALSO(0x0396, 0x5a, EXACT)	/* greek capital letter zeta */
ALSO(0x0397, 0x48, EXACT)	/* greek capital letter eta */
MAIN(0x0398, 0xd6, EXACT)	/* greek capital letter theta */
ALSO(0x0399, 0x49, EXACT)	/* greek capital letter iota */
ALSO(0x039a, 0x4b, EXACT)	/* greek capital letter kappa */
MAIN(0x039b, 0xd7, EXACT)	/* greek capital letter lamda */
ALSO(0x039c, 0x4d, EXACT)	/* greek capital letter mu */
ALSO(0x039d, 0x4e, EXACT)	/* greek capital letter nu */
MAIN(0x039e, 0xd8, EXACT)	/* greek capital letter xi */
ALSO(0x039f, 0x4f, EXACT)	/* greek capital letter omicron */
MAIN(0x03a0, 0xd9, EXACT)	/* greek capital letter pi */
ALSO(0x03a1, 0x50, EXACT)	/* greek capital letter rho */
MAIN(0x03a3, 0xda, EXACT)	/* greek capital letter sigma */
ALSO(0x03a4, 0x54, EXACT)	/* greek capital letter tau */
MAIN(0x03a5, 0xdb, EXACT)	/* greek capital letter upsilon */
MAIN(0x03a6, 0xdc, EXACT)	/* greek capital letter phi */
ALSO(0x03a7, 0x58, EXACT)	/* greek capital letter chi */
MAIN(0x03a8, 0xdd, EXACT)	/* greek capital letter psi */
MAIN(0x03a9, 0xde, EXACT)	/* greek capital letter omega */
MAIN(0x03b1, 0xdf, EXACT)	/* greek small letter alpha */
MAIN(0x03b2, 0xe0, EXACT)	/* greek small letter beta */
MAIN(0x03b3, 0xe1, EXACT)	/* greek small letter gamma */
MAIN(0x03b4, 0xe2, EXACT)	/* greek small letter delta */
MAIN(0x03b5, 0xe3, EXACT)	/* greek small letter epsilon */
MAIN(0x03b6, 0xe4, EXACT)	/* greek small letter zeta */
MAIN(0x03b7, 0xe5, EXACT)	/* greek small letter eta */
MAIN(0x03b8, 0xe6, EXACT)	/* greek small letter theta */
MAIN(0x03b9, 0xe7, EXACT)	/* greek small letter iota */
MAIN(0x03ba, 0xe8, EXACT)	/* greek small letter kappa */
MAIN(0x03bb, 0xe9, EXACT)	/* greek small letter lamda */
MAIN(0x03bc, 0xea, EXACT)	/* greek small letter mu */
MAIN(0x03bd, 0xeb, EXACT)	/* greek small letter nu */
MAIN(0x03be, 0xec, EXACT)	/* greek small letter xi */
ALSO(0x03bf, 0x6f, EXACT)	/* greek small letter omicron */
MAIN(0x03c0, 0xed, EXACT)	/* greek small letter pi */
MAIN(0x03c1, 0xee, EXACT)	/* greek small letter rho */
MAIN(0x03c3, 0xef, EXACT)	/* greek small letter sigma */
MAIN(0x03c4, 0xf0, EXACT)	/* greek small letter tau */
MAIN(0x03c5, 0xf1, EXACT)	/* greek small letter upsilon */
MAIN(0x03c7, 0xf2, EXACT)	/* greek small letter chi */
MAIN(0x03c8, 0xf3, EXACT)	/* greek small letter psi */
MAIN(0x03c9, 0xf4, EXACT)	/* greek small letter omega */
ALSO(0x03d2, 0xdb, EXACT)	/* greek upsilon with hook symbol */
ALSO(0x03f4, 0xd6, EXACT)	/* greek capital theta symbol */
ALSO(0x0405, 0x53, EXACT)	/* cyrillic capital letter dze */
ALSO(0x0406, 0x49, EXACT)	/* cyrillic capital letter byelorussian-ukrainian i */
ALSO(0x0408, 0x4a, EXACT)	/* cyrillic capital letter je */
ALSO(0x0410, 0x41, EXACT)	/* cyrillic capital letter a */
ALSO(0x0412, 0x42, EXACT)	/* cyrillic capital letter ve */
ALSO(0x0413, 0xd4, EXACT)	/* cyrillic capital letter ghe */
ALSO(0x0415, 0x45, EXACT)	/* cyrillic capital letter ie */
ALSO(0x0417, 0x33, ROUGH)	/* cyrillic capital letter ze */
ALSO(0x041a, 0x4b, EXACT)	/* cyrillic capital letter ka */
ALSO(0x041c, 0x4d, EXACT)	/* cyrillic capital letter em */
ALSO(0x041d, 0x48, EXACT)	/* cyrillic capital letter en */
ALSO(0x041e, 0x4f, EXACT)	/* cyrillic capital letter o */
ALSO(0x041f, 0xd9, EXACT)	/* cyrillic capital letter pe */
ALSO(0x0420, 0x50, EXACT)	/* cyrillic capital letter er */
ALSO(0x0421, 0x43, EXACT)	/* cyrillic capital letter es */
ALSO(0x0422, 0x54, EXACT)	/* cyrillic capital letter te */
ALSO(0x0423, 0x59, ROUGH)	/* cyrillic capital letter u */
ALSO(0x0424, 0xdc, EXACT)	/* cyrillic capital letter ef */
ALSO(0x0425, 0x58, EXACT)	/* cyrillic capital letter ha */
ALSO(0x042c, 0x62, ROUGH)	/* cyrillic capital letter soft sign */
ALSO(0x0430, 0x61, EXACT)	/* cyrillic small letter a */
ALSO(0x0435, 0x65, EXACT)	/* cyrillic small letter ie */
ALSO(0x043a, 0x6b, ROUGH)	/* cyrillic small letter ka */
ALSO(0x043e, 0x6f, EXACT)	/* cyrillic small letter o */
ALSO(0x043f, 0xed, ROUGH)	/* cyrillic small letter pe */
ALSO(0x0440, 0x70, EXACT)	/* cyrillic small letter er */
ALSO(0x0441, 0x63, EXACT)	/* cyrillic small letter es */
ALSO(0x0443, 0x79, EXACT)	/* cyrillic small letter u */
ALSO(0x0445, 0x78, EXACT)	/* cyrillic small letter ha */
ALSO(0x044c, 0x62, ROUGH)	/* cyrillic small letter soft sign */
ALSO(0x0451, 0x89, EXACT)	/* cyrillic small letter io */
ALSO(0x0455, 0x73, EXACT)	/* cyrillic small letter dze */
ALSO(0x0456, 0x69, EXACT)	/* cyrillic small letter byelorussian-ukrainian i */
ALSO(0x0457, 0x8b, EXACT)	/* cyrillic small letter yi */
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
MAIN(0x2018, 0x60, EXACT)	/* left single quotation mark */
ALSO(0x2019, 0x27, EXACT)	/* right single quotation mark */
MAIN(0x2020, 0xd1, EXACT)	/* dagger */
ALSO(0x2022, 0xcd, EXACT)	/* bullet */
MAIN(0x203e, 0xbf, EXACT)	/* overline */
MAIN(0x20a7, 0xa7, EXACT)	/* peseta sign */
MAIN(0x2122, 0xd0, EXACT)	/* trade mark sign */
ALSO(0x2126, 0xde, EXACT)	/* ohm sign */
ALSO(0x212a, 0x4b, EXACT)	/* kelvin sign */
ALSO(0x212b, 0x8f, EXACT)	/* angstrom sign */
MAIN(0x2190, 0xc8, EXACT)	/* leftwards arrow */
MAIN(0x2191, 0xc5, EXACT)	/* upwards arrow */
MAIN(0x2192, 0xc7, EXACT)	/* rightwards arrow */
MAIN(0x2193, 0xc6, EXACT)	/* downwards arrow */
MAIN(0x21a4, 0xf9, EXACT)	/* leftwards arrow from bar */
ALSO(0x21a6, 0xfb, EXACT)	/* rightwards arrow from bar */
ALSO(0x21b2, 0xc4, EXACT)	/* downwards arrow with tip leftwards */
MAIN(0x21b5, 0xc4, EXACT)	/* downwards arrow with corner leftwards */
MAIN(0x21e5, 0xfb, EXACT)	/* rightwards arrow to bar */
ALSO(0x2206, 0x7f, EXACT)	/* increment */
ALSO(0x2211, 0xda, EXACT)	/* n-ary summation */
ALSO(0x2212, 0x2d, EXACT)	/* minus sign */
MAIN(0x221a, 0xbe, EXACT)	/* square root */
MAIN(0x221e, 0xc2, EXACT)	/* infinity */
MAIN(0x222b, 0x1b, EXACT)	/* integral */
MAIN(0x223c, 0x1d, EXACT)	/* tilde operator */
MAIN(0x2248, 0x1a, EXACT)	/* almost equal to */
MAIN(0x2260, 0xbd, EXACT)	/* not equal to */
MAIN(0x2261, 0x11, EXACT)	/* identical to */
MAIN(0x2264, 0xb9, EXACT)	/* less-than or equal to */
MAIN(0x2265, 0xba, EXACT)	/* greater-than or equal to */
ALSO(0x22c5, 0xcd, EXACT)	/* dot operator */
MAIN(0x2320, 0xc0, EXACT)	/* top half integral */
MAIN(0x2321, 0xc1, EXACT)	/* bottom half integral */
MAIN(0x239b, 0x14, EXACT)	/* left parenthesis upper hook */
MAIN(0x239d, 0x15, EXACT)	/* left parenthesis lower hook */
MAIN(0x239e, 0x16, EXACT)	/* right parenthesis upper hook */
MAIN(0x23a0, 0x17, EXACT)	/* right parenthesis lower hook */
ALSO(0x23a7, 0x14, ROUGH)	/* left curly bracket upper hook */
ALSO(0x23a9, 0x15, ROUGH)	/* left curly bracket lower hook */
ALSO(0x23ab, 0x16, ROUGH)	/* right curly bracket upper hook */
ALSO(0x23ad, 0x17, ROUGH)	/* right curly bracket lower hook */
MAIN(0x23b0, 0x18, EXACT)	/* upper left or lower right curly bracket section */
MAIN(0x23b1, 0x19, EXACT)	/* upper right or lower left curly bracket section */
MAIN(0x23b2, 0x12, EXACT)	/* summation top */
MAIN(0x23b3, 0x13, EXACT)	/* summation bottom */
ALSO(0x2501, 0xfd, ROUGH)	/* box drawings heavy horizontal */
MAIN(0x250c, 0xc9, EXACT)	/* box drawings light down and right */
MAIN(0x2510, 0xca, EXACT)	/* box drawings light down and left */
MAIN(0x2514, 0xcb, EXACT)	/* box drawings light up and right */
MAIN(0x2518, 0xcc, EXACT)	/* box drawings light up and left */
MAIN(0x25ac, 0xfd, EXACT)	/* black rectangle */
MAIN(0x25af, 0xfc, EXACT)	/* white vertical rectangle */
MAIN(0x25b6, 0xf6, EXACT)	/* black right-pointing triangle */
ALSO(0x25ba, 0xf6, EXACT)	/* black right-pointing pointer */
MAIN(0x25bc, 0xf5, EXACT)	/* black down-pointing triangle */
MAIN(0x25c0, 0xf7, EXACT)	/* black left-pointing triangle */
ALSO(0x25c4, 0xf7, EXACT)	/* black left-pointing pointer */
MAIN(0x25f8, 0xc3, EXACT)	/* upper left triangle */
MAIN(0x25ff, 0xd5, EXACT)	/* lower right triangle */
ALSO(0x2610, 0xfc, ROUGH)	/* ballot box */
MAIN(0x1d405, 0xfa, EXACT)	/* mathematical bold capital f */
MAIN(0x1d411, 0xf8, EXACT)	/* mathematical bold capital r */
ALSO(0x1f13f, 0xff, ROUGH)	/* squared latin capital letter p */
ALSO(0x1f142, 0xfe, ROUGH)	/* squared latin capital letter s */
MAIN(0x1f17f, 0xff, EXACT)	/* negative squared latin capital letter p */
MAIN(0x1f182, 0xfe, EXACT)	/* negative squared latin capital letter s */
