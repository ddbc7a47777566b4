#include "os/process.h"

#include "base/text.h"
#include "os/clock.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#define TIME_TO_TIDY_UP (500 * WALL_MS)

enum { MOST_CHILDREN = 256, CANNOT_RUN = 127 };

typedef struct children {
    size_t count;
    pid_t ids[MOST_CHILDREN];
} children;

/* The child stays in our process group, so that it can use the terminal. On Linux its orphans
 * become our children, and are found that way. */
struct process {
    pid_t id;
    bool ended;
    process_end end;
    children others; /* from before, like the `tee` of a shell's 2> >(tee log) */
};

static volatile sig_atomic_t running_child; /* for the signal handler */

bool process_set_variable(const char *name, const char *value)
{
    return (value ? setenv(name, value, 1) : unsetenv(name)) == 0;
}

/* ---- Finding children ---- */

static bool is_among(const children *list, pid_t id)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->ids[i] == id) {
            return true;
        }
    }
    return false;
}

static bool is_child(pid_t id)
{
    siginfo_t info;
    return id > 0 && waitid(P_PID, (id_t)id, &info, WEXITED | WNOHANG | WNOWAIT) == 0;
}

static children find_children(const children *except)
{
    children found = {0};
    DIR *all = opendir("/proc");
    for (const struct dirent *entry;
         all && found.count < MOST_CHILDREN && (entry = readdir(all));) {
        pid_t id = (pid_t)strtol(entry->d_name, NULL, 10);
        if (is_child(id) && !is_among(except, id)) {
            found.ids[found.count++] = id;
        }
    }
    if (all) {
        closedir(all);
    }
    return found;
}

/* ---- Starting ---- */

/* SIGCHLD only cuts a wait short. */
static void on_signal(int number)
{
    if (number != SIGCHLD && running_child) {
        kill(running_child, number);
    }
}

static void prepare_parent(void)
{
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigaction(SIGCHLD, &action, NULL);
    sigaction(SIGUSR1, &action, NULL);
    sigaction(SIGUSR2, &action, NULL);
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

/* If that fails, the cause goes down the pipe `report`. */
static void become(const char *const *words, bool keep_off_output, int report)
{
    union {
        const char *const *given;
        char *const *for_exec; /* which changes none */
    } list = {words};
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (keep_off_output) {
        dup2(STDERR_FILENO, STDOUT_FILENO);
    }
    execvp(words[0], list.for_exec);
    int cause = errno;
    _exit(write(report, &cause, sizeof cause) < 0 ? EXIT_FAILURE : CANNOT_RUN);
}

/* Returns 0 or an errno. */
static int spawn(process *p, const char *const *words, bool keep_off_output)
{
    int report[2];
    if (pipe(report) != 0) {
        return errno;
    }
    fcntl(report[0], F_SETFD, FD_CLOEXEC);
    fcntl(report[1], F_SETFD, FD_CLOEXEC);
    p->id = fork();
    if (p->id == 0) {
        become(words, keep_off_output, report[1]);
    }
    int cause = p->id < 0 ? errno : 0;
    close(report[1]);
    if (read(report[0], &cause, sizeof cause) > 0) {
        waitpid(p->id, NULL, 0);
    }
    close(report[0]);
    return cause;
}

process *process_start(const char *const *words, bool keep_off_output, lcdemu_error *error)
{
    process *p = calloc(1, sizeof *p);
    if (!p) {
        fail(error, "out of memory");
        return NULL;
    }
    prepare_parent();
    p->others = find_children(&p->others);
    int cause = spawn(p, words, keep_off_output);
    if (cause) {
        fail(error, "%s", strerror(cause));
        free(p);
        return NULL;
    }
    running_child = p->id;
    return p;
}

/* ---- Ending ---- */

/* Orphans are collected too, so that none stays a zombie. */
bool process_has_ended(process *p, process_end *end)
{
    int status = 0;
    for (pid_t id; (id = waitpid(-1, &status, WNOHANG)) > 0;) {
        if (id == p->id) {
            bool killed = WIFSIGNALED(status);
            p->end =
                (process_end){killed, (unsigned)(killed ? WTERMSIG(status) : WEXITSTATUS(status))};
            p->ended = true;
            running_child = 0;
        }
    }
    *end = p->end;
    return p->ended;
}

void process_pass_on(process *p, stop_request request)
{
    if (!p->ended && !(request.to_everyone && getpgid(p->id) == getpgrp())) {
        kill(p->id, request.number);
    }
}

/* Signals those that `told` does not hold. Returns false if there was none left to signal. */
static bool signal_children(process *p, int number, children *told)
{
    process_has_ended(p, &(process_end){0});
    children left = find_children(&p->others);
    bool any = false;
    for (size_t i = 0; i < left.count; i++) {
        any |= kill(left.ids[i], is_among(told, left.ids[i]) ? 0 : number) == 0;
    }
    *told = left;
    return any;
}

/* As each generation dies, the next becomes ours. */
void process_close(process *p)
{
    if (!p) {
        return;
    }
    if (!p->ended && kill(p->id, SIGKILL) == 0) {
        waitpid(p->id, NULL, 0);
    }
    running_child = 0;
    children told = {0};
    wall_time deadline = wall_now() + TIME_TO_TIDY_UP;
    while (wall_now() < deadline && signal_children(p, SIGTERM, &told)) {
        wall_sleep(2 * WALL_MS);
    }
    while (signal_children(p, SIGKILL, &(children){0})) {
        wall_sleep(2 * WALL_MS);
    }
    free(p);
}
