#include "os/process.h"

#include "base/text.h"
#include "os/windows/failure.h"
#include "os/windows/wide.h"

#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

/* The job holds the child and its descendants, and ends them when it is closed. */
struct process {
    HANDLE handle, job;
};

bool process_set_variable(const char *name, const char *value)
{
    wchar_t *wide_name = wide_from_utf8(name);
    wchar_t *wide_value = value ? wide_from_utf8(value) : NULL;
    bool good = wide_name && (!value || wide_value) &&
                (SetEnvironmentVariableW(wide_name, wide_value) || !value);
    free(wide_name);
    free(wide_value);
    return good;
}

/* As the child's C library will undo it: backslashes count double before a quotation mark. */
static char *put_quoted(char *out, const char *word)
{
    size_t backslashes = 0;
    *out++ = '"';
    do {
        size_t escapes = *word == '"' ? backslashes + 1 : *word ? 0 : backslashes;
        memset(out, '\\', escapes);
        out += escapes;
        *out++ = *word ? *word : '"';
        backslashes = *word == '\\' ? backslashes + 1 : 0;
    } while (*word++);
    return out;
}

static wchar_t *command_line(const char *const *words)
{
    size_t size = 1;
    for (size_t i = 0; words[i]; i++) {
        size += 2 * strlen(words[i]) + sizeof "\"\" ";
    }
    char *line = calloc(1, size);
    for (size_t i = 0; line && words[i]; i++) {
        text_append(line, size, "%s", i ? " " : "");
        if (words[i][0] && !strpbrk(words[i], " \t\"")) {
            text_append(line, size, "%s", words[i]);
        } else {
            put_quoted(line + strlen(line), words[i]);
        }
    }
    wchar_t *wide = line ? wide_from_utf8(line) : NULL;
    free(line);
    return wide;
}

static HANDLE to_inherit(FILE *stream)
{
    HANDLE handle = (HANDLE)_get_osfhandle(_fileno(stream));
    SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    return handle;
}

static HANDLE make_job(HANDLE child)
{
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    HANDLE job = CreateJobObjectW(NULL, NULL);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, child);
    return job;
}

/* The child is held until it is in the job, so that nothing it starts gets away. */
static bool spawn(process *p, wchar_t *line, bool keep_off_output, lcdemu_error *error)
{
    PROCESS_INFORMATION child;
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = to_inherit(stdin),
                          .hStdOutput = to_inherit(keep_off_output ? stderr : stdout),
                          .hStdError = to_inherit(stderr)};
    if (!CreateProcessW(NULL, line, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &start,
                        &child)) {
        return fail_with_code(error, GetLastError());
    }
    *p = (process){child.hProcess, make_job(child.hProcess)};
    ResumeThread(child.hThread);
    CloseHandle(child.hThread);
    return true;
}

process *process_start(const char *const *words, bool keep_off_output, lcdemu_error *error)
{
    process *p = malloc(sizeof *p);
    wchar_t *line = command_line(words);
    if (!(p && line ? spawn(p, line, keep_off_output, error) : fail(error, "out of memory"))) {
        free(p);
        p = NULL;
    }
    free(line);
    return p;
}

bool process_has_ended(process *p, process_end *end)
{
    DWORD code = 0;
    bool ended =
        WaitForSingleObject(p->handle, 0) == WAIT_OBJECT_0 && GetExitCodeProcess(p->handle, &code);
    *end = (process_end){.code = code};
    return ended;
}

/* Ctrl-C reaches every process of the console, and there is no gentle way to tell only one. */
void process_pass_on(process *p, stop_request request)
{
    if (!request.to_everyone) {
        TerminateProcess(p->handle, STATUS_CONTROL_C_EXIT);
    }
}

void process_close(process *p)
{
    if (p) {
        TerminateProcess(p->handle, STATUS_CONTROL_C_EXIT);
        TerminateJobObject(p->job, STATUS_CONTROL_C_EXIT);
        CloseHandle(p->job);
        CloseHandle(p->handle);
        free(p);
    }
}
