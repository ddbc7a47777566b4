#include "hosts/linux/program.h"

#include "os/console.h"
#include "os/file.h"

#include <limits.h>
#include <link.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool find(const char *name, char *path, size_t size)
{
    const char *folders = strchr(name, '/') ? NULL : console_variable("PATH");
    snprintf(path, size, "%s", name);
    while (folders && *folders) {
        int length = (int)strcspn(folders, ":");
        snprintf(path, size, "%.*s/%s", length, folders, name);
        folders = access(path, X_OK) == 0 ? NULL : folders + length + (folders[length] == ':');
    }
    return access(path, X_OK) == 0;
}

static bool has_interpreter(int file, const ElfW(Ehdr) * head)
{
    ElfW(Phdr) segment = {.p_type = PT_NULL};
    for (size_t i = 0; i < head->e_phnum && segment.p_type != PT_INTERP; i++) {
        descriptor_read_at(file, &segment, sizeof segment, head->e_phoff + i * sizeof segment);
    }
    return segment.p_type == PT_INTERP;
}

static const char *linking_obstacle(int file)
{
    ElfW(Ehdr) head;
    if (descriptor_read_at(file, &head, sizeof head, 0) != (ptrdiff_t)sizeof head ||
        memcmp(head.e_ident, ELFMAG, SELFMAG) != 0) {
        return NULL;
    }
    if (head.e_ident[EI_CLASS] != (sizeof(void *) == 8 ? ELFCLASS64 : ELFCLASS32)) {
        return "has another word size than lcdemu";
    }
    return has_interpreter(file, &head) ? NULL : "is statically linked";
}

const char *program_obstacle(const char *name)
{
    char path[PATH_MAX];
    struct stat facts;
    if (!find(name, path, sizeof path) || stat(path, &facts) != 0) {
        return NULL;
    }
    if ((facts.st_mode & S_ISUID && facts.st_uid != getuid()) ||
        (facts.st_mode & S_ISGID && facts.st_gid != getgid())) {
        return "is set-user-ID or set-group-ID";
    }
    int file = descriptor_open(path);
    if (file < 0) {
        return NULL;
    }
    const char *obstacle = linking_obstacle(file);
    descriptor_close(file);
    return obstacle;
}
