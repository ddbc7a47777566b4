#include "os/signal.h"

#include "base/text.h"
#include "os/clock.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#define STUCK_AFTER (2000 * WALL_MS)

enum { TO_EVERYONE = 0x100 }; /* added to a signal's number */

static const int handled[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXFSZ};

/* A signal handler can reach nothing but globals. */
static volatile sig_atomic_t listening;
static atomic_int waiting;
static volatile wall_time waiting_since;
static unsigned holds;
static sigset_t mask_before_hold;

static void die(int number)
{
    signal(number, SIG_DFL);
    raise(number);
}

static bool output_has_no_reader(void)
{
    struct pollfd output = {STDOUT_FILENO, POLLOUT, 0};
    return poll(&output, 1, 0) > 0 && output.revents & (POLLERR | POLLHUP);
}

static bool is_from_terminal(int number, const siginfo_t *info)
{
    return number != SIGTERM && number != SIGHUP && info->si_pid == 0 && info->si_code != SI_USER;
}

static void note_request(int number, const siginfo_t *info)
{
    if (!atomic_exchange(&waiting, number | (is_from_terminal(number, info) ? TO_EVERYONE : 0))) {
        waiting_since = wall_now();
    } else if (wall_now() - waiting_since > STUCK_AFTER) {
        die(number);
    }
}

/* Failed writes are caught and not ignored, because a child process would inherit that. */
static void on_signal(int number, siginfo_t *info, void *context)
{
    (void)context;
    int saved = errno;
    if (number == SIGPIPE || number == SIGXFSZ) {
        if (number == SIGPIPE && !listening && output_has_no_reader()) {
            die(number);
        }
    } else if (listening) {
        note_request(number, info);
    } else {
        die(number);
    }
    errno = saved;
}

static sigset_t handled_set(void)
{
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < COUNT_OF(handled); i++) {
        sigaddset(&set, handled[i]);
    }
    return set;
}

static void handle(int number)
{
    struct sigaction action = {
        .sa_sigaction = on_signal, .sa_mask = handled_set(), .sa_flags = SA_SIGINFO};
    sigaction(number, &action, NULL);
}

/* What is ignored, as SIGHUP is under nohup, stays so. */
void signal_start(void)
{
    for (size_t i = 0; i < COUNT_OF(handled); i++) {
        struct sigaction old;
        if (sigaction(handled[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN) {
            handle(handled[i]);
        }
    }
}

void signal_hold(void)
{
    sigset_t set = handled_set();
    if (holds++ == 0) {
        pthread_sigmask(SIG_BLOCK, &set, &mask_before_hold);
    }
}

void signal_release(void)
{
    if (--holds == 0) {
        pthread_sigmask(SIG_SETMASK, &mask_before_hold, NULL);
    }
}

/* A script's background job starts with SIGINT ignored, yet the script may stop it with that. */
void signal_listen(void)
{
    listening = true;
    handle(SIGINT);
    handle(SIGTERM);
}

bool signal_take(stop_request *request)
{
    int taken = atomic_exchange(&waiting, 0);
    *request = (stop_request){taken & ~TO_EVERYONE, taken & TO_EVERYONE};
    return taken != 0;
}
