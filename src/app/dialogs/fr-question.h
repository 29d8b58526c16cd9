/* A message that must be answered. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *label;     /* with a mnemonic; NULL ends a list */
  const char *action;    /* of the parent; NULL for a button that only closes */
  const char *css_class; /* may be NULL */
} FrAnswer;

/* The last answer is the default. */
void fr_question_ask (GtkWidget *parent, const char *heading, const char *body, const FrAnswer *answers);

/* Says why something failed. */
void fr_alert (GtkWidget *parent, const char *heading, const GError *error);
