/* bench-socket LCDEMU: the speed of a live display over loopback TCP and a Unix socket. It starts
 * that program as the server, and prints one figure to a line: a name and a number. */
#include <lcdemu/client.h>

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Short rounds that take turns, and their median, so that other load hits all figures alike. */
enum { ROUNDS = 41, FRAMES = 200, TRIPS = 500, FRAME_BYTES = 176 * 220 * 2 };
enum { REQUEST_BYTES = 3, REPLY_BYTES = 5 }; /* of a read */
enum { DRIVER_CODE = 0x00, RAM_DATA = 0x22 };

static void require(bool good, const char *what)
{
    if (!good) {
        fprintf(stderr, "bench-socket: %s\n", what);
        exit(1);
    }
}

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values)
{
    qsort(values, ROUNDS, sizeof *values, by_size);
    return values[ROUNDS / 2];
}

/* ---- The bare echo ---- */

static void tcp_pair(int ends[2])
{
    struct sockaddr_in where = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    struct sockaddr *address = (struct sockaddr *)&where;
    socklen_t size = sizeof where;
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    ends[0] = socket(AF_INET, SOCK_STREAM, 0);
    require(bind(listener, address, size) == 0 && listen(listener, 1) == 0 &&
                getsockname(listener, address, &size) == 0 && connect(ends[0], address, size) == 0,
            "cannot use loopback");
    ends[1] = accept(listener, NULL, NULL);
    close(listener);
    for (int i = 0; i < 2; i++) {
        setsockopt(ends[i], IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    }
}

static int start_echo(bool tcp)
{
    int ends[2] = {-1, -1};
    if (tcp) {
        tcp_pair(ends);
    } else {
        require(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0, "cannot make a socket");
    }
    if (fork() == 0) {
        char bytes[REPLY_BYTES] = "";
        close(ends[0]);
        while (recv(ends[1], bytes, REQUEST_BYTES, 0) > 0) {
            send(ends[1], bytes, REPLY_BYTES, 0);
        }
        _exit(0);
    }
    close(ends[1]);
    return ends[0];
}

static double time_echo(int echo)
{
    char bytes[REPLY_BYTES] = "";
    double start = seconds();
    for (int i = 0; i < TRIPS; i++) {
        require(send(echo, bytes, REQUEST_BYTES, 0) > 0 && recv(echo, bytes, REPLY_BYTES, 0) > 0,
                "the echo failed");
    }
    return (seconds() - start) / TRIPS;
}

/* ---- The display ---- */

static void start_display(lcdemu_client *lcd, const char *program, const char *listen_at)
{
    int out[2];
    require(pipe(out) == 0, "cannot make a pipe");
    if (fork() == 0) {
        dup2(out[1], STDOUT_FILENO);
        execl(program, program, "serve", "--headless", "--once", "--listen", listen_at, "--set",
              "start=on", "--allow", "tearing,window-overrun", (char *)NULL);
        _exit(1);
    }
    close(out[1]);
    char address[256];
    FILE *stream = fdopen(out[0], "r");
    require(stream && fscanf(stream, "listening on %255s", address) == 1, "no server started");
    fclose(stream);
    require(lcdemu_client_connect(lcd, address, "st7775r", "8080-8"), "cannot connect");
}

static void select_register(lcdemu_client *lcd, uint32_t index)
{
    lcdemu_client_command(lcd, 0);
    lcdemu_client_command(lcd, index);
}

static double time_frame(lcdemu_client *lcd, const uint8_t *pixels)
{
    double start = seconds();
    for (int i = 0; i < FRAMES; i++) {
        select_register(lcd, RAM_DATA);
        lcdemu_client_block(lcd, pixels + i % 2, FRAME_BYTES); /* each unlike the one before */
    }
    require(lcdemu_client_sync(lcd), "the writes failed");
    return (seconds() - start) / FRAMES;
}

static double time_read(lcdemu_client *lcd)
{
    select_register(lcd, DRIVER_CODE);
    double start = seconds();
    for (int i = 0; i < TRIPS; i++) {
        uint32_t value = 0;
        lcdemu_client_read(lcd, &value, 1);
        require(value == (i % 2 ? 0x75 : 0x77), "a read gave the wrong value");
    }
    return (seconds() - start) / TRIPS;
}

static void measure(const char *program, const char *kind, const char *listen_at)
{
    uint8_t pixels[FRAME_BYTES + 1];
    for (size_t i = 0; i < sizeof pixels; i++) {
        pixels[i] = (uint8_t)(i * 2654435761U >> 13);
    }
    lcdemu_client lcd;
    int echo = start_echo(strcmp(kind, "tcp") == 0);
    start_display(&lcd, program, listen_at);
    double frame[ROUNDS], trip[ROUNDS], bare[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
        frame[i] = time_frame(&lcd, pixels);
        trip[i] = time_read(&lcd);
        bare[i] = time_echo(echo);
    }
    lcdemu_client_close(&lcd);
    close(echo);
    while (wait(NULL) > 0) {
    }
    printf("%s_block_write_mb_s %.0f\n", kind, FRAME_BYTES / median(frame) / 1e6);
    printf("%s_read_round_trip_us %.2f\n", kind, median(trip) * 1e6);
    printf("%s_echo_round_trip_us %.2f\n", kind, median(bare) * 1e6);
    printf("%s_read_over_echo %.2f\n", kind, median(trip) / median(bare));
    fflush(stdout);
}

int main(int argc, char **argv)
{
    require(argc == 2, "usage: bench-socket LCDEMU");
    measure(argv[1], "tcp", "tcp:0");

    char folder[] = "/tmp/lcdemu-XXXXXX";
    char address[64];
    require(mkdtemp(folder) != NULL, "cannot make a folder for the socket");
    snprintf(address, sizeof address, "unix:%s/lcd.sock", folder);
    measure(argv[1], "unix", address);
    rmdir(folder);
    return 0;
}
