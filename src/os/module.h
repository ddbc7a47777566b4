/* The program's other parts: the files that are shipped with it, and code that it loads late. */
#ifndef LCDEMU_OS_MODULE_H
#define LCDEMU_OS_MODULE_H

#include <lcdemu/lcdemu.h>

typedef struct module_path {
    char text[4096];
} module_path;

/* A path that is given from the running program's folder, like "../lib/lcdemu/window.so". Returns
 * false if the system does not tell that folder. The file need not exist. */
bool module_beside_program(const char *relative, module_path *path);

/* Loads a shared object for good, and returns the address of one of its symbols. The message gives
 * only the cause. */
const void *module_load(const char *path, const char *symbol, lcdemu_error *error);

#endif
