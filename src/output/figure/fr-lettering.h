/* The text of a figure, measured and set by Pango without hinting, so that it is the same size on every
 * surface.  PLplot's own text is not used: its font can be chosen only through the environment, which is not
 * safe beside other threads. */
#pragma once

#include <pango/pangocairo.h>

/* For one thread. */
typedef struct FrLettering FrLettering;

/* A measured text.  Its markup lasts as long as the `strings` of its lettering. */
typedef struct
{
  const char *markup; /* NULL for no text */
  double size, wrap;  /* points; a wrap of 0 keeps it on its lines */
  PangoAlignment alignment;
  int lines; /* the most */
  double width, height;
} FrInscription;

/* A layout in points that measures the same on every surface.  It belongs to the thread that made it. */
PangoLayout *fr_lettering_new_layout (void);

/* `family` may be NULL for the default, and `strings` if nothing will be measured. */
FrLettering *fr_lettering_new (const char *family, GStringChunk *strings);
void fr_lettering_free (FrLettering *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrLettering, fr_lettering_free)

/* Markup that shows any bytes as text. */
char *fr_lettering_escape (const char *text);

/* Text wider than `wrap` is broken into lines, and cut short after a few.  The text may be NULL. */
FrInscription fr_lettering_measure (FrLettering *self, const char *text, double size, double wrap,
                                    PangoAlignment alignment);
FrInscription fr_lettering_measure_markup (FrLettering *self, const char *markup, double size, double wrap,
                                           PangoAlignment alignment);

/* The same text cut short after `lines` lines, or after one. */
FrInscription fr_lettering_shorten (FrLettering *self, FrInscription text, int lines);

/* With its top left at the origin: as text, or as a path to stroke. */
void fr_lettering_show (FrLettering *self, const FrInscription *text, cairo_t *cr, gboolean as_path);
