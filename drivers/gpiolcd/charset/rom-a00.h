/* SPDX-License-Identifier: GPL-2.0 */
/*
 * ROM A00: Japanese, the one in most modules.
 *
 * It has a yen sign and an arrow where ASCII has backslash and tilde. Its sharp
 * s is a beta, its pound an L with two bars, and its n-tilde has a straight
 * bar. One theta serves for both cases. Codes 0xe7, 0xea, 0xf0, 0xf1 and 0xf9
 * are letters for 5x10 cells, which a 5x8 cell cuts off.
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
MAIN(0x007b, 0x7b, EXACT)	/* left curly bracket */
MAIN(0x007c, 0x7c, EXACT)	/* vertical line */
MAIN(0x007d, 0x7d, EXACT)	/* right curly bracket */
ALSO(0x00a0, 0x20, EXACT)	/* no-break space */
MAIN(0x00a2, 0xec, EXACT)	/* cent sign */
MAIN(0x00a3, 0xed, ROUGH)	/* pound sign */
MAIN(0x00a5, 0x5c, EXACT)	/* yen sign */
MAIN(0x00b0, 0xdf, EXACT)	/* degree sign */
MAIN(0x00b5, 0xe4, EXACT)	/* micro sign */
ALSO(0x00b7, 0xa5, EXACT)	/* middle dot */
ALSO(0x00df, 0xe2, ROUGH)	/* latin small letter sharp s */
MAIN(0x00e4, 0xe1, EXACT)	/* latin small letter a with diaeresis */
MAIN(0x00f1, 0xee, ROUGH)	/* latin small letter n with tilde */
MAIN(0x00f6, 0xef, EXACT)	/* latin small letter o with diaeresis */
MAIN(0x00f7, 0xfd, EXACT)	/* division sign */
MAIN(0x00fc, 0xf5, EXACT)	/* latin small letter u with diaeresis */
MAIN(0x02e3, 0xeb, EXACT)	/* modifier letter small x */
ALSO(0x0391, 0x41, EXACT)	/* greek capital letter alpha */
ALSO(0x0392, 0x42, EXACT)	/* greek capital letter beta */
ALSO(0x0395, 0x45, EXACT)	/* greek capital letter epsilon */
ALSO(0x0396, 0x5a, EXACT)	/* greek capital letter zeta */
ALSO(0x0397, 0x48, EXACT)	/* greek capital letter eta */
ALSO(0x0398, 0xf2, ROUGH)	/* greek capital letter theta */
ALSO(0x0399, 0x49, EXACT)	/* greek capital letter iota */
ALSO(0x039a, 0x4b, EXACT)	/* greek capital letter kappa */
ALSO(0x039c, 0x4d, EXACT)	/* greek capital letter mu */
ALSO(0x039d, 0x4e, EXACT)	/* greek capital letter nu */
ALSO(0x039f, 0x4f, EXACT)	/* greek capital letter omicron */
ALSO(0x03a1, 0x50, EXACT)	/* greek capital letter rho */
MAIN(0x03a3, 0xf6, EXACT)	/* greek capital letter sigma */
ALSO(0x03a4, 0x54, EXACT)	/* greek capital letter tau */
ALSO(0x03a5, 0x59, EXACT)	/* greek capital letter upsilon */
ALSO(0x03a7, 0x58, EXACT)	/* greek capital letter chi */
MAIN(0x03a9, 0xf4, EXACT)	/* greek capital letter omega */
MAIN(0x03b1, 0xe0, EXACT)	/* greek small letter alpha */
MAIN(0x03b2, 0xe2, EXACT)	/* greek small letter beta */
MAIN(0x03b5, 0xe3, EXACT)	/* greek small letter epsilon */
ALSO(0x03b7, 0x6e, ROUGH)	/* greek small letter eta */
MAIN(0x03b8, 0xf2, EXACT)	/* greek small letter theta */
ALSO(0x03ba, 0x6b, ROUGH)	/* greek small letter kappa */
ALSO(0x03bc, 0xe4, EXACT)	/* greek small letter mu */
ALSO(0x03bd, 0x76, ROUGH)	/* greek small letter nu */
ALSO(0x03bf, 0x6f, EXACT)	/* greek small letter omicron */
MAIN(0x03c0, 0xf7, EXACT)	/* greek small letter pi */
MAIN(0x03c1, 0xe6, EXACT)	/* greek small letter rho */
MAIN(0x03c3, 0xe5, EXACT)	/* greek small letter sigma */
ALSO(0x03c5, 0x75, ROUGH)	/* greek small letter upsilon */
ALSO(0x03c7, 0x78, ROUGH)	/* greek small letter chi */
ALSO(0x03f4, 0xf2, ROUGH)	/* greek capital theta symbol */
ALSO(0x0405, 0x53, EXACT)	/* cyrillic capital letter dze */
ALSO(0x0406, 0x49, EXACT)	/* cyrillic capital letter byelorussian-ukrainian i */
ALSO(0x0408, 0x4a, EXACT)	/* cyrillic capital letter je */
ALSO(0x0410, 0x41, EXACT)	/* cyrillic capital letter a */
ALSO(0x0412, 0x42, EXACT)	/* cyrillic capital letter ve */
ALSO(0x0415, 0x45, EXACT)	/* cyrillic capital letter ie */
ALSO(0x0417, 0x33, ROUGH)	/* cyrillic capital letter ze */
ALSO(0x041a, 0x4b, EXACT)	/* cyrillic capital letter ka */
ALSO(0x041c, 0x4d, EXACT)	/* cyrillic capital letter em */
ALSO(0x041d, 0x48, EXACT)	/* cyrillic capital letter en */
ALSO(0x041e, 0x4f, EXACT)	/* cyrillic capital letter o */
ALSO(0x0420, 0x50, EXACT)	/* cyrillic capital letter er */
ALSO(0x0421, 0x43, EXACT)	/* cyrillic capital letter es */
ALSO(0x0422, 0x54, EXACT)	/* cyrillic capital letter te */
ALSO(0x0423, 0x59, ROUGH)	/* cyrillic capital letter u */
ALSO(0x0425, 0x58, EXACT)	/* cyrillic capital letter ha */
ALSO(0x042c, 0x62, ROUGH)	/* cyrillic capital letter soft sign */
ALSO(0x0430, 0x61, EXACT)	/* cyrillic small letter a */
ALSO(0x0435, 0x65, EXACT)	/* cyrillic small letter ie */
ALSO(0x043a, 0x6b, ROUGH)	/* cyrillic small letter ka */
ALSO(0x043e, 0x6f, EXACT)	/* cyrillic small letter o */
ALSO(0x043f, 0xf7, ROUGH)	/* cyrillic small letter pe */
ALSO(0x0440, 0x70, EXACT)	/* cyrillic small letter er */
ALSO(0x0441, 0x63, EXACT)	/* cyrillic small letter es */
ALSO(0x0443, 0x79, EXACT)	/* cyrillic small letter u */
ALSO(0x0445, 0x78, EXACT)	/* cyrillic small letter ha */
ALSO(0x044c, 0x62, ROUGH)	/* cyrillic small letter soft sign */
ALSO(0x0455, 0x73, EXACT)	/* cyrillic small letter dze */
ALSO(0x0456, 0x69, EXACT)	/* cyrillic small letter byelorussian-ukrainian i */
ALSO(0x0458, 0x6a, EXACT)	/* cyrillic small letter je */
ALSO(0x04ae, 0x59, EXACT)	/* cyrillic capital letter straight u */
ALSO(0x04bb, 0x68, EXACT)	/* cyrillic small letter shha */
ALSO(0x05d9, 0x27, ROUGH)	/* hebrew letter yod */
ALSO(0x05db, 0xba, ROUGH)	/* hebrew letter kaf */
ALSO(0x05dd, 0xdb, ROUGH)	/* hebrew letter final mem */
ALSO(0x05df, 0x7c, ROUGH)	/* hebrew letter final nun */
ALSO(0x05e1, 0x6f, ROUGH)	/* hebrew letter samekh */
ALSO(0x2010, 0x2d, EXACT)	/* hyphen */
ALSO(0x2011, 0x2d, EXACT)	/* non-breaking hyphen */
ALSO(0x2012, 0x2d, EXACT)	/* figure dash */
ALSO(0x2013, 0x2d, EXACT)	/* en dash */
ALSO(0x2019, 0x27, EXACT)	/* right single quotation mark */
ALSO(0x2126, 0xf4, EXACT)	/* ohm sign */
ALSO(0x212a, 0x4b, EXACT)	/* kelvin sign */
MAIN(0x2190, 0x7f, EXACT)	/* leftwards arrow */
MAIN(0x2192, 0x7e, EXACT)	/* rightwards arrow */
ALSO(0x2211, 0xf6, EXACT)	/* n-ary summation */
ALSO(0x2212, 0x2d, EXACT)	/* minus sign */
MAIN(0x221a, 0xe8, EXACT)	/* square root */
MAIN(0x221e, 0xf3, EXACT)	/* infinity */
MAIN(0x2588, 0xff, EXACT)	/* full block */
ALSO(0x2c60, 0xed, EXACT)	/* latin capital letter l with double bar */
ALSO(0x3000, 0x20, EXACT)	/* ideographic space */
ALSO(0x3001, 0xa4, EXACT)	/* ideographic comma */
ALSO(0x3002, 0xa1, EXACT)	/* ideographic full stop */
ALSO(0x300c, 0xa2, EXACT)	/* left corner bracket */
ALSO(0x300d, 0xa3, EXACT)	/* right corner bracket */
ALSO(0x3099, 0xde, EXACT)	/* combining katakana-hiragana voiced sound mark */
ALSO(0x309a, 0xdf, EXACT)	/* combining katakana-hiragana semi-voiced sound mark */
ALSO(0x309b, 0xde, EXACT)	/* katakana-hiragana voiced sound mark */
ALSO(0x309c, 0xdf, EXACT)	/* katakana-hiragana semi-voiced sound mark */
ALSO(0x30a1, 0xa7, EXACT)	/* katakana letter small a */
ALSO(0x30a2, 0xb1, EXACT)	/* katakana letter a */
ALSO(0x30a3, 0xa8, EXACT)	/* katakana letter small i */
ALSO(0x30a4, 0xb2, EXACT)	/* katakana letter i */
ALSO(0x30a5, 0xa9, EXACT)	/* katakana letter small u */
ALSO(0x30a6, 0xb3, EXACT)	/* katakana letter u */
ALSO(0x30a7, 0xaa, EXACT)	/* katakana letter small e */
ALSO(0x30a8, 0xb4, EXACT)	/* katakana letter e */
ALSO(0x30a9, 0xab, EXACT)	/* katakana letter small o */
ALSO(0x30aa, 0xb5, EXACT)	/* katakana letter o */
ALSO(0x30ab, 0xb6, EXACT)	/* katakana letter ka */
ALSO(0x30ad, 0xb7, EXACT)	/* katakana letter ki */
ALSO(0x30af, 0xb8, EXACT)	/* katakana letter ku */
ALSO(0x30b1, 0xb9, EXACT)	/* katakana letter ke */
ALSO(0x30b3, 0xba, EXACT)	/* katakana letter ko */
ALSO(0x30b5, 0xbb, EXACT)	/* katakana letter sa */
ALSO(0x30b7, 0xbc, EXACT)	/* katakana letter si */
ALSO(0x30b9, 0xbd, EXACT)	/* katakana letter su */
ALSO(0x30bb, 0xbe, EXACT)	/* katakana letter se */
ALSO(0x30bd, 0xbf, EXACT)	/* katakana letter so */
ALSO(0x30bf, 0xc0, EXACT)	/* katakana letter ta */
ALSO(0x30c1, 0xc1, EXACT)	/* katakana letter ti */
ALSO(0x30c3, 0xaf, EXACT)	/* katakana letter small tu */
ALSO(0x30c4, 0xc2, EXACT)	/* katakana letter tu */
ALSO(0x30c6, 0xc3, EXACT)	/* katakana letter te */
ALSO(0x30c8, 0xc4, EXACT)	/* katakana letter to */
ALSO(0x30ca, 0xc5, EXACT)	/* katakana letter na */
ALSO(0x30cb, 0xc6, EXACT)	/* katakana letter ni */
ALSO(0x30cc, 0xc7, EXACT)	/* katakana letter nu */
ALSO(0x30cd, 0xc8, EXACT)	/* katakana letter ne */
ALSO(0x30ce, 0xc9, EXACT)	/* katakana letter no */
ALSO(0x30cf, 0xca, EXACT)	/* katakana letter ha */
ALSO(0x30d2, 0xcb, EXACT)	/* katakana letter hi */
ALSO(0x30d5, 0xcc, EXACT)	/* katakana letter hu */
ALSO(0x30d8, 0xcd, EXACT)	/* katakana letter he */
ALSO(0x30db, 0xce, EXACT)	/* katakana letter ho */
ALSO(0x30de, 0xcf, EXACT)	/* katakana letter ma */
ALSO(0x30df, 0xd0, EXACT)	/* katakana letter mi */
ALSO(0x30e0, 0xd1, EXACT)	/* katakana letter mu */
ALSO(0x30e1, 0xd2, EXACT)	/* katakana letter me */
ALSO(0x30e2, 0xd3, EXACT)	/* katakana letter mo */
ALSO(0x30e3, 0xac, EXACT)	/* katakana letter small ya */
ALSO(0x30e4, 0xd4, EXACT)	/* katakana letter ya */
ALSO(0x30e5, 0xad, EXACT)	/* katakana letter small yu */
ALSO(0x30e6, 0xd5, EXACT)	/* katakana letter yu */
ALSO(0x30e7, 0xae, EXACT)	/* katakana letter small yo */
ALSO(0x30e8, 0xd6, EXACT)	/* katakana letter yo */
ALSO(0x30e9, 0xd7, EXACT)	/* katakana letter ra */
ALSO(0x30ea, 0xd8, EXACT)	/* katakana letter ri */
ALSO(0x30eb, 0xd9, EXACT)	/* katakana letter ru */
ALSO(0x30ec, 0xda, EXACT)	/* katakana letter re */
ALSO(0x30ed, 0xdb, EXACT)	/* katakana letter ro */
ALSO(0x30ef, 0xdc, EXACT)	/* katakana letter wa */
ALSO(0x30f2, 0xa6, EXACT)	/* katakana letter wo */
ALSO(0x30f3, 0xdd, EXACT)	/* katakana letter n */
ALSO(0x30fb, 0xa5, EXACT)	/* katakana middle dot */
ALSO(0x30fc, 0xb0, EXACT)	/* katakana-hiragana prolonged sound mark */
MAIN(0x4e07, 0xfb, EXACT)	/* cjk unified ideograph-4e07 */
MAIN(0x5186, 0xfc, EXACT)	/* cjk unified ideograph-5186 */
MAIN(0x5343, 0xfa, EXACT)	/* cjk unified ideograph-5343 */
MAIN(0xff61, 0xa1, EXACT)	/* halfwidth ideographic full stop */
MAIN(0xff62, 0xa2, EXACT)	/* halfwidth left corner bracket */
MAIN(0xff63, 0xa3, EXACT)	/* halfwidth right corner bracket */
MAIN(0xff64, 0xa4, EXACT)	/* halfwidth ideographic comma */
MAIN(0xff65, 0xa5, EXACT)	/* halfwidth katakana middle dot */
MAIN(0xff66, 0xa6, EXACT)	/* halfwidth katakana letter wo */
MAIN(0xff67, 0xa7, EXACT)	/* halfwidth katakana letter small a */
MAIN(0xff68, 0xa8, EXACT)	/* halfwidth katakana letter small i */
MAIN(0xff69, 0xa9, EXACT)	/* halfwidth katakana letter small u */
MAIN(0xff6a, 0xaa, EXACT)	/* halfwidth katakana letter small e */
MAIN(0xff6b, 0xab, EXACT)	/* halfwidth katakana letter small o */
MAIN(0xff6c, 0xac, EXACT)	/* halfwidth katakana letter small ya */
MAIN(0xff6d, 0xad, EXACT)	/* halfwidth katakana letter small yu */
MAIN(0xff6e, 0xae, EXACT)	/* halfwidth katakana letter small yo */
MAIN(0xff6f, 0xaf, EXACT)	/* halfwidth katakana letter small tu */
MAIN(0xff70, 0xb0, EXACT)	/* halfwidth katakana-hiragana prolonged sound mark */
MAIN(0xff71, 0xb1, EXACT)	/* halfwidth katakana letter a */
MAIN(0xff72, 0xb2, EXACT)	/* halfwidth katakana letter i */
MAIN(0xff73, 0xb3, EXACT)	/* halfwidth katakana letter u */
MAIN(0xff74, 0xb4, EXACT)	/* halfwidth katakana letter e */
MAIN(0xff75, 0xb5, EXACT)	/* halfwidth katakana letter o */
MAIN(0xff76, 0xb6, EXACT)	/* halfwidth katakana letter ka */
MAIN(0xff77, 0xb7, EXACT)	/* halfwidth katakana letter ki */
MAIN(0xff78, 0xb8, EXACT)	/* halfwidth katakana letter ku */
MAIN(0xff79, 0xb9, EXACT)	/* halfwidth katakana letter ke */
MAIN(0xff7a, 0xba, EXACT)	/* halfwidth katakana letter ko */
MAIN(0xff7b, 0xbb, EXACT)	/* halfwidth katakana letter sa */
MAIN(0xff7c, 0xbc, EXACT)	/* halfwidth katakana letter si */
MAIN(0xff7d, 0xbd, EXACT)	/* halfwidth katakana letter su */
MAIN(0xff7e, 0xbe, EXACT)	/* halfwidth katakana letter se */
MAIN(0xff7f, 0xbf, EXACT)	/* halfwidth katakana letter so */
MAIN(0xff80, 0xc0, EXACT)	/* halfwidth katakana letter ta */
MAIN(0xff81, 0xc1, EXACT)	/* halfwidth katakana letter ti */
MAIN(0xff82, 0xc2, EXACT)	/* halfwidth katakana letter tu */
MAIN(0xff83, 0xc3, EXACT)	/* halfwidth katakana letter te */
MAIN(0xff84, 0xc4, EXACT)	/* halfwidth katakana letter to */
MAIN(0xff85, 0xc5, EXACT)	/* halfwidth katakana letter na */
MAIN(0xff86, 0xc6, EXACT)	/* halfwidth katakana letter ni */
MAIN(0xff87, 0xc7, EXACT)	/* halfwidth katakana letter nu */
MAIN(0xff88, 0xc8, EXACT)	/* halfwidth katakana letter ne */
MAIN(0xff89, 0xc9, EXACT)	/* halfwidth katakana letter no */
MAIN(0xff8a, 0xca, EXACT)	/* halfwidth katakana letter ha */
MAIN(0xff8b, 0xcb, EXACT)	/* halfwidth katakana letter hi */
MAIN(0xff8c, 0xcc, EXACT)	/* halfwidth katakana letter hu */
MAIN(0xff8d, 0xcd, EXACT)	/* halfwidth katakana letter he */
MAIN(0xff8e, 0xce, EXACT)	/* halfwidth katakana letter ho */
MAIN(0xff8f, 0xcf, EXACT)	/* halfwidth katakana letter ma */
MAIN(0xff90, 0xd0, EXACT)	/* halfwidth katakana letter mi */
MAIN(0xff91, 0xd1, EXACT)	/* halfwidth katakana letter mu */
MAIN(0xff92, 0xd2, EXACT)	/* halfwidth katakana letter me */
MAIN(0xff93, 0xd3, EXACT)	/* halfwidth katakana letter mo */
MAIN(0xff94, 0xd4, EXACT)	/* halfwidth katakana letter ya */
MAIN(0xff95, 0xd5, EXACT)	/* halfwidth katakana letter yu */
MAIN(0xff96, 0xd6, EXACT)	/* halfwidth katakana letter yo */
MAIN(0xff97, 0xd7, EXACT)	/* halfwidth katakana letter ra */
MAIN(0xff98, 0xd8, EXACT)	/* halfwidth katakana letter ri */
MAIN(0xff99, 0xd9, EXACT)	/* halfwidth katakana letter ru */
MAIN(0xff9a, 0xda, EXACT)	/* halfwidth katakana letter re */
MAIN(0xff9b, 0xdb, EXACT)	/* halfwidth katakana letter ro */
MAIN(0xff9c, 0xdc, EXACT)	/* halfwidth katakana letter wa */
MAIN(0xff9d, 0xdd, EXACT)	/* halfwidth katakana letter n */
MAIN(0xff9e, 0xde, EXACT)	/* halfwidth katakana voiced sound mark */
ALSO(0xff9f, 0xdf, EXACT)	/* halfwidth katakana semi-voiced sound mark */
ALSO(0xffe5, 0x5c, EXACT)	/* fullwidth yen sign */
