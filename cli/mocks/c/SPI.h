/* Stands in for Arduino's SPI library. Replies are zeros. */
#pragma once
#include "Arduino.h"

enum { SPI_MODE0, SPI_MODE1, SPI_MODE2, SPI_MODE3 };

struct SPISettings {
    template <class... Any> SPISettings(Any...) {}
};

struct SPIClass {
    template <class... Any> explicit SPIClass(Any...) {}
    template <class... Any> void begin(Any...) {}
    void end() {}
    void beginTransaction(SPISettings) {}
    void endTransaction() {}
    void write(uint8_t word) { inkgen_write(&word, 1); }
    void writeBytes(const uint8_t *bytes, size_t length) { inkgen_write(bytes, length); }
    uint8_t transfer(uint8_t word) { return write(word), 0; }
    void transfer(void *bytes, size_t length) { inkgen_write(bytes, length), memset(bytes, 0, length); }
};
inline SPIClass SPI;
