target_sources(lcdemu_objects PRIVATE catalog.c create.c inspect.c review.c traffic.c)
