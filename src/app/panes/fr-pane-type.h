/* The panes, in the order of the work.  Each is a widget that computes only while it is on show, has the
 * style class "unsettled" while it has work to do, and answers those of these actions that mean something to
 * it: pane.cancel, pane.resume, pane.export, pane.export-to (path), pane.copy-figure, pane.figure (name),
 * pane.table (key), pane.step-figure (by) and pane.step-table (by). */
#pragma once

#include "fr-analysis.h"
#include "fr-document.h"

#include <gtk/gtk.h>

#define FR_PANE_PARTS 2

typedef struct
{
  const FrAnalysis *analysis;
  const char *only;   /* the key of the one table that it gives this pane; NULL for all that it has */
  const char *except; /* the key of a table that is shown elsewhere */
} FrPart;

typedef struct FrPaneType FrPaneType;
struct FrPaneType
{
  const char *id;
  const char *title;  /* marked with N_ */
  const char *parent; /* the id of the pane that it is a part of, and whose page of the manual it shares */
  GtkWidget *(*create) (const FrPaneType *type, FrDocument *document);
  FrPart parts[FR_PANE_PARTS];
};

extern const FrPaneType fr_pane_types[]; /* ends with a NULL id */

const FrPaneType *fr_pane_type_find (const char *id);
