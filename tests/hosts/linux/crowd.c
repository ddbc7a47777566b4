/* Threads and child processes share one descriptor. Each lights a page of an SSD1306, and must get
 * its own answers. Built with _FORTIFY_SOURCE, as distributions build. */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

static int oled;

static void *light_page(void *number)
{
    unsigned char page = *(const unsigned char *)number;
    for (unsigned char x = 0; x < 128; x++) {
        unsigned char bytes[20] = {0x80, 0xb0 | page, 0x80, x & 15, 0x80, 0x10 | x >> 4, 0x40, x};
        ssize_t size = 8 + page; /* the rest is overwritten by the next column */
        if (write(oled, bytes, (size_t)(x + page < 128 ? size : 8)) !=
            (x + page < 128 ? size : 8)) {
            _exit(3);
        }
    }
    return NULL;
}

static void light_pages(unsigned char first)
{
    unsigned char pages[4];
    pthread_t threads[4];
    for (int i = 0; i < 4; i++) {
        pages[i] = (unsigned char)(first + i);
        pthread_create(&threads[i], NULL, light_page, &pages[i]);
    }
    for (int i = 0; i < 4; i++) {
        pthread_join(threads[i], NULL);
    }
}

int main(int argc, char **argv)
{
    (void)argv;
    int status = 0;
    int first = open("/dev/i2c-1", argc > 9 ? O_RDONLY : O_RDWR);
    if (first < 0 || ioctl(first, I2C_SLAVE, 0x3c) != 0) {
        perror("/dev/i2c-1");
        return 1;
    }
    oled = dup(first);
    close(first);
    pid_t child = fork();
    light_pages(child ? 4 : 0);
    if (child) {
        FILE *stream = fdopen(oled, "w");
        waitpid(child, &status, 0);
        fwrite("\0\x8d\x14\xaf", 1, 4, stream); /* sent only at exit */
    }
    return status != 0;
}
