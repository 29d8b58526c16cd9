/* The files that come with the program: its examples and its manual. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *id;
  const char *title, *summary; /* marked with N_ */
} FrExample;

extern const FrExample fr_examples[]; /* ends with a NULL id */

/* Each fails with FR_ERROR_INPUT if there is no such thing, or it is not installed. */
char *fr_installed_find_example (const char *id, GError **error);
char *fr_installed_find_manual (const char *page, GError **error);
