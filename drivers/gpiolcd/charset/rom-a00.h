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
MAIN(0x0024, 0x24, EXACT)	/* dollar sign */
MAIN(0x0040, 0x40, EXACT)	/* commercial at */
MAIN(0x005b, 0x5b, EXACT)	/* left square bracket */
MAIN(0x005d, 0x5d, EXACT)	/* right square bracket */
MAIN(0x005e, 0x5e, EXACT)	/* circumflex accent */
MAIN(0x005f, 0x5f, EXACT)	/* low line */
MAIN(0x0060, 0x60, EXACT)	/* grave accent */
MAIN(0x007b, 0x7b, EXACT)	/* left curly bracket */
MAIN(0x007c, 0x7c, EXACT)	/* vertical line */
MAIN(0x007d, 0x7d, EXACT)	/* right curly bracket */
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
ALSO(0x0398, 0xf2, ROUGH)	/* greek capital letter theta */
MAIN(0x03a3, 0xf6, EXACT)	/* greek capital letter sigma */
MAIN(0x03a9, 0xf4, EXACT)	/* greek capital letter omega */
MAIN(0x03b1, 0xe0, EXACT)	/* greek small letter alpha */
MAIN(0x03b2, 0xe2, EXACT)	/* greek small letter beta */
MAIN(0x03b5, 0xe3, EXACT)	/* greek small letter epsilon */
MAIN(0x03b8, 0xf2, EXACT)	/* greek small letter theta */
ALSO(0x03bc, 0xe4, EXACT)	/* greek small letter mu */
MAIN(0x03c0, 0xf7, EXACT)	/* greek small letter pi */
MAIN(0x03c1, 0xe6, EXACT)	/* greek small letter rho */
MAIN(0x03c3, 0xe5, EXACT)	/* greek small letter sigma */
ALSO(0x03f4, 0xf2, ROUGH)	/* greek capital theta symbol */
ALSO(0x043f, 0xf7, ROUGH)	/* cyrillic small letter pe */
ALSO(0x05db, 0xba, ROUGH)	/* hebrew letter kaf */
ALSO(0x05dd, 0xdb, ROUGH)	/* hebrew letter final mem */
ALSO(0x05df, 0x7c, ROUGH)	/* hebrew letter final nun */
ALSO(0x2126, 0xf4, EXACT)	/* ohm sign */
MAIN(0x2190, 0x7f, EXACT)	/* leftwards arrow */
MAIN(0x2192, 0x7e, EXACT)	/* rightwards arrow */
ALSO(0x2211, 0xf6, EXACT)	/* n-ary summation */
MAIN(0x221a, 0xe8, EXACT)	/* square root */
MAIN(0x221e, 0xf3, EXACT)	/* infinity */
MAIN(0x2588, 0xff, EXACT)	/* full block */
ALSO(0x2c60, 0xed, EXACT)	/* latin capital letter l with double bar */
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
