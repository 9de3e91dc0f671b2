# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character displays on GPIO lines

maintainers:
  - The gpiolcd maintainers <maintainers@users.noreply.gpiolcd.example>

description:
  A character LCD or OLED with a 4-bit or 8-bit parallel bus, whose lines are
  GPIOs of the processor or of an expander. Any node of the hit,hd44780 binding
  is valid here too. An alias lcdN, with N up to 31, fixes the display's number.

properties:
  compatible:
    enum:
      # Any glass on that controller
      - hit,hd44780
      - hit,hd44780u
      - samsung,ks0066u
      - sitronix,st7066u
      - sunplus,splc780d
      - winstar,ws0010
      # Modules, which need no size
      - newhaven,nhd-0108cz-fl-gbw
      - newhaven,nhd-0116gz-fso-fbw
      - newhaven,nhd-0116gz-fspg-fbw
      - newhaven,nhd-0216sz-nsw-bbw-3v
      - newhaven,nhd-0220gz-fsw-gbw-l

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of the second controller, which has rows 3 and 4

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: Held low, unless read-back is given.
    maxItems: 1

  read-back:
    description:
      Raising R/W is electrically safe. The panel then drives the data lines at
      its own supply voltage, and 5 V destroys a 3.3 V GPIO.
    type: boolean

  display-width-chars:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How far into the controller's lines rows 3 and 4 start; by default, the
      width of the glass. No row is longer than this.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  split-row:
    description: The glass has one row, whose right half starts at address 0x40.
    type: boolean

  character-rom:
    description: The character set that the controller was made with.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st0b, cyrillic]
    default: a00

  instruction-time-us:
    description: The longest that an instruction or a character takes.
    minimum: 1
    maximum: 10000
    default: 100

  clear-time-us:
    description: The longest that Clear or Home takes; 6200 by default on a WS0010.
    minimum: 1
    maximum: 100000
    default: 4100

  vdd-supply:
    description: The panel's power. Its voltage also sets the contrast scale.

  pwms:
    description: Drives V0 through a low-pass filter.
    maxItems: 1

  pwm-names:
    const: contrast

  io-channels:
    description: A DAC that drives V0, and a thermometer at the glass.
    minItems: 1
    maxItems: 2

  io-channel-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [contrast, temperature]

  contrast-supply:
    description: A regulator that drives V0.

  contrast-max-microvolt:
    description: V0 when the PWM is always high, or the DAC at the end of its range.
    default: 3300000

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    description: A dimmable backlight, instead of backlight-gpios.
    $ref: /schemas/types.yaml#/definitions/phandle

  boot-text:
    description: Shown until the first write. By default, the kernel's name and release.
    $ref: /schemas/types.yaml#/definitions/string

  halt-text:
    description: Shown at halt and power-off. If empty, the last text stays.
    $ref: /schemas/types.yaml#/definitions/string
    default: Halted

  reboot-text:
    description: Shown at reboot. If empty, the last text stays.
    $ref: /schemas/types.yaml#/definitions/string
    default: Reboot

  no-panic-text:
    description: The glass is left alone when the system crashes.
    type: boolean

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  read-back: [ rw-gpios ]
  pwms: [ pwm-names ]
  io-channels: [ io-channel-names ]

allOf:
  - if:
      properties:
        compatible:
          not:
            contains:
              pattern: "^newhaven,"
    then:
      required:
        - display-width-chars
        - display-height-chars

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: false

examples:
  - |
    display {
        compatible = "newhaven,nhd-0216sz-nsw-bbw-3v";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        rw-gpios = <&gpio 16 0>;
        enable-gpios = <&gpio 21 0>;
        read-back;
        pwms = <&pwm 0 50000 0>;
        pwm-names = "contrast";
        boot-text = "Starting";
    };
