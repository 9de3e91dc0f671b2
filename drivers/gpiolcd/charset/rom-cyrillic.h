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
MAIN(0x007e, 0xe9, EXACT)	/* tilde */
ALSO(0x00a0, 0x20, EXACT)	/* no-break space */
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
ALSO(0x0391, 0x41, EXACT)	/* greek capital letter alpha */
ALSO(0x0392, 0x42, EXACT)	/* greek capital letter beta */
ALSO(0x0393, 0xa1, EXACT)	/* greek capital letter gamma */
ALSO(0x0395, 0x45, EXACT)	/* greek capital letter epsilon */
ALSO(0x0396, 0x5a, EXACT)	/* greek capital letter zeta */
ALSO(0x0397, 0x48, EXACT)	/* greek capital letter eta */
ALSO(0x0399, 0x49, EXACT)	/* greek capital letter iota */
ALSO(0x039a, 0x4b, EXACT)	/* greek capital letter kappa */
ALSO(0x039c, 0x4d, EXACT)	/* greek capital letter mu */
ALSO(0x039d, 0x4e, EXACT)	/* greek capital letter nu */
ALSO(0x039f, 0x4f, EXACT)	/* greek capital letter omicron */
ALSO(0x03a0, 0xa8, EXACT)	/* greek capital letter pi */
ALSO(0x03a1, 0x50, EXACT)	/* greek capital letter rho */
ALSO(0x03a4, 0x54, EXACT)	/* greek capital letter tau */
ALSO(0x03a5, 0x59, EXACT)	/* greek capital letter upsilon */
ALSO(0x03a6, 0xaa, EXACT)	/* greek capital letter phi */
ALSO(0x03a7, 0x58, EXACT)	/* greek capital letter chi */
ALSO(0x03b7, 0x6e, ROUGH)	/* greek small letter eta */
ALSO(0x03ba, 0xba, EXACT)	/* greek small letter kappa */
ALSO(0x03bd, 0x76, ROUGH)	/* greek small letter nu */
ALSO(0x03bf, 0x6f, EXACT)	/* greek small letter omicron */
ALSO(0x03c5, 0x75, ROUGH)	/* greek small letter upsilon */
ALSO(0x03c7, 0x78, ROUGH)	/* greek small letter chi */
MAIN(0x0401, 0xa2, EXACT)	/* cyrillic capital letter io */
ALSO(0x0405, 0x53, EXACT)	/* cyrillic capital letter dze */
ALSO(0x0406, 0x49, EXACT)	/* cyrillic capital letter byelorussian-ukrainian i */
ALSO(0x0408, 0x4a, EXACT)	/* cyrillic capital letter je */
ALSO(0x0410, 0x41, EXACT)	/* cyrillic capital letter a */
MAIN(0x0411, 0xa0, EXACT)	/* cyrillic capital letter be */
ALSO(0x0412, 0x42, EXACT)	/* cyrillic capital letter ve */
MAIN(0x0413, 0xa1, EXACT)	/* cyrillic capital letter ghe */
MAIN(0x0414, 0xe0, EXACT)	/* cyrillic capital letter de */
ALSO(0x0415, 0x45, EXACT)	/* cyrillic capital letter ie */
MAIN(0x0416, 0xa3, EXACT)	/* cyrillic capital letter zhe */
MAIN(0x0417, 0xa4, EXACT)	/* cyrillic capital letter ze */
MAIN(0x0418, 0xa5, EXACT)	/* cyrillic capital letter i */
MAIN(0x0419, 0xa6, EXACT)	/* cyrillic capital letter short i */
ALSO(0x041a, 0x4b, EXACT)	/* cyrillic capital letter ka */
MAIN(0x041b, 0xa7, EXACT)	/* cyrillic capital letter el */
ALSO(0x041c, 0x4d, EXACT)	/* cyrillic capital letter em */
ALSO(0x041d, 0x48, EXACT)	/* cyrillic capital letter en */
ALSO(0x041e, 0x4f, EXACT)	/* cyrillic capital letter o */
MAIN(0x041f, 0xa8, EXACT)	/* cyrillic capital letter pe */
ALSO(0x0420, 0x50, EXACT)	/* cyrillic capital letter er */
ALSO(0x0421, 0x43, EXACT)	/* cyrillic capital letter es */
ALSO(0x0422, 0x54, EXACT)	/* cyrillic capital letter te */
MAIN(0x0423, 0xa9, EXACT)	/* cyrillic capital letter u */
MAIN(0x0424, 0xaa, EXACT)	/* cyrillic capital letter ef */
ALSO(0x0425, 0x58, EXACT)	/* cyrillic capital letter ha */
MAIN(0x0426, 0xe1, EXACT)	/* cyrillic capital letter tse */
MAIN(0x0427, 0xab, EXACT)	/* cyrillic capital letter che */
MAIN(0x0428, 0xac, EXACT)	/* cyrillic capital letter sha */
MAIN(0x0429, 0xe2, EXACT)	/* cyrillic capital letter shcha */
MAIN(0x042a, 0xad, EXACT)	/* cyrillic capital letter hard sign */
MAIN(0x042b, 0xae, EXACT)	/* cyrillic capital letter yeru */
ALSO(0x042c, 0x62, ROUGH)	/* cyrillic capital letter soft sign */
MAIN(0x042d, 0xaf, EXACT)	/* cyrillic capital letter e */
MAIN(0x042e, 0xb0, EXACT)	/* cyrillic capital letter yu */
MAIN(0x042f, 0xb1, EXACT)	/* cyrillic capital letter ya */
ALSO(0x0430, 0x61, EXACT)	/* cyrillic small letter a */
MAIN(0x0431, 0xb2, EXACT)	/* cyrillic small letter be */
MAIN(0x0432, 0xb3, EXACT)	/* cyrillic small letter ve */
MAIN(0x0433, 0xb4, EXACT)	/* cyrillic small letter ghe */
MAIN(0x0434, 0xe3, EXACT)	/* cyrillic small letter de */
ALSO(0x0435, 0x65, EXACT)	/* cyrillic small letter ie */
MAIN(0x0436, 0xb6, EXACT)	/* cyrillic small letter zhe */
MAIN(0x0437, 0xb7, EXACT)	/* cyrillic small letter ze */
MAIN(0x0438, 0xb8, EXACT)	/* cyrillic small letter i */
MAIN(0x0439, 0xb9, EXACT)	/* cyrillic small letter short i */
MAIN(0x043a, 0xba, EXACT)	/* cyrillic small letter ka */
MAIN(0x043b, 0xbb, EXACT)	/* cyrillic small letter el */
MAIN(0x043c, 0xbc, EXACT)	/* cyrillic small letter em */
MAIN(0x043d, 0xbd, EXACT)	/* cyrillic small letter en */
ALSO(0x043e, 0x6f, EXACT)	/* cyrillic small letter o */
MAIN(0x043f, 0xbe, EXACT)	/* cyrillic small letter pe */
ALSO(0x0440, 0x70, EXACT)	/* cyrillic small letter er */
ALSO(0x0441, 0x63, EXACT)	/* cyrillic small letter es */
MAIN(0x0442, 0xbf, EXACT)	/* cyrillic small letter te */
ALSO(0x0443, 0x79, EXACT)	/* cyrillic small letter u */
MAIN(0x0444, 0xe4, EXACT)	/* cyrillic small letter ef */
ALSO(0x0445, 0x78, EXACT)	/* cyrillic small letter ha */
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
ALSO(0x0455, 0x73, EXACT)	/* cyrillic small letter dze */
ALSO(0x0456, 0x69, EXACT)	/* cyrillic small letter byelorussian-ukrainian i */
ALSO(0x0458, 0x6a, EXACT)	/* cyrillic small letter je */
ALSO(0x04ae, 0x59, EXACT)	/* cyrillic capital letter straight u */
ALSO(0x04bb, 0x68, EXACT)	/* cyrillic small letter shha */
ALSO(0x05d9, 0x27, ROUGH)	/* hebrew letter yod */
ALSO(0x05e1, 0x6f, ROUGH)	/* hebrew letter samekh */
ALSO(0x2010, 0x2d, EXACT)	/* hyphen */
ALSO(0x2011, 0x2d, EXACT)	/* non-breaking hyphen */
ALSO(0x2012, 0x2d, EXACT)	/* figure dash */
ALSO(0x2013, 0x2d, EXACT)	/* en dash */
ALSO(0x2019, 0x27, EXACT)	/* right single quotation mark */
MAIN(0x201d, 0xcb, EXACT)	/* right double quotation mark */
MAIN(0x201e, 0xca, EXACT)	/* double low-9 quotation mark */
MAIN(0x2116, 0xcc, EXACT)	/* numero sign */
ALSO(0x212a, 0x4b, EXACT)	/* kelvin sign */
MAIN(0x2153, 0xf1, EXACT)	/* vulgar fraction one third */
MAIN(0x2160, 0xd7, EXACT)	/* roman numeral one */
MAIN(0x2161, 0xd8, EXACT)	/* roman numeral two */
MAIN(0x2191, 0xd9, EXACT)	/* upwards arrow */
MAIN(0x2193, 0xda, EXACT)	/* downwards arrow */
ALSO(0x21b2, 0x7e, EXACT)	/* downwards arrow with tip leftwards */
MAIN(0x21b5, 0x7e, EXACT)	/* downwards arrow with corner leftwards */
MAIN(0x21e4, 0xdb, EXACT)	/* leftwards arrow to bar */
MAIN(0x21e5, 0xdc, EXACT)	/* rightwards arrow to bar */
ALSO(0x2212, 0x2d, EXACT)	/* minus sign */
MAIN(0x2588, 0xff, EXACT)	/* full block */
MAIN(0x25cb, 0xef, EXACT)	/* white circle */
MAIN(0x25cc, 0xee, EXACT)	/* dotted circle */
MAIN(0x1f514, 0xed, EXACT)	/* bell */
