/* The one description of a report, from which every format is written: a list of paragraphs, figures and
 * tables.  All text is plain, valid UTF-8 on one line; nothing in it is ever read as markup. */
#pragma once

#include "fr-drawing.h"
#include "fr-listing.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define FR_PAGE_MARGIN 71.0 /* points, on every side: 25 mm */
#define FR_MARGIN_TEXT 38.0 /* from the edge of the paper to the header and the footer */

typedef enum
{
  FR_BLOCK_TEXT,
  FR_BLOCK_FIGURE,
  FR_BLOCK_TABLE,
  FR_BLOCK_LOGO,
} FrBlockKind;

/* What a heading or a caption counts. */
typedef enum
{
  FR_COUNT_NONE,
  FR_COUNT_SECTION,
  FR_COUNT_APPENDIX,
  FR_COUNT_FIGURE,
  FR_COUNT_TABLE,
  FR_COUNT_WARNING,
  FR_COUNT_BULLET,
  FR_COUNTS
} FrCount;

typedef struct FrBlock FrBlock;

/* Bytes of a block's text that name another block, or else are bold. */
typedef struct
{
  guint start, end;
  const FrBlock *target;
} FrSpan;

struct FrBlock
{
  FrBlockKind kind;
  guint id;
  gboolean new_page;
  gboolean keep_next; /* stays on the page where the next block starts */
  double space;       /* below a paragraph, besides that of its face */

  FrFaceId face;
  char *text;    /* a caption's starts with its name */
  GArray *spans; /* of FrSpan, in order */
  char *label;   /* hung before the text; may be NULL */

  FrCount count;
  char *number;          /* "3" or "A", if it is counted */
  char *name;            /* by which others refer to it: "Table 3"; may be NULL */
  char *title;           /* its line in the contents; may be NULL */
  char *key;             /* "table:floods", "figure:cost" or "section:design"; may be NULL */
  gconstpointer owner;   /* a key is sought first among the blocks of the same owner */
  const FrBlock *target; /* what an entry in the contents lists, or the caption of a table or a figure */

  FrListing *listing;
  FrFigure *figure;
  FrFigureStyle *style;
  FrDrawing *drawing;
  GdkPixbuf *image;
  double width, height; /* of a drawing or an image, in points */

  guint page; /* where it starts, once it is typeset */
  double top;
};

typedef struct
{
  double page_width, page_height; /* points */
  double text_width, text_height;
  char *title, *author;     /* the file's properties; the author may be NULL */
  char *header[2], *footer; /* left and right, and left of the page number */
  GPtrArray *blocks;
  gconstpointer owner; /* of the blocks that are added next */
  guint counts[FR_COUNTS];
  guint pages; /* once it is typeset */
} FrContent;

FrContent *fr_content_new (double page_width, double page_height);
void fr_content_free (FrContent *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrContent, fr_content_free)

static inline FrBlock *
fr_content_get (const FrContent *self, guint index)
{
  return self->blocks->pdata[index];
}

FrBlock *fr_content_add (FrContent *self, FrBlockKind kind, FrFaceId face, const char *text);
FrBlock *fr_content_add_text (FrContent *self, FrFaceId face, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* A heading of a section or an appendix, or an item of a list. */
FrBlock *fr_content_add_counted (FrContent *self, FrCount count, const char *text);

/* Takes `listing`.  With no `title` it has neither caption nor number; `key` may be NULL. */
void fr_content_add_listing (FrContent *self, FrListing *listing, const char *title, const char *key);

/* Nothing for an empty table.  Of a very long one it prints the start, and says so. */
void fr_content_add_table (FrContent *self, const FrTable *table);

/* In the project's style, but as wide as the text, and at most `room` points tall with its caption. */
void fr_content_add_figure (FrContent *self, const FrFigure *figure, const char *title,
                            const FrProject *project, double room);

/* Lays a figure out anew.  `height` is in points, or NaN to suit it. */
void fr_block_set_height (FrBlock *self, double height);

/* Makes the first `length` bytes bold. */
void fr_block_set_lead (FrBlock *self, gsize length);
