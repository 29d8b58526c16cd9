#include "fr-source.h"

#include "fr-chooser.h"
#include "fr-errand.h"
#include "fr-import-dialog.h"

FrSource *
fr_source_new (const char *path, GBytes *bytes)
{
  FrSource *self = g_new (FrSource, 1);
  *self = (FrSource){ g_strdup (path), bytes ? g_bytes_ref (bytes) : NULL };
  return self;
}

void
fr_source_free (FrSource *self)
{
  g_free (self->path);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_free (self);
}

FrPreview *
fr_source_preview (const FrSource *self, const FrImportOptions *options)
{
  return self->bytes ? fr_preview_bytes (self->bytes, self->path, options)
                     : fr_preview_file (self->path, options);
}

typedef struct
{
  FrSource *source;
  FrImportedFunc imported;
} Request;

static void
request_free (gpointer data)
{
  fr_source_free (((Request *) data)->source);
  g_free (data);
}

/* Fails only where no choice could help. */
static gpointer
try_reading (gpointer input, FrJob *job, GError **error)
{
  g_autoptr (FrPreview) preview =
      fr_source_preview (((Request *) input)->source, &(FrImportOptions){ .job = job });
  if (!fr_job_check (job, error))
    return NULL;
  if (preview->record || preview->open || preview->offered & ~FR_ASK_UNIT)
    return g_steal_pointer (&preview);
  g_propagate_error (error, g_error_copy (preview->error));
  return NULL;
}

static void
tried (gpointer owner, gpointer input, gpointer output, const GError *error G_GNUC_UNUSED)
{
  const Request *request = input;
  const FrPreview *preview = output;
  if (preview && preview->record)
    request->imported (owner, preview->record, request->source);
  else if (preview)
    fr_import_dialog_open (owner, request->source, request->imported);
}

static const FrWorkType reading_work = { try_reading, request_free, (GDestroyNotify) fr_preview_free, tried };

void
fr_source_import (const FrSource *self, gpointer owner, FrImportedFunc imported)
{
  Request *request = g_new (Request, 1);
  *request = (Request){ fr_source_new (self->path, self->bytes), imported };
  fr_errand_start (owner, _ ("Reading…"), _ ("The File Cannot Be Read"), &reading_work, request);
}

static void
chosen_cb (gpointer owner, const char *path)
{
  fr_source_import (&(FrSource){ (char *) path }, owner,
                    (FrImportedFunc) g_object_get_data (owner, "imported"));
}

void
fr_source_choose (gpointer owner, FrImportedFunc imported)
{
  g_object_set_data (owner, "imported", (gpointer) imported);
  fr_choose_file (owner, _ ("Choose a Flow Record"), chosen_cb);
}
