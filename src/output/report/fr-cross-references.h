/* What can be written only once the whole report is there. */
#pragma once

#include "fr-content.h"

/* Turns each "{KEY}" into the name of that block.  A reference to what is not printed is dropped with its
 * brackets; in the user's notes it is left as typed. */
void fr_content_link (FrContent *self);

/* Puts the contents, and the lists of figures and tables, before the block at `index`. */
void fr_content_insert_contents (FrContent *self, guint index);
