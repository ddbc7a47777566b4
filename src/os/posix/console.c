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
        console_never_stall();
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

/* ---- An unread standard error ----
 *
 * A timer looks at the pipe. Once that has stayed full for a while, /dev/null takes its place, and
 * a write that was blocked starts again there. So a reader that is only slow loses nothing. */

enum { LOOK_EVERY_US = 250000, FULL_LOOKS = 4 };

static int real_errors = -1, nowhere = -1;
static volatile sig_atomic_t full_looks;

static void look_at_errors(int number)
{
    static const char note[] = "\nlcdemu: note: nobody read these messages, so some were dropped\n";
    (void)number;
    int saved = errno;
    bool is_full = poll(&(struct pollfd){real_errors, POLLOUT, 0}, 1, 0) == 0;
    if (is_full && full_looks < FULL_LOOKS && ++full_looks == FULL_LOOKS) {
        dup2(nowhere, STDERR_FILENO);
    } else if (!is_full && full_looks == FULL_LOOKS && write(real_errors, note, sizeof note - 1)) {
        dup2(real_errors, STDERR_FILENO);
    }
    full_looks = is_full ? full_looks : 0;
    errno = saved;
}

void console_never_stall(void)
{
    struct stat status;
    struct itimerval timer; /* runs already if we have been here, or the caller has set an alarm */
    if (getitimer(ITIMER_REAL, &timer) != 0 || timer.it_value.tv_sec || timer.it_value.tv_usec ||
        fstat(STDERR_FILENO, &status) != 0 ||
        !(S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode))) {
        return;
    }
    real_errors = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    struct sigaction action = {.sa_handler = look_at_errors, .sa_flags = SA_RESTART};
    struct timeval period = {0, LOOK_EVERY_US};
    if (real_errors >= 0 && nowhere >= 0 && sigaction(SIGALRM, &action, NULL) == 0) {
        setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
    }
}
