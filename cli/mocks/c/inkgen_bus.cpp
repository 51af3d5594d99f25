#include "inkgen_bus.h"

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>

namespace {
const int MOST_IDLE_LOOKS = 1000;
const uint64_t LONGEST_RUN_MICROS = 24ULL * 60 * 60 * 1000000;

struct Bus {
    FILE *log = std::fopen(std::getenv("INKGEN_LOG"), "w");
    bool busy_level = std::strcmp(std::getenv("INKGEN_BUSY"), "high") == 0;
    bool has_work = false, is_raised = false;
    int idle_looks = 0;
    uint64_t now = 0;
    std::map<int, int> outputs;
};

// A demo's constructors may drive pins before `main`, and its destructors after it.
Bus &bus() {
    static Bus *only = new Bus;
    return *only;
}

void stop(const char *cause) {
    std::fprintf(bus().log, "%s\n", cause);
    std::fflush(bus().log);
    std::_Exit(0);
}
} // namespace

void inkgen_set_pin(int pin, int high) {
    bus().has_work = true;
    bus().outputs[pin] = high != 0;
    std::fprintf(bus().log, "pin %d %d\n", pin, high != 0);
}

void inkgen_pull_up(int pin) {
    if (bus().outputs.count(pin)) inkgen_set_pin(pin, 1);
}

int inkgen_read_pin(int pin) {
    if (bus().outputs.count(pin)) return bus().outputs[pin];
    bus().is_raised = bus().has_work && !bus().is_raised;
    bus().has_work = false;
    std::fputs(bus().is_raised ? "busy\n" : "idle\n", bus().log);
    if (!bus().is_raised && ++bus().idle_looks > MOST_IDLE_LOOKS) stop("stuck");
    return bus().is_raised == bus().busy_level;
}

void inkgen_write(const void *bytes, size_t length) {
    bus().has_work = true;
    bus().idle_looks = 0;
    std::fputs("write ", bus().log);
    for (size_t index = 0; index < length; index++) {
        std::fprintf(bus().log, "%02x", static_cast<const uint8_t *>(bytes)[index]);
    }
    std::fputs("\n", bus().log);
}

void inkgen_sleep(uint64_t micros) {
    std::fprintf(bus().log, "sleep %llu\n", static_cast<unsigned long long>(micros));
    if ((bus().now += micros) > LONGEST_RUN_MICROS) stop("endless");
}

uint64_t inkgen_micros(void) {
    inkgen_sleep(1);
    return bus().now;
}
