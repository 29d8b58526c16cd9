/* The upper part of a pane: its figures, one at a time, each built when it is asked for.  It emits "changed"
 * when it starts or ends work. */
#pragma once

#include "fr-figure-view.h"
#include "fr-pane-type.h"
#include "fr-run.h"
#include "fr-switcher.h"

#define FR_TYPE_FIGURES (fr_figures_get_type ())
G_DECLARE_FINAL_TYPE (FrFigures, fr_figures, FR, FIGURES, GtkBox)

/* Borrows `runs`, one or NULL for each part of `type`. */
void fr_figures_attach (FrFigures *self, FrDocument *document, const FrPaneType *type, FrRun *const *runs);

/* Call it after any change of the runs or the document. */
void fr_figures_update (FrFigures *self);

void fr_figures_cancel (FrFigures *self);
void fr_figures_resume (FrFigures *self);

/* The worker that is building a figure, or NULL. */
const FrWorker *fr_figures_get_busy (FrFigures *self);

/* Whether all is done for the figure that is chosen, if only to say why there is none. */
gboolean fr_figures_is_settled (FrFigures *self);

/* NULL unless it is on show and up to date. */
FrFigure *fr_figures_get_current (FrFigures *self);

FrSwitcher *fr_figures_get_switcher (FrFigures *self);
FrFigureView *fr_figures_get_view (FrFigures *self);
