/* Stands in for the hardware layer of Waveshare's C drivers. It has the same guard as their header, to hide that. */
#ifndef _DEV_CONFIG_H_
#define _DEV_CONFIG_H_
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "inkgen_bus.h"
#ifdef __cplusplus
#include "Arduino.h"
#endif
#if __has_include("Debug.h")
#include "Debug.h"
#endif

#define UBYTE uint8_t
#define UWORD uint16_t
#define UDOUBLE uint32_t
enum { EPD_CS_PIN = 8, EPD_RST_PIN = 17, EPD_PWR_PIN = 18, EPD_BUSY_PIN = 24, EPD_DC_PIN = 25 };

static inline void DEV_Digital_Write(UWORD pin, UBYTE high) { inkgen_set_pin(pin, high); }
static inline UBYTE DEV_Digital_Read(UWORD pin) { return (UBYTE)inkgen_read_pin(pin); }
static inline void DEV_SPI_WriteByte(UBYTE word) { inkgen_write(&word, 1); }
static inline void DEV_SPI_Write_nByte(const UBYTE *bytes, UDOUBLE length) { inkgen_write(bytes, length); }
static inline void DEV_Delay_ms(UDOUBLE length) { inkgen_sleep(1000ULL * length); }
static inline UBYTE DEV_Module_Init(void) { return 0; }
static inline void DEV_Module_Exit(void) {}
#endif
