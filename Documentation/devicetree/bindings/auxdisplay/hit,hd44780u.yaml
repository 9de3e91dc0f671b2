# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character displays on GPIO lines, I2C or SPI

maintainers:
  - The gpiolcd maintainers <maintainers@users.noreply.gpiolcd.example>

description: |
  A character LCD or OLED. Its node goes in one of three places:
  - at the root, with the GPIOs of its 4-bit or 8-bit bus, which may be an
    expander's. Any node of the hit,hd44780 binding is valid here too;
  - under an I2C bus, for a panel behind a backpack (an expander board on its
    back) or for a controller that has I2C itself. If the bus has a
    clock-frequency, one write carries many instructions, which is faster;
  - under an SPI bus, for a panel behind a backpack.

  An alias lcdN, with N up to 31, fixes the display's number.

properties:
  compatible:
    enum:
      # Any panel with that controller
      - hit,hd44780
      - hit,hd44780u
      - i-core,aip31068
      - samsung,ks0066u
      - samsung,ks0073
      - sitronix,st7032
      - sitronix,st7036
      - sitronix,st7066u
      - solomon,ssd1311
      - sunplus,splc780d
      - winstar,ws0010
      - wisechip,us2066
      # Modules, which need no size
      - newhaven,nhd-0108cz-fl-gbw
      - newhaven,nhd-0116gz-fso-fbw
      - newhaven,nhd-0116gz-fspg-fbw
      - newhaven,nhd-0216aw
      - newhaven,nhd-0216mw
      - newhaven,nhd-0216sz-nsw-bbw-3v
      - newhaven,nhd-0220gz-fsw-gbw-l

  reg:
    maxItems: 1

  backpack:
    description: |
      The board between the bus and the panel. The last two are for SPI. An
      AiP31068, ST7032 or US2066 has none, nor has an ST7036 unless this is given.
      The table gives the bit of the chip's port for each signal. These maps are
      from libraries, not from the boards' makers. Keys become an input device.

      name          chip      RS  R/W  E     DB4-7  backlight         keys
      pcf8574       PCF8574   0   1    2     4-7    3
      mjkdz         PCF8574   6   5    4     0-3    7, active low
      lcdxio        PCF8574   4   5    6     0-3    7, active low
      joy-it        PCF8574   4   5    7     0-3    none
      pcf8574-40x4  PCF8574   0   none 2, 1  4-7    3
      adafruit      MCP23008  1   none 2     3-6    7
      plate         MCP23017  15  14   13    12-9   6-8, active low   0-4
      sainsmart     MCP23017  15  14   13    12-9   5, active low     0-4
      adafruit-spi  74HC595   1   none 2     6-3    7
      piface        MCP23S17  14  13   12    8-11   15                0-7
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, mjkdz, lcdxio, joy-it, pcf8574-40x4, adafruit, plate,
           sainsmart, adafruit-spi, piface]
    default: pcf8574

  spi-max-frequency:
    description: No more than 10 MHz is used.

  rs-pin:
    description: The port bit of RS, if it differs from the backpack's map.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  rw-pin:
    description: The port bit of R/W, if it differs from the backpack's map.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  enable-pins:
    description: The port bits of E, and of the second E of a 40x4.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  data-pins:
    description: The port bits of DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  backlight-pin:
    description: The port bit of the backlight, or of its red, green and blue.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 3
    items:
      maximum: 15

  rw-grounded:
    description: The backpack has no port bit for R/W.
    type: boolean

  no-backlight:
    description: The backpack has no port bit for the backlight.
    type: boolean

  backlight-active-low:
    description: The backlight is on while its port bit is low.
    type: boolean

  led-address:
    description:
      The address of the LED chip that drives the backlight, on the same I2C bus.
      That chip needs no node of its own.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  led-chip:
    description:
      The kind of LED chip. By default it is an sgm31323 at 0x30, an sn3193 at
      0x6b, a dfr0464 at 0x2d, and a pca9633 at any other address.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pca9633, sgm31323, sn3193, dfr0464]

  must-answer:
    description:
      Fail the probe if the display or its LED chip does not answer. Without this,
      the driver keeps trying, so that the display can be plugged in later.
    type: boolean

  display-number:
    description: The N of /dev/lcdN. It overrides an alias.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31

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
    description: R/W, unless it is grounded. It stays low without read-back.
    maxItems: 1

  read-back:
    description:
      The driver may raise R/W to read from the panel. Give this only if that is
      electrically safe. The panel then drives the data lines at its own supply
      voltage, and 5 V destroys a 3.3 V GPIO.
    type: boolean

  display-width-chars:
    description: The number of characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The offset of rows 3 and 4 in the two lines of display memory; by default,
      the number of characters in a row. No row is longer than this.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  split-row:
    description: The panel has one row, whose right half starts at address 0x40.
    type: boolean

  character-rom:
    description:
      The character set that the controller was made with. "ascii" stands for an
      unknown one. The default is "st703x" for an ST7032 or ST7036, "ks0073" for
      a KS0073 or US2066, and "a00" for the others. On a WS0010, "cyrillic"
      selects the Russian table; on a US2066, the last two select ROM B and C.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st0b, cyrillic, ascii, st703x, ks0073, us2066-b, us2066-c]

  glyph-slots:
    description:
      How many custom characters the controller can hold. Some displays with an
      ST7032 or ST7036 have room for 6 or 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  instruction-time-us:
    description:
      The longest that an instruction or a character takes. The default is 65 on
      an AiP31068, 56 on a US2066 and 40 on an ST7032 or ST7036. For the others it
      is 100, but 90 behind a backpack unless the controller is an SPLC780D.
    minimum: 1
    maximum: 10000
    default: 100

  clear-time-us:
    description:
      The longest that Clear or Home takes. By default 6200 on a WS0010, 3000 on a
      US2066, and 2300 on an AiP31068, ST7032 or ST7036.
    minimum: 1
    maximum: 100000
    default: 4100

  vdd-supply:
    description: The panel's power. Its voltage also sets the contrast scale.

  vdd-microvolt:
    description:
      The panel's voltage, where no vdd-supply gives it. An ST7032, ST7036 or
      US2066 is taken to have 3.3 V. The voltage booster of an ST7032 or ST7036
      is switched on at up to 3.5 V, and the regulator of a US2066 above 3.6 V.
    minimum: 1
    maximum: 6000000

  pwms:
    description:
      The PWM for contrast drives V0 through a low-pass filter. The one for the
      backlight dims it, with or without the pins that switch it.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [contrast, backlight]

  io-channels:
    description: A DAC that drives V0, and a thermometer at the panel.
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
    description: Switches the backlight; or its red, green and blue.
    oneOf:
      - maxItems: 1
      - minItems: 3
        maxItems: 3

  backlight:
    description:
      Another driver's backlight, instead of backlight-gpios, an LED chip or a PWM.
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
    description: Do not show the message of a kernel panic.
    type: boolean

required:
  - compatible

dependencies:
  pwms: [ pwm-names ]
  led-chip: [ led-address ]
  io-channels: [ io-channel-names ]

patternProperties:
  "^key-(up|down|left|right|select|esc)-gpios$":
    description:
      A button, which is active while it is pressed. One to ground needs the flags
      GPIO_ACTIVE_LOW and GPIO_PULL_UP.
    maxItems: 1

allOf:
  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
    else:
      properties:
        compatible:
          not:
            contains:
              enum:
                - i-core,aip31068
                - newhaven,nhd-0216aw
                - newhaven,nhd-0216mw
                - sitronix,st7032
                - solomon,ssd1311
                - wisechip,us2066
        backpack: false
        led-address: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
      dependencies:
        read-back: [ rw-gpios ]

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
        led-address: false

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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;
        clock-frequency = <100000>;

        display@20 {
            compatible = "hit,hd44780u";
            reg = <0x20>;
            backpack = "adafruit";
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
