/* Stands in for Arduino's SPI library. Replies are zeros. */
#pragma once
#include "Arduino.h"

enum { SPI_MODE0, SPI_MODE1, SPI_MODE2, SPI_MODE3 };

struct SPISettings {
    bool is_lowest_bit_first = false;
    SPISettings() {}
    SPISettings(uint32_t, int bit_order, int) : is_lowest_bit_first(bit_order == LSBFIRST) {}
};

struct SPIClass {
    template <class... Any> explicit SPIClass(Any...) {}
    template <class... Any> void begin(Any...) {}
    void end() {}
    void beginTransaction(SPISettings given) { settings = given; }
    void setBitOrder(int bit_order) { settings = SPISettings(0, bit_order, 0); }
    void endTransaction() {}
    void write(uint8_t word) { writeBytes(&word, 1); }
    uint8_t transfer(uint8_t word) { return write(word), 0; }
    void transfer(void *bytes, size_t length) { writeBytes((uint8_t *)bytes, length), memset(bytes, 0, length); }

    // The chip takes the first bit on the wire for the highest.
    void writeBytes(const uint8_t *bytes, size_t length) {
        if (!settings.is_lowest_bit_first) return inkgen_write(bytes, length);
        for (size_t index = 0; index < length; index++) {
            uint8_t word = 0;
            for (int bit = 0; bit < 8; bit++) word = word << 1 | (bytes[index] >> bit & 1);
            inkgen_write(&word, 1);
        }
    }

    SPISettings settings;
};
inline SPIClass SPI;
