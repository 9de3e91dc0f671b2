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
MAIN(0x0024, 0x24, EXACT)	/* dollar sign */
MAIN(0x0040, 0x40, EXACT)	/* commercial at */
MAIN(0x005b, 0x5b, EXACT)	/* left square bracket */
MAIN(0x005c, 0x5c, EXACT)	/* reverse solidus */
MAIN(0x005d, 0x5d, EXACT)	/* right square bracket */
MAIN(0x005e, 0x5e, EXACT)	/* circumflex accent */
MAIN(0x005f, 0x5f, EXACT)	/* low line */
MAIN(0x0060, 0xb3, EXACT)	/* grave accent */
MAIN(0x007b, 0x7b, EXACT)	/* left curly bracket */
MAIN(0x007c, 0x7c, EXACT)	/* vertical line */
MAIN(0x007d, 0x7d, EXACT)	/* right curly bracket */
MAIN(0x007e, 0x7e, EXACT)	/* tilde */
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
MAIN(0x0393, 0xd4, EXACT)	/* greek capital letter gamma */
MAIN(0x0394, 0x7f, EXACT)	/* greek capital letter delta */
MAIN(0x0398, 0xd6, EXACT)	/* greek capital letter theta */
MAIN(0x039b, 0xd7, EXACT)	/* greek capital letter lamda */
MAIN(0x039e, 0xd8, EXACT)	/* greek capital letter xi */
MAIN(0x03a0, 0xd9, EXACT)	/* greek capital letter pi */
MAIN(0x03a3, 0xda, EXACT)	/* greek capital letter sigma */
MAIN(0x03a5, 0xdb, EXACT)	/* greek capital letter upsilon */
MAIN(0x03a6, 0xdc, EXACT)	/* greek capital letter phi */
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
ALSO(0x0413, 0xd4, EXACT)	/* cyrillic capital letter ghe */
ALSO(0x041f, 0xd9, EXACT)	/* cyrillic capital letter pe */
ALSO(0x0424, 0xdc, EXACT)	/* cyrillic capital letter ef */
ALSO(0x043f, 0xed, ROUGH)	/* cyrillic small letter pe */
ALSO(0x0451, 0x89, EXACT)	/* cyrillic small letter io */
ALSO(0x0457, 0x8b, EXACT)	/* cyrillic small letter yi */
ALSO(0x05df, 0x7c, ROUGH)	/* hebrew letter final nun */
MAIN(0x2018, 0x60, EXACT)	/* left single quotation mark */
MAIN(0x2020, 0xd1, EXACT)	/* dagger */
ALSO(0x2022, 0xcd, EXACT)	/* bullet */
MAIN(0x203e, 0xbf, EXACT)	/* overline */
MAIN(0x20a7, 0xa7, EXACT)	/* peseta sign */
MAIN(0x2122, 0xd0, EXACT)	/* trade mark sign */
ALSO(0x2126, 0xde, EXACT)	/* ohm sign */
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
