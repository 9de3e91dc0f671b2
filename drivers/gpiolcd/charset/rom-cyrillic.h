/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The English and Russian ROM.
 *
 * It has no backslash, braces or vertical bar, and its tilde is at 0xe9. A b
 * stands in for the capital soft sign, and a large ring for the degree sign.
 * The codes from 0xd0 up that are not listed are icons and pieces of icons.
 *
 * Keep the list sorted by character. rom.c explains the format.
 */
MAIN(0x0024, 0x24, EXACT)	/* dollar sign */
MAIN(0x0040, 0x40, EXACT)	/* commercial at */
MAIN(0x005b, 0x5b, EXACT)	/* left square bracket */
MAIN(0x005d, 0x5d, EXACT)	/* right square bracket */
MAIN(0x005e, 0x5e, EXACT)	/* circumflex accent */
MAIN(0x005f, 0x5f, EXACT)	/* low line */
MAIN(0x0060, 0x60, EXACT)	/* grave accent */
MAIN(0x007e, 0xe9, EXACT)	/* tilde */
MAIN(0x00a2, 0x5c, EXACT)	/* cent sign */
MAIN(0x00a3, 0xcf, EXACT)	/* pound sign */
MAIN(0x00a7, 0xfd, EXACT)	/* section sign */
MAIN(0x00a8, 0xe8, EXACT)	/* diaeresis */
MAIN(0x00ab, 0xc8, EXACT)	/* left-pointing double angle quotation mark */
ALSO(0x00b0, 0xef, ROUGH)	/* degree sign */
MAIN(0x00b4, 0xe7, EXACT)	/* acute accent */
MAIN(0x00b6, 0xfe, EXACT)	/* pilcrow sign */
MAIN(0x00b7, 0xdf, EXACT)	/* middle dot */
MAIN(0x00bb, 0xc9, EXACT)	/* right-pointing double angle quotation mark */
MAIN(0x00bc, 0xf0, EXACT)	/* vulgar fraction one quarter */
MAIN(0x00bd, 0xf2, EXACT)	/* vulgar fraction one half */
MAIN(0x00be, 0xf3, EXACT)	/* vulgar fraction three quarters */
MAIN(0x00bf, 0xcd, EXACT)	/* inverted question mark */
ALSO(0x00cb, 0xa2, EXACT)	/* latin capital letter e with diaeresis */
MAIN(0x00e7, 0xeb, EXACT)	/* latin small letter c with cedilla */
MAIN(0x00e9, 0xea, EXACT)	/* latin small letter e with acute */
ALSO(0x00eb, 0xb5, EXACT)	/* latin small letter e with diaeresis */
MAIN(0x0133, 0xec, EXACT)	/* latin small ligature ij */
MAIN(0x0192, 0xce, EXACT)	/* latin small letter f with hook */
ALSO(0x02dc, 0xe9, EXACT)	/* small tilde */
ALSO(0x0393, 0xa1, EXACT)	/* greek capital letter gamma */
ALSO(0x03a0, 0xa8, EXACT)	/* greek capital letter pi */
ALSO(0x03a6, 0xaa, EXACT)	/* greek capital letter phi */
ALSO(0x03ba, 0xba, EXACT)	/* greek small letter kappa */
MAIN(0x0401, 0xa2, EXACT)	/* cyrillic capital letter io */
MAIN(0x0411, 0xa0, EXACT)	/* cyrillic capital letter be */
MAIN(0x0413, 0xa1, EXACT)	/* cyrillic capital letter ghe */
MAIN(0x0414, 0xe0, EXACT)	/* cyrillic capital letter de */
MAIN(0x0416, 0xa3, EXACT)	/* cyrillic capital letter zhe */
MAIN(0x0417, 0xa4, EXACT)	/* cyrillic capital letter ze */
MAIN(0x0418, 0xa5, EXACT)	/* cyrillic capital letter i */
MAIN(0x0419, 0xa6, EXACT)	/* cyrillic capital letter short i */
MAIN(0x041b, 0xa7, EXACT)	/* cyrillic capital letter el */
MAIN(0x041f, 0xa8, EXACT)	/* cyrillic capital letter pe */
MAIN(0x0423, 0xa9, EXACT)	/* cyrillic capital letter u */
MAIN(0x0424, 0xaa, EXACT)	/* cyrillic capital letter ef */
MAIN(0x0426, 0xe1, EXACT)	/* cyrillic capital letter tse */
MAIN(0x0427, 0xab, EXACT)	/* cyrillic capital letter che */
MAIN(0x0428, 0xac, EXACT)	/* cyrillic capital letter sha */
MAIN(0x0429, 0xe2, EXACT)	/* cyrillic capital letter shcha */
MAIN(0x042a, 0xad, EXACT)	/* cyrillic capital letter hard sign */
MAIN(0x042b, 0xae, EXACT)	/* cyrillic capital letter yeru */
MAIN(0x042d, 0xaf, EXACT)	/* cyrillic capital letter e */
MAIN(0x042e, 0xb0, EXACT)	/* cyrillic capital letter yu */
MAIN(0x042f, 0xb1, EXACT)	/* cyrillic capital letter ya */
MAIN(0x0431, 0xb2, EXACT)	/* cyrillic small letter be */
MAIN(0x0432, 0xb3, EXACT)	/* cyrillic small letter ve */
MAIN(0x0433, 0xb4, EXACT)	/* cyrillic small letter ghe */
MAIN(0x0434, 0xe3, EXACT)	/* cyrillic small letter de */
MAIN(0x0436, 0xb6, EXACT)	/* cyrillic small letter zhe */
MAIN(0x0437, 0xb7, EXACT)	/* cyrillic small letter ze */
MAIN(0x0438, 0xb8, EXACT)	/* cyrillic small letter i */
MAIN(0x0439, 0xb9, EXACT)	/* cyrillic small letter short i */
MAIN(0x043a, 0xba, EXACT)	/* cyrillic small letter ka */
MAIN(0x043b, 0xbb, EXACT)	/* cyrillic small letter el */
MAIN(0x043c, 0xbc, EXACT)	/* cyrillic small letter em */
MAIN(0x043d, 0xbd, EXACT)	/* cyrillic small letter en */
MAIN(0x043f, 0xbe, EXACT)	/* cyrillic small letter pe */
MAIN(0x0442, 0xbf, EXACT)	/* cyrillic small letter te */
MAIN(0x0444, 0xe4, EXACT)	/* cyrillic small letter ef */
MAIN(0x0446, 0xe5, EXACT)	/* cyrillic small letter tse */
MAIN(0x0447, 0xc0, EXACT)	/* cyrillic small letter che */
MAIN(0x0448, 0xc1, EXACT)	/* cyrillic small letter sha */
MAIN(0x0449, 0xe6, EXACT)	/* cyrillic small letter shcha */
MAIN(0x044a, 0xc2, EXACT)	/* cyrillic small letter hard sign */
MAIN(0x044b, 0xc3, EXACT)	/* cyrillic small letter yeru */
MAIN(0x044c, 0xc4, EXACT)	/* cyrillic small letter soft sign */
MAIN(0x044d, 0xc5, EXACT)	/* cyrillic small letter e */
MAIN(0x044e, 0xc6, EXACT)	/* cyrillic small letter yu */
MAIN(0x044f, 0xc7, EXACT)	/* cyrillic small letter ya */
MAIN(0x0451, 0xb5, EXACT)	/* cyrillic small letter io */
MAIN(0x201d, 0xcb, EXACT)	/* right double quotation mark */
MAIN(0x201e, 0xca, EXACT)	/* double low-9 quotation mark */
MAIN(0x2116, 0xcc, EXACT)	/* numero sign */
MAIN(0x2153, 0xf1, EXACT)	/* vulgar fraction one third */
MAIN(0x2160, 0xd7, EXACT)	/* roman numeral one */
MAIN(0x2161, 0xd8, EXACT)	/* roman numeral two */
MAIN(0x2191, 0xd9, EXACT)	/* upwards arrow */
MAIN(0x2193, 0xda, EXACT)	/* downwards arrow */
ALSO(0x21b2, 0x7e, EXACT)	/* downwards arrow with tip leftwards */
MAIN(0x21b5, 0x7e, EXACT)	/* downwards arrow with corner leftwards */
MAIN(0x21e4, 0xdb, EXACT)	/* leftwards arrow to bar */
MAIN(0x21e5, 0xdc, EXACT)	/* rightwards arrow to bar */
MAIN(0x2588, 0xff, EXACT)	/* full block */
MAIN(0x25cb, 0xef, EXACT)	/* white circle */
MAIN(0x25cc, 0xee, EXACT)	/* dotted circle */
MAIN(0x1f514, 0xed, EXACT)	/* bell */
