#pragma once

#include <glib.h>

/* Atomic: if it fails, with FR_ERROR_OUTPUT, or the process is killed, an earlier file is left whole. */
gboolean fr_file_write (const char *path, GBytes *bytes, GError **error);
