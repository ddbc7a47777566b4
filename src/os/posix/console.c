#include "os/console.h"

#include "os/path.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

/* Input and output get a stand-in that is open the wrong way round, so their use still fails. */
/* NOLINTNEXTLINE(readability-non-const-parameter): Windows replaces both */
void console_start(int *argc, char ***argv)
{
    (void)argc;
    (void)argv;
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            open("/dev/null", descriptor == STDOUT_FILENO ? O_RDONLY : O_WRONLY);
        }
    }
    if (!path_is_standard_output("/dev/stderr")) { /* else a pager may be reading both */
        console_never_stall(stderr);
    }
}

void console_finish(bool has_message)
{
    (void)has_message;
}

bool console_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

const char *console_variable(const char *name)
{
    const char *value = getenv(name);
    return value && value[0] ? value : NULL;
}

/* ---- Messages that nobody reads ----
 *
 * A timer looks at the pipe. Once that has stayed full for a while, /dev/null takes its place, and
 * a write that was blocked starts again there. So a reader that is only slow loses nothing. */

enum { LOOK_EVERY_US = 250000, FULL_LOOKS = 4 };

/* By descriptor. */
static volatile struct watched {
    sig_atomic_t pipe; /* a copy of the descriptor; 0 if it is not watched */
    sig_atomic_t full_looks;
} watched[STDERR_FILENO + 1];

static int nowhere;

static void look_at(int descriptor)
{
    static const char note[] = "\nlcdemu: note: nobody read these messages, so some were dropped\n";
    volatile struct watched *w = &watched[descriptor];
    bool is_full = poll(&(struct pollfd){w->pipe, POLLOUT, 0}, 1, 0) == 0;
    if (is_full && w->full_looks < FULL_LOOKS && ++w->full_looks == FULL_LOOKS) {
        dup2(nowhere, descriptor);
    } else if (!is_full && w->full_looks == FULL_LOOKS && write(w->pipe, note, sizeof note - 1)) {
        dup2(w->pipe, descriptor);
    }
    w->full_looks = is_full ? w->full_looks : 0;
}

static void on_timer(int number)
{
    (void)number;
    int saved = errno;
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (watched[descriptor].pipe > 0) {
            look_at(descriptor);
        }
    }
    errno = saved;
}

/* It runs already if we have been here, or the caller has set an alarm. */
static void start_timer(void)
{
    struct itimerval timer;
    if (getitimer(ITIMER_REAL, &timer) != 0 || timer.it_value.tv_sec || timer.it_value.tv_usec) {
        return;
    }
    nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    struct sigaction action = {.sa_handler = on_timer, .sa_flags = SA_RESTART};
    struct timeval period = {0, LOOK_EVERY_US};
    if (nowhere >= 0 && sigaction(SIGALRM, &action, NULL) == 0) {
        setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
    }
}

void console_never_stall(FILE *stream)
{
    int descriptor = fileno(stream);
    struct stat status;
    if (!watched[descriptor].pipe && fstat(descriptor, &status) == 0 &&
        (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode))) {
        watched[descriptor].pipe = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
        start_timer();
    }
}
