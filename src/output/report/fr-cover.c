/* The title page, and what is repeated in the margins of the others. */
#include "fr-measure.h"
#include "fr-report-private.h"

#define LOGO_WIDTH 170.0 /* points, at most */
#define LOGO_HEIGHT 60.0
#define LOGO_PIXELS 1200 /* along its longer side, at most */
#define MOST_LOGO_PIXELS 4e7

static const char *
get_text (const FrReport *self, const char *key)
{
  return fr_project_get_text (self->project, key);
}

/* NULL if it is automatic, whether it was left empty or that word was typed. */
static const char *
get_unless_auto (const FrReport *self, const char *key)
{
  return g_strcmp0 (get_text (self, key), "auto") == 0 ? NULL : get_text (self, key);
}

static const char *
get_project (const FrReport *self)
{
  const FrRecord *record = fr_project_get_record (self->project);
  const char *name = get_unless_auto (self, "report.project");
  return name || !record ? name : fr_record_get_title (record);
}

static char *
get_date (const FrReport *self)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  const char *date = get_unless_auto (self, "report.date");
  return date ? g_strdup (date) : g_date_time_format (now, "%F");
}

static char *
get_site (const FrReport *self)
{
  const FrRecord *record = fr_project_get_record (self->project);
  if (record && record->name && record->station && !g_str_equal (record->name, record->station))
    return g_strdup_printf (_ ("%s, station %s"), record->name, record->station);
  return record ? g_strdup (fr_record_get_title (record)) : NULL;
}

FrTable *
fr_report_list_title_block (const FrReport *self)
{
  static const FrColumn columns[] = { { "item", N_ ("Item"), FR_QUANTITY_TEXT },
                                      { "text", N_ ("Value"), FR_QUANTITY_TEXT },
                                      { NULL } };
  g_autofree char *date = get_date (self), *site = get_site (self);
  const char *const lines[][2] = {
    { _ ("Project"), get_project (self) },
    { _ ("Record"), g_strcmp0 (site, get_project (self)) != 0 ? site : NULL },
    { _ ("Client"), get_text (self, "report.client") },
    { _ ("Author"), get_text (self, "report.author") },
    { _ ("Date"), date },
    { _ ("Revision"), get_text (self, "report.revision") },
  };
  FrTable *table = fr_table_new ("title_block", _ ("Design flood report"), columns, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (lines); i++)
    if (lines[i][1])
      FR_ADD_ROW (table, FR_TEXT (lines[i][0]), FR_TEXT (lines[i][1]));
  return table;
}

static void
limit_size (GdkPixbufLoader *loader, int width, int height, gpointer data G_GNUC_UNUSED)
{
  double scale = fmin (1, (double) LOGO_PIXELS / MAX (width, height));
  if ((double) width * height > MOST_LOGO_PIXELS)
    gdk_pixbuf_loader_set_size (loader, 0, 0);
  else
    gdk_pixbuf_loader_set_size (loader, MAX (1, (int) (scale * width)), MAX (1, (int) (scale * height)));
}

/* Upright, and on white. */
static GdkPixbuf *
decode_logo (const char *text, GError **error)
{
  gsize size;
  g_autofree guchar *data = g_base64_decode (text, &size);
  g_autoptr (GdkPixbufLoader) loader = gdk_pixbuf_loader_new ();
  g_signal_connect (loader, "size-prepared", G_CALLBACK (limit_size), NULL);
  if (!gdk_pixbuf_loader_write (loader, data, size, NULL) || !gdk_pixbuf_loader_close (loader, NULL)
      || !gdk_pixbuf_loader_get_pixbuf (loader))
    {
      fr_fail (error, FR_ERROR_INPUT,
               _ ("The logo cannot be read: the image is damaged, or has too many pixels."));
      return NULL;
    }
  g_autoptr (GdkPixbuf) image = gdk_pixbuf_apply_embedded_orientation (gdk_pixbuf_loader_get_pixbuf (loader));
  int width = gdk_pixbuf_get_width (image), height = gdk_pixbuf_get_height (image);
  GdkPixbuf *flat = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, width, height);
  gdk_pixbuf_fill (flat, 0xffffffff);
  gdk_pixbuf_composite (image, flat, 0, 0, width, height, 0, 0, 1, 1, GDK_INTERP_NEAREST, 255);
  return flat;
}

static gboolean
add_logo (FrReport *self, GError **error)
{
  const char *text = get_text (self, "report.logo");
  GdkPixbuf *image = text ? decode_logo (text, error) : NULL;
  if (!image)
    return !text;

  FrBlock *block = fr_content_add (self->content, FR_BLOCK_LOGO, FR_FACE_BODY, NULL);
  double scale =
      fmin (LOGO_WIDTH / gdk_pixbuf_get_width (image), LOGO_HEIGHT / gdk_pixbuf_get_height (image));
  block->image = image;
  block->width = scale * gdk_pixbuf_get_width (image);
  block->height = scale * gdk_pixbuf_get_height (image);
  return TRUE;
}

static void
add_form (FrContent *content, FrListing *listing, const double *shares)
{
  for (guint c = 0; c < listing->width; c++)
    listing->columns[c].width = shares[c] * content->text_width;
  fr_content_add (content, FR_BLOCK_TABLE, FR_FACE_CELL, NULL)->listing = listing;
}

static void
add_forms (FrReport *self)
{
  g_autoptr (FrTable) lines = fr_report_list_title_block (self);
  FrListing *block = fr_listing_new (2), *signatures = fr_listing_new (4);

  for (guint row = 0; row < lines->rows; row++)
    FR_LIST_ROW (block, FR_FACE_FORM, fr_table_get (lines, row, 0).text, fr_table_get (lines, row, 1).text);
  add_form (self->content, block, (double[]){ 0.2, 0.8 });

  fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_SUBCONTENTS, _ ("Issue and approval"));
  FR_LIST_ROW (signatures, FR_FACE_HEAD, _ ("Role"), _ ("Name"), _ ("Signature"), _ ("Date"));
  FR_LIST_ROW (signatures, FR_FACE_SIGN, _ ("Prepared by"), get_text (self, "report.author"), NULL, NULL);
  FR_LIST_ROW (signatures, FR_FACE_SIGN, _ ("Checked by"), get_text (self, "report.checker"), NULL, NULL);
  add_form (self->content, signatures, (double[]){ 0.2, 0.3, 0.33, 0.17 });
}

static void
set_margins (FrReport *self, const char *kind)
{
  FrContent *content = self->content;
  const char *project = get_project (self), *revision = get_text (self, "report.revision");
  g_autofree char *date = get_date (self);
  g_autofree char *title = project ? g_strdup_printf ("%s: %s", kind, project) : g_strdup (kind);

  content->title = fr_face_clean_text (title);
  content->author = fr_face_clean_text (get_text (self, "report.author"));
  content->header[0] = fr_face_clean_text (project);
  content->header[1] = fr_face_clean_text (get_text (self, "report.firm"));
  g_autofree char *footer = revision ? g_strdup_printf (_ ("%s, revision %s, %s"), kind, revision, date)
                                     : g_strdup_printf ("%s, %s", kind, date);
  content->footer = fr_face_clean_text (footer);
}

gboolean
fr_report_add_cover (FrReport *self, GError **error)
{
  const char *kind = _ ("Design flood report"), *firm = get_text (self, "report.firm"),
             *client = get_text (self, "report.client");
  if (!add_logo (self, error))
    return FALSE;

  set_margins (self, kind);
  FrBlock *top = fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FIRM, firm ? firm : "");
  fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_TITLE, kind);
  if (get_project (self))
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_SUBTITLE, get_project (self));
  g_autofree char *line = client ? g_strdup_printf (_ ("Prepared for %s"), client) : g_strdup ("");
  FrBlock *middle = fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_SITE, line);
  add_forms (self);

  /* The forms stand at the foot of the page, and the title a little above its middle. */
  double spare =
      fmax (0, self->content->text_height - fr_content_measure_rest (self->content, 0) - 2 * FR_WORD_SLACK);
  top->space = 0.45 * spare;
  middle->space = spare - top->space;
  return TRUE;
}
