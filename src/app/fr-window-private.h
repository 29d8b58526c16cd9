#pragma once

#include "fr-source.h"
#include "fr-window.h"

struct _FrWindow
{
  GtkApplicationWindow parent_instance;
  GtkWidget *title, *subtitle, *undo_button, *redo_button, *save_button, *recent_button, *menu_button,
      *editing;
  GtkWidget *pages, *sidebar, *panes, *errands, *notice, *notice_text;
  GMenu *recent_menu;

  FrDocument *document;
  FrAutosave *autosave;
  FrSource *source; /* that the record was read from in this window, or NULL */
  guint notice_timer;
  gboolean saving, close_when_saved;
};

/* Takes `document`, and starts at the pane `pane`. */
void fr_window_set_document (FrWindow *self, FrDocument *document, const FrSource *source, const char *pane);

void fr_window_update_actions (FrWindow *self);
void fr_window_add_opening (FrWindow *self);
void fr_window_add_saving (FrWindow *self);
void fr_window_remember_file (FrWindow *self, const char *path);

#define FR_ACTION_ARGUMENTS                                                                                  \
  GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED, gpointer self
