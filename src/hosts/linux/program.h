/* Programs into which no library can be preloaded. */
#ifndef LCDEMU_HOSTS_LINUX_PROGRAM_H
#define LCDEMU_HOSTS_LINUX_PROGRAM_H

/* "is statically linked", or the like; NULL if nothing speaks against it. The name is looked for as
 * a shell would. */
const char *program_obstacle(const char *name);

#endif
