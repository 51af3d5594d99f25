/* Logs what a demo does on its pins and SPI, in the lines that `record/log.rs` reads. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
void inkgen_set_pin(int pin, int high);
/* A pin that was driven goes high, as a reset line that is let go does. */
void inkgen_pull_up(int pin);
/* Any pin that is read and was never driven is BUSY, which is raised for one look after each command or reset. */
int inkgen_read_pin(int pin);
void inkgen_write(const void *bytes, size_t length);
void inkgen_sleep(uint64_t micros);
/* Gives the virtual time. That takes a moment, so that a loop on the clock ends. */
uint64_t inkgen_micros(void);
#ifdef __cplusplus
}
#endif
