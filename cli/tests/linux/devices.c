/*
 * Stand-ins for spidev, i2c-dev and the GPIO character device, loaded into the real binary with LD_PRELOAD.
 *
 * Each ioctl is decoded with the kernel's own headers, held to its documentation (spi/spidev.rst and
 * userspace-api/gpio/), and passed to the test as a line of words. The test answers "SIGNAL ERRNO NUMBER TEXT". A call
 * that the documentation rules out aborts. No path that names such a device reaches the kernel.
 *
 * umockdev cannot stand in here, as a request for a line must return a new file descriptor.
 *
 * Time is virtual: sleeping moves the monotonic clock and takes no time, so a busy machine changes nothing.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

enum { MOST_FILES = 1024, SPIDEV_BUFSIZ = 4096, NS_PER_S = 1000000000 };

enum kind { OTHER, SPI, CHIP, LINE, I2C };

struct device {
    enum kind kind;
    char path[64];
    uint32_t line;
    unsigned long address;
    bool is_output;
    /* A device keeps what its last user chose, so these start wrong. */
    uint8_t mode, bits;
    uint32_t hertz;
};

static struct device devices[MOST_FILES];
static _Atomic unsigned long long now_ns;

/* The last answer. */
static unsigned number;
static char text[GPIO_MAX_NAME_SIZE];

#define REQUIRE(rule) ((rule) ? (void)0 : broken(#rule))

static _Noreturn void broken(const char *rule) {
    fprintf(stderr, "stand-in device: this must hold: %s\n", rule);
    abort();
}

static bool is_zero(const void *bytes, size_t length) {
    for (size_t index = 0; index < length; index++) {
        if (((const unsigned char *)bytes)[index] != 0) return false;
    }
    return true;
}

static FILE *connection(void) {
    static FILE *stream;
    if (stream == NULL) {
        struct sockaddr_un address = {.sun_family = AF_UNIX};
        const char *path = getenv("STAND_IN_SOCKET");
        REQUIRE(path != NULL && strlen(path) < sizeof address.sun_path);
        strcpy(address.sun_path, path);
        int file = socket(AF_UNIX, SOCK_STREAM, 0);
        REQUIRE(file >= 0 && connect(file, (struct sockaddr *)&address, sizeof address) == 0);
        stream = fdopen(file, "r");
        REQUIRE(stream != NULL);
    }
    return stream;
}

/* Returns as a system call does. A signal in the answer arrives during the call. */
__attribute__((format(printf, 1, 2))) static int ask(const char *format, ...) {
    static char words[2 * SPIDEV_BUFSIZ + 128];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    dprintf(fileno(connection()), "%llu %s\n", now_ns, words);

    int error = 0, signal_number = 0;
    text[0] = '\0';
    REQUIRE(fgets(words, sizeof words, connection()) != NULL);
    REQUIRE(sscanf(words, "%d %d %u %31[^\n]", &signal_number, &error, &number, text) >= 3);
    if (signal_number != 0) {
        raise(signal_number);
        /* The handler's thread runs in real time. */
        syscall(SYS_clock_nanosleep, CLOCK_MONOTONIC, 0, &(struct timespec){.tv_nsec = NS_PER_S / 2}, NULL);
    }
    errno = error;
    return error == 0 ? 0 : -1;
}

static int new_file(struct device device) {
    int file = (int)syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDONLY | O_CLOEXEC);
    REQUIRE(file >= 0 && file < MOST_FILES);
    devices[file] = device;
    return file;
}

int open64(const char *path, int flags, ...) {
    enum kind kind = strstr(path, "spidev") ? SPI : strstr(path, "gpiochip") ? CHIP : strstr(path, "i2c-") ? I2C : OTHER;
    if (kind != OTHER) {
        struct device device = {.kind = kind, .mode = SPI_MODE_3, .bits = 16};
        snprintf(device.path, sizeof device.path, "%s", path);
        return ask("open %s", path) == 0 ? new_file(device) : -1;
    }
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = (flags & O_CREAT) ? va_arg(arguments, mode_t) : 0;
    va_end(arguments);
    return (int)syscall(SYS_openat, AT_FDCWD, path, flags | O_LARGEFILE, mode);
}

int close(int file) {
    if (file >= 0 && file < MOST_FILES) devices[file].kind = OTHER;
    return (int)syscall(SYS_close, file);
}

static int spi_message(const struct device *spi, const struct spi_ioc_transfer *transfers, size_t count) {
    static char hex[2 * SPIDEV_BUFSIZ + 1];
    size_t length = 0;
    REQUIRE(spi->mode == SPI_MODE_0 && spi->bits == 8);
    hex[0] = '\0';
    for (const struct spi_ioc_transfer *transfer = transfers; transfer < transfers + count; transfer++) {
        REQUIRE(transfer->tx_buf != 0 && transfer->rx_buf == 0);
        /* Each field after the length overrides the device's settings, or is reserved. */
        REQUIRE(is_zero(&transfer->speed_hz, sizeof *transfer - offsetof(struct spi_ioc_transfer, speed_hz)));
        REQUIRE(length + transfer->len <= SPIDEV_BUFSIZ);
        for (size_t index = 0; index < transfer->len; index++) {
            sprintf(hex + 2 * length++, "%02X", ((const unsigned char *)(uintptr_t)transfer->tx_buf)[index]);
        }
    }
    return ask("write %u %s", spi->hertz, hex) == 0 ? (int)length : -1;
}

static int spi_ioctl(struct device *spi, unsigned long request, const void *argument) {
    if (request == SPI_IOC_WR_MODE) {
        spi->mode = *(const uint8_t *)argument;
    } else if (request == SPI_IOC_WR_BITS_PER_WORD) {
        spi->bits = *(const uint8_t *)argument;
    } else if (request == SPI_IOC_WR_MAX_SPEED_HZ) {
        spi->hertz = *(const uint32_t *)argument;
    } else {
        size_t count = _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer);
        REQUIRE(request == _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, SPI_MSGSIZE(count)));
        return spi_message(spi, argument, count);
    }
    return 0;
}

/* A write, and a read, are one transaction each on the bus. The test is asked for one byte at a time. */
static int i2c_ioctl(struct device *bus, unsigned long request, void *argument) {
    if (request == I2C_SLAVE) {
        bus->address = (unsigned long)(uintptr_t)argument;
        return 0;
    }
    if (request == I2C_PEC) {
        REQUIRE(argument == NULL);
        return 0;
    }
    const struct i2c_smbus_ioctl_data *call = argument;
    REQUIRE(request == I2C_SMBUS && (call->size == I2C_SMBUS_I2C_BLOCK_DATA || call->size == I2C_SMBUS_I2C_BLOCK_BROKEN));
    uint8_t *block = call->data->block;
    REQUIRE(block[0] >= 1 && block[0] <= I2C_SMBUS_BLOCK_MAX);
    if (call->read_write == I2C_SMBUS_WRITE) {
        /* A third byte would be stored. */
        REQUIRE(block[0] == 1);
        return ask("seek %lu %u", bus->address, (unsigned)(call->command << 8 | block[1]));
    }
    for (size_t index = 1; index <= block[0]; index++) {
        if (ask("fetch %lu", bus->address) != 0) return -1;
        block[index] = (uint8_t)number;
    }
    return 0;
}

static const char *bias_of(uint64_t flags) {
    switch (flags ^ GPIO_V2_LINE_FLAG_INPUT) {
    case GPIO_V2_LINE_FLAG_BIAS_PULL_UP: return "pull-up";
    case GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN: return "pull-down";
    case GPIO_V2_LINE_FLAG_BIAS_DISABLED: return "floating";
    default: return NULL;
    }
}

static int request_line(const struct device *chip, struct gpio_v2_line_request *request) {
    const struct gpio_v2_line_config *config = &request->config;
    const struct gpio_v2_line_config_attribute *level = &config->attrs[0];
    bool is_output = config->flags == GPIO_V2_LINE_FLAG_OUTPUT;
    REQUIRE(request->num_lines == 1 && strcmp(request->consumer, "inkgen") == 0);
    REQUIRE(is_zero(request->padding, sizeof request->padding) && is_zero(config->padding, sizeof config->padding));
    if (is_output) {
        REQUIRE(config->num_attrs == 1 && level->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES);
        REQUIRE(level->mask == 1 && level->attr.padding == 0);
    } else {
        REQUIRE(bias_of(config->flags) != NULL && config->num_attrs == 0);
    }
    const char *direction = !is_output ? bias_of(config->flags) : (level->attr.values & 1) ? "1" : "0";
    if (ask("request %s %u %s", chip->path, request->offsets[0], direction) != 0) return -1;
    request->fd = new_file((struct device){.kind = LINE, .line = request->offsets[0], .is_output = is_output});
    return 0;
}

static int chip_ioctl(const struct device *chip, unsigned long request, void *argument) {
    if (request == GPIO_GET_CHIPINFO_IOCTL) {
        struct gpiochip_info *info = argument;
        if (ask("chip %s", chip->path) != 0) return -1;
        *info = (struct gpiochip_info){.lines = number};
        strcpy(info->label, text);
        return 0;
    }
    if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
        struct gpio_v2_line_info *info = argument;
        REQUIRE(is_zero(info->padding, sizeof info->padding));
        if (ask("line %u", info->offset) != 0) return -1;
        info->flags = GPIO_V2_LINE_FLAG_INPUT | (number != 0 ? GPIO_V2_LINE_FLAG_USED : 0);
        strcpy(info->consumer, text);
        return 0;
    }
    REQUIRE(request == GPIO_V2_GET_LINE_IOCTL);
    return request_line(chip, argument);
}

static int line_ioctl(const struct device *line, unsigned long request, struct gpio_v2_line_values *values) {
    REQUIRE(values->mask == 1);
    if (request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
        REQUIRE(line->is_output);
        return ask("set %u %d", line->line, (int)(values->bits & 1));
    }
    REQUIRE(request == GPIO_V2_LINE_GET_VALUES_IOCTL);
    if (ask("get %u", line->line) != 0) return -1;
    values->bits = number;
    return 0;
}

int ioctl(int file, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    switch (file >= 0 && file < MOST_FILES ? devices[file].kind : OTHER) {
    case SPI: return spi_ioctl(&devices[file], request, argument);
    case CHIP: return chip_ioctl(&devices[file], request, argument);
    case LINE: return line_ioctl(&devices[file], request, argument);
    case I2C: return i2c_ioctl(&devices[file], request, argument);
    default: return (int)syscall(SYS_ioctl, file, request, argument);
    }
}

int nanosleep(const struct timespec *length, struct timespec *left) {
    (void)left;
    now_ns += (unsigned long long)length->tv_sec * NS_PER_S + (unsigned long long)length->tv_nsec;
    return 0;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *length, struct timespec *left) {
    REQUIRE(clock == CLOCK_MONOTONIC && flags == 0);
    return nanosleep(length, left);
}

int clock_gettime(clockid_t clock, struct timespec *time) {
    if (clock != CLOCK_MONOTONIC) return (int)syscall(SYS_clock_gettime, clock, time);
    unsigned long long now = now_ns;
    *time = (struct timespec){.tv_sec = (time_t)(now / NS_PER_S), .tv_nsec = (long)(now % NS_PER_S)};
    return 0;
}
