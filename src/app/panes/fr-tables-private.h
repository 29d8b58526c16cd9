#pragma once

#include "fr-table-view.h"
#include "fr-tables.h"

struct _FrTables
{
  GtkBox parent_instance;
  FrSwitcher *switcher;
  FrTableView *view;
  GtkWidget *stack, *caption, *prose, *add_button, *edit_button, *delete_button;

  FrDocument *document;
  const FrPaneType *type;
  FrRun *const *runs;

  FrListed listed; /* on show; it holds a reference to the result */
  FrTable *owned;  /* the table, if that was made here */
  const FrEditor *editor;
  gboolean current;

  GtkWidget *form;
  guint form_row;

  /* What to do once the table is current again. */
  guint row_to_select; /* FR_NEW_ROW for none */
  gboolean edit_wanted;

  gboolean updating;
};

const char *fr_tables_name_tab (const FrTable *table);

/* The labelled values of a result, as a table of two columns. */
FrTable *fr_tables_tabulate_values (const FrResult *result);

/* Appends what a result has to say about itself, as Pango markup. */
void fr_tables_explain (const FrResult *result, GString *markup);

/* These add the actions and handlers that change the project, and those that copy and export. */
void fr_tables_class_add_edits (FrTablesClass *class);
void fr_tables_class_add_exports (FrTablesClass *class);

/* Enables the edits that the table and the selection allow. */
void fr_tables_offer_edits (FrTables *self);
void fr_tables_close_form (FrTables *self);
