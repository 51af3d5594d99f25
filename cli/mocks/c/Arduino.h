/* Stands in for Arduino's core. */
#pragma once
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "inkgen_bus.h"
#include "pgmspace.h"

typedef uint8_t byte;
typedef bool boolean;
enum { LOW, HIGH };
enum { INPUT, OUTPUT, INPUT_PULLUP, INPUT_PULLDOWN };
enum { LSBFIRST, MSBFIRST };
enum { BIN = 2, DEC = 10, HEX = 16 };
enum { SS = 100, MOSI, MISO, SCK, LED_BUILTIN, A0, A1, A2, A3, A4, A5 };
#define F(text) (text)

static inline void pinMode(int pin, int mode) { if (mode == INPUT_PULLUP) inkgen_pull_up(pin); }
static inline void digitalWrite(int pin, int high) { inkgen_set_pin(pin, high); }
static inline int digitalRead(int pin) { return inkgen_read_pin(pin); }
static inline void delay(uint32_t length) { inkgen_sleep(1000ULL * length); }
static inline void delayMicroseconds(uint32_t length) { inkgen_sleep(length); }
static inline unsigned long micros(void) { return inkgen_micros(); }
static inline unsigned long millis(void) { return inkgen_micros() / 1000; }
static inline void yield(void) {}

#ifdef __cplusplus
#include <algorithm>
using std::max;
using std::min;

struct HardwareSerial {
    template <class... Any> void begin(Any...) {}
    template <class... Any> void print(Any...) {}
    template <class... Any> void println(Any...) {}
    template <class... Any> void printf(Any...) {}
    void flush() {}
    explicit operator bool() const { return true; }
};
inline HardwareSerial Serial;
#endif
