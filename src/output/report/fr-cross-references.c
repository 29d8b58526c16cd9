#include "fr-cross-references.h"

#include <string.h>

#define MOST_KEPT 35 /* entries of a list that stays on one page */
#define REFERENCE "\\{(?:table|figure|section):[\\w-]+\\}"

static const FrBlock *
find (const FrContent *self, const FrBlock *from, const char *reference)
{
  g_autofree char *key = g_strndup (reference + 1, strlen (reference) - 2);
  const FrBlock *found = NULL;
  for (guint i = 0; i < self->blocks->len; i++)
    {
      const FrBlock *block = fr_content_get (self, i);
      if (g_strcmp0 (block->key, key) != 0)
        continue;
      if (block->owner == from->owner)
        return block;

      /* Analyses share the keys of tables, but not the names of figures. */
      if (!from->owner || block->count != FR_COUNT_TABLE)
        found = block;
    }
  return found;
}

typedef struct
{
  const FrContent *content;
  const FrBlock *block;
} Search;

/* Of brackets that hold nothing but references, keeps those that lead somewhere. */
static gboolean
prune (const GMatchInfo *match, GString *text, gpointer data)
{
  const Search *search = data;
  g_autofree char *list = g_match_info_fetch (match, 1);
  g_auto (GStrv) references = g_regex_split_simple ("[,;] ", list, 0, 0);
  guint kept = 0;
  for (char **each = references; *each; each++)
    if (find (search->content, search->block, *each))
      g_string_append_printf (text, "%s%s", kept++ ? ", " : " (", *each);
  if (kept)
    g_string_append_c (text, ')');
  return FALSE;
}

static void
link_block (const FrContent *self, FrBlock *block, const GRegex *bracketed, const GRegex *bare)
{
  gboolean typed = block->face == FR_FACE_NOTE;
  g_autofree char *source =
      typed ? g_strdup (block->text)
            : g_regex_replace_eval (bracketed, block->text, -1, 0, 0, prune, &(Search){ self, block }, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  GString *text = g_string_new (NULL);
  int done = 0;

  for (g_regex_match (bare, source, 0, &match); g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *reference = g_match_info_fetch (match, 0);
      int start, from = done;
      g_match_info_fetch_pos (match, 0, &start, &done);
      g_string_append_len (text, source + from, start - from);

      FrSpan span = { (guint) text->len, .target = find (self, block, reference) };
      g_string_append (text, span.target ? span.target->name : typed ? reference : _ ("the workbook"));
      span.end = (guint) text->len;
      if (span.target)
        g_array_append_val (block->spans, span);
    }
  g_free (block->text);
  block->text = g_string_free (g_string_append (text, source + done), FALSE);
}

/* A message names the flag that would mend it, which is nothing to the reader of a report. */
static void
drop_flags (FrBlock *block)
{
  g_autoptr (GRegex) flag = g_regex_new (" \\(--[a-z][^)]*\\)", 0, 0, NULL);
  g_autofree char *text = block->text;
  block->text = g_regex_replace_literal (flag, text, -1, 0, "", 0, NULL);
}

void
fr_content_link (FrContent *self)
{
  g_autoptr (GRegex) bare = g_regex_new (REFERENCE, 0, 0, NULL);
  g_autoptr (GRegex) bracketed = g_regex_new (" ?\\((" REFERENCE "(?:[,;] " REFERENCE ")*)\\)", 0, 0, NULL);
  for (guint i = 0; i < self->blocks->len; i++)
    {
      FrBlock *block = fr_content_get (self, i);
      gboolean prose =
          block->face == FR_FACE_BODY || (block->face >= FR_FACE_FINDING && block->face != FR_FACE_CAPTION);
      if (block->face == FR_FACE_ITEM || block->face == FR_FACE_FAILURE)
        drop_flags (block);
      if (block->kind == FR_BLOCK_TEXT && prose && strchr (block->text, '{'))
        link_block (self, block, bracketed, bare);
    }
}

static void
add_entries (FrContent *self, guint blocks, FrCount count)
{
  for (guint i = 0, listed = 0; i < blocks; i++)
    {
      const FrBlock *target = fr_content_get (self, i);
      if (target->count != count)
        continue;
      gboolean heading = target->face == FR_FACE_HEADING;
      FrBlock *entry =
          fr_content_add (self, FR_BLOCK_TEXT, heading ? FR_FACE_ENTRY : FR_FACE_SUBENTRY, target->title);
      entry->label = g_strdup (heading ? target->number : target->name);
      entry->target = target;
      entry->keep_next = ++listed < self->counts[count] && self->counts[count] <= MOST_KEPT;
    }
}

void
fr_content_insert_contents (FrContent *self, guint index)
{
  guint blocks = self->blocks->len;
  fr_content_add (self, FR_BLOCK_TEXT, FR_FACE_CONTENTS, _ ("Contents"))->new_page = TRUE;
  add_entries (self, blocks, FR_COUNT_SECTION);
  add_entries (self, blocks, FR_COUNT_APPENDIX);
  if (self->counts[FR_COUNT_FIGURE])
    fr_content_add (self, FR_BLOCK_TEXT, FR_FACE_SUBCONTENTS, _ ("Figures"));
  add_entries (self, blocks, FR_COUNT_FIGURE);
  if (self->counts[FR_COUNT_TABLE])
    fr_content_add (self, FR_BLOCK_TEXT, FR_FACE_SUBCONTENTS, _ ("Tables"));
  add_entries (self, blocks, FR_COUNT_TABLE);

  for (guint i = blocks; i < self->blocks->len; i++)
    g_ptr_array_insert (self->blocks, (int) (index + i - blocks), g_ptr_array_steal_index (self->blocks, i));
}
