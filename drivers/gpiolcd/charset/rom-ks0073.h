/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The KS0073, and ROM A of the US2066.
 *
 * Eleven characters of ASCII are not at their usual codes, and it has no backtick.
 *
 * Keep the list sorted by character. rom.c explains the format.
 */
MAIN(0x0024, 0xa2, EXACT)	/* dollar sign */
MAIN(0x0040, 0xa0, EXACT)	/* commercial at */
MAIN(0x005b, 0xfa, EXACT)	/* left square bracket */
MAIN(0x005c, 0xfb, EXACT)	/* reverse solidus */
MAIN(0x005d, 0xfc, EXACT)	/* right square bracket */
MAIN(0x005e, 0x1d, EXACT)	/* circumflex accent */
MAIN(0x005f, 0xc4, EXACT)	/* low line */
MAIN(0x007b, 0xfd, EXACT)	/* left curly bracket */
MAIN(0x007c, 0xfe, EXACT)	/* vertical line */
MAIN(0x007d, 0xff, EXACT)	/* right curly bracket */
MAIN(0x007e, 0xce, EXACT)	/* tilde */
MAIN(0x00a1, 0x40, EXACT)	/* inverted exclamation mark */
MAIN(0x00a2, 0xb1, EXACT)	/* cent sign */
MAIN(0x00a3, 0xa1, EXACT)	/* pound sign */
MAIN(0x00a4, 0x24, EXACT)	/* currency sign */
MAIN(0x00a5, 0xa3, EXACT)	/* yen sign */
MAIN(0x00a7, 0x5f, EXACT)	/* section sign */
MAIN(0x00ab, 0x14, EXACT)	/* left-pointing double angle quotation mark */
ALSO(0x00b0, 0x80, EXACT)	/* degree sign */
MAIN(0x00b1, 0x8c, EXACT)	/* plus-minus sign */
MAIN(0x00b2, 0x82, EXACT)	/* superscript two */
MAIN(0x00b3, 0x83, EXACT)	/* superscript three */
MAIN(0x00b5, 0x8f, EXACT)	/* micro sign */
MAIN(0x00b7, 0xdd, EXACT)	/* middle dot */
MAIN(0x00b9, 0x81, EXACT)	/* superscript one */
MAIN(0x00bb, 0x15, EXACT)	/* right-pointing double angle quotation mark */
MAIN(0x00bc, 0x8b, EXACT)	/* vulgar fraction one quarter */
MAIN(0x00bd, 0x8a, EXACT)	/* vulgar fraction one half */
MAIN(0x00bf, 0x60, EXACT)	/* inverted question mark */
MAIN(0x00c1, 0xe2, EXACT)	/* latin capital letter a with acute */
MAIN(0x00c4, 0x5b, EXACT)	/* latin capital letter a with diaeresis */
MAIN(0x00c5, 0xae, EXACT)	/* latin capital letter a with ring above */
MAIN(0x00c6, 0xbc, EXACT)	/* latin capital letter ae */
MAIN(0x00c7, 0xa9, EXACT)	/* latin capital letter c with cedilla */
MAIN(0x00c8, 0xc5, EXACT)	/* latin capital letter e with grave */
MAIN(0x00c9, 0xbf, EXACT)	/* latin capital letter e with acute */
MAIN(0x00ca, 0xc6, EXACT)	/* latin capital letter e with circumflex */
MAIN(0x00cd, 0xe3, EXACT)	/* latin capital letter i with acute */
MAIN(0x00d1, 0x5d, EXACT)	/* latin capital letter n with tilde */
MAIN(0x00d3, 0xe4, EXACT)	/* latin capital letter o with acute */
MAIN(0x00d4, 0xec, EXACT)	/* latin capital letter o with circumflex */
MAIN(0x00d6, 0x5c, EXACT)	/* latin capital letter o with diaeresis */
MAIN(0x00d8, 0xab, EXACT)	/* latin capital letter o with stroke */
MAIN(0x00da, 0xe5, EXACT)	/* latin capital letter u with acute */
MAIN(0x00dc, 0x5e, EXACT)	/* latin capital letter u with diaeresis */
MAIN(0x00dd, 0xe6, EXACT)	/* latin capital letter y with acute */
MAIN(0x00df, 0xbe, EXACT)	/* latin small letter sharp s */
MAIN(0x00e0, 0x7f, EXACT)	/* latin small letter a with grave */
MAIN(0x00e1, 0xe7, EXACT)	/* latin small letter a with acute */
MAIN(0x00e4, 0x7b, EXACT)	/* latin small letter a with diaeresis */
MAIN(0x00e5, 0xaf, EXACT)	/* latin small letter a with ring above */
MAIN(0x00e6, 0xbd, EXACT)	/* latin small letter ae */
MAIN(0x00e7, 0xc8, EXACT)	/* latin small letter c with cedilla */
MAIN(0x00e8, 0xa4, EXACT)	/* latin small letter e with grave */
MAIN(0x00e9, 0xa5, EXACT)	/* latin small letter e with acute */
MAIN(0x00ea, 0xc7, EXACT)	/* latin small letter e with circumflex */
MAIN(0x00ec, 0xa7, EXACT)	/* latin small letter i with grave */
MAIN(0x00ed, 0xe8, EXACT)	/* latin small letter i with acute */
MAIN(0x00f1, 0x7d, EXACT)	/* latin small letter n with tilde */
MAIN(0x00f2, 0xa8, EXACT)	/* latin small letter o with grave */
MAIN(0x00f3, 0xe9, EXACT)	/* latin small letter o with acute */
MAIN(0x00f4, 0xed, EXACT)	/* latin small letter o with circumflex */
MAIN(0x00f6, 0x7c, EXACT)	/* latin small letter o with diaeresis */
MAIN(0x00f8, 0xac, EXACT)	/* latin small letter o with stroke */
MAIN(0x00f9, 0xa6, EXACT)	/* latin small letter u with grave */
MAIN(0x00fa, 0xea, EXACT)	/* latin small letter u with acute */
MAIN(0x00fc, 0x7e, EXACT)	/* latin small letter u with diaeresis */
MAIN(0x00fd, 0xeb, EXACT)	/* latin small letter y with acute */
MAIN(0x010c, 0xf0, EXACT)	/* latin capital letter c with caron */
MAIN(0x010d, 0xf5, EXACT)	/* latin small letter c with caron */
MAIN(0x011a, 0xf1, EXACT)	/* latin capital letter e with caron */
MAIN(0x011b, 0xf6, EXACT)	/* latin small letter e with caron */
MAIN(0x011f, 0xc9, EXACT)	/* latin small letter g with breve */
MAIN(0x0130, 0xcc, EXACT)	/* latin capital letter i with dot above */
MAIN(0x0131, 0xcd, EXACT)	/* latin small letter dotless i */
MAIN(0x0158, 0xf2, EXACT)	/* latin capital letter r with caron */
MAIN(0x0159, 0xf7, EXACT)	/* latin small letter r with caron */
MAIN(0x015e, 0xca, EXACT)	/* latin capital letter s with cedilla */
MAIN(0x015f, 0xcb, EXACT)	/* latin small letter s with cedilla */
MAIN(0x0160, 0xf3, EXACT)	/* latin capital letter s with caron */
MAIN(0x0161, 0xf8, EXACT)	/* latin small letter s with caron */
MAIN(0x017d, 0xf4, EXACT)	/* latin capital letter z with caron */
MAIN(0x017e, 0xf9, EXACT)	/* latin small letter z with caron */
MAIN(0x0192, 0xd5, EXACT)	/* latin small letter f with hook */
MAIN(0x02c7, 0x1e, EXACT)	/* caron */
MAIN(0x0393, 0xc0, EXACT)	/* greek capital letter gamma */
MAIN(0x0394, 0xb0, EXACT)	/* greek capital letter delta */
MAIN(0x0398, 0xb9, EXACT)	/* greek capital letter theta */
MAIN(0x039b, 0xc1, EXACT)	/* greek capital letter lamda */
MAIN(0x039e, 0xba, EXACT)	/* greek capital letter xi */
MAIN(0x03a0, 0xc2, EXACT)	/* greek capital letter pi */
MAIN(0x03a3, 0xb8, EXACT)	/* greek capital letter sigma */
MAIN(0x03a5, 0xc3, EXACT)	/* greek capital letter upsilon */
MAIN(0x03a6, 0xb2, EXACT)	/* greek capital letter phi */
MAIN(0x03a8, 0xb7, EXACT)	/* greek capital letter psi */
MAIN(0x03a9, 0xb5, EXACT)	/* greek capital letter omega */
MAIN(0x03b1, 0x9c, EXACT)	/* greek small letter alpha */
MAIN(0x03b4, 0x9e, EXACT)	/* greek small letter delta */
MAIN(0x03b5, 0x9d, EXACT)	/* greek small letter epsilon */
MAIN(0x03bb, 0xb4, EXACT)	/* greek small letter lamda */
ALSO(0x03bc, 0x8f, EXACT)	/* greek small letter mu */
MAIN(0x03c0, 0xb6, EXACT)	/* greek small letter pi */
MAIN(0x03c4, 0xb3, EXACT)	/* greek small letter tau */
ALSO(0x05df, 0xfe, ROUGH)	/* hebrew letter final nun */
MAIN(0x201c, 0x98, EXACT)	/* left double quotation mark */
MAIN(0x201d, 0x99, EXACT)	/* right double quotation mark */
MAIN(0x2070, 0x80, EXACT)	/* superscript zero */
MAIN(0x2074, 0x84, EXACT)	/* superscript four */
MAIN(0x2075, 0x85, EXACT)	/* superscript five */
MAIN(0x2076, 0x86, EXACT)	/* superscript six */
MAIN(0x2077, 0x87, EXACT)	/* superscript seven */
MAIN(0x2078, 0x88, EXACT)	/* superscript eight */
MAIN(0x2079, 0x89, EXACT)	/* superscript nine */
MAIN(0x20a7, 0xdb, EXACT)	/* peseta sign */
ALSO(0x2126, 0xb5, EXACT)	/* ohm sign */
MAIN(0x2190, 0xe1, EXACT)	/* leftwards arrow */
MAIN(0x2191, 0xde, EXACT)	/* upwards arrow */
MAIN(0x2192, 0xdf, EXACT)	/* rightwards arrow */
MAIN(0x2193, 0xe0, EXACT)	/* downwards arrow */
MAIN(0x2196, 0x16, EXACT)	/* north west arrow */
MAIN(0x2197, 0x17, EXACT)	/* north east arrow */
MAIN(0x2198, 0x19, EXACT)	/* south east arrow */
MAIN(0x2199, 0x18, EXACT)	/* south west arrow */
MAIN(0x21b5, 0x1c, EXACT)	/* downwards arrow with corner leftwards */
ALSO(0x2211, 0xb8, EXACT)	/* n-ary summation */
MAIN(0x221e, 0x9f, EXACT)	/* infinity */
MAIN(0x2264, 0x8e, EXACT)	/* less-than or equal to */
MAIN(0x2265, 0x8d, EXACT)	/* greater-than or equal to */
MAIN(0x23eb, 0x12, EXACT)	/* black up-pointing double triangle */
MAIN(0x23ec, 0x13, EXACT)	/* black down-pointing double triangle */
MAIN(0x2588, 0x1f, EXACT)	/* full block */
MAIN(0x258a, 0xd7, EXACT)	/* left three quarters block */
MAIN(0x258b, 0xd8, EXACT)	/* left five eighths block */
MAIN(0x258d, 0xd9, EXACT)	/* left three eighths block */
MAIN(0x258f, 0xda, EXACT)	/* left one eighth block */
MAIN(0x25a0, 0xd0, EXACT)	/* black square */
MAIN(0x25a1, 0xdc, EXACT)	/* white square */
MAIN(0x25b2, 0x1a, EXACT)	/* black up-pointing triangle */
MAIN(0x25b6, 0x10, EXACT)	/* black right-pointing triangle */
MAIN(0x25bc, 0x1b, EXACT)	/* black down-pointing triangle */
MAIN(0x25c0, 0x11, EXACT)	/* black left-pointing triangle */
MAIN(0x25c6, 0x94, EXACT)	/* black diamond */
MAIN(0x25c7, 0xcf, EXACT)	/* white diamond */
MAIN(0x25cf, 0xbb, EXACT)	/* black circle */
MAIN(0x2665, 0x93, EXACT)	/* black heart suit */
MAIN(0x266a, 0x90, EXACT)	/* eighth note */
MAIN(0x266c, 0x91, EXACT)	/* beamed sixteenth notes */
ALSO(0x2c60, 0xa1, EXACT)	/* latin capital letter l with double bar */
ALSO(0xffe5, 0xa3, EXACT)	/* fullwidth yen sign */
MAIN(0x1f514, 0x92, EXACT)	/* bell */
