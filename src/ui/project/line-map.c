/* Relates a document's earlier lines to its present ones, by their identities.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/line-map.h"

struct _B32LineMap
{
  GObject parent_instance;

  B32Document *document;
  GArray *original_ids;
  /* From an identity to 1 + its line. Each is built when it is first needed. */
  GHashTable *original_index;
  GHashTable *current_index;
};

G_DEFINE_FINAL_TYPE (B32LineMap, b32_line_map, G_TYPE_OBJECT)

/* Where the line at @line of @from is in @to. */
static int
map_line (const GArray *from, guint line, const GArray *to, GHashTable **index)
{
  guint id;

  if (line >= from->len)
    return -1;

  id = g_array_index (from, guint, line);
  if (line < to->len && g_array_index (to, guint, line) == id)
    return (int) line;

  if (*index == NULL)
    {
      *index = g_hash_table_new (NULL, NULL);
      for (guint i = 0; i < to->len; i++)
        g_hash_table_insert (*index, GUINT_TO_POINTER (g_array_index (to, guint, i)),
                             GUINT_TO_POINTER (i + 1));
    }
  return GPOINTER_TO_INT (g_hash_table_lookup (*index, GUINT_TO_POINTER (id))) - 1;
}

int
b32_line_map_to_current (B32LineMap *self, guint original_line)
{
  g_return_val_if_fail (B32_IS_LINE_MAP (self), -1);

  return map_line (self->original_ids, original_line, b32_document_get_line_ids (self->document),
                   &self->current_index);
}

int
b32_line_map_to_original (B32LineMap *self, guint current_line)
{
  g_return_val_if_fail (B32_IS_LINE_MAP (self), -1);

  return map_line (b32_document_get_line_ids (self->document), current_line, self->original_ids,
                   &self->original_index);
}

const B32Line *
b32_line_map_find_code (B32LineMap *self, const B32Program *program, guint current_line)
{
  g_return_val_if_fail (B32_IS_LINE_MAP (self), NULL);

  /* A line that was added since has no code, so it stands for the next one that has. */
  for (guint line = current_line; line < b32_document_get_line_ids (self->document)->len; line++)
    {
      int original = b32_line_map_to_original (self, line);

      if (original >= 0)
        return b32_program_get_code_from_line (program, B32_MAIN_SOURCE, (guint) original);
    }

  return NULL;
}

static void
on_lines_moved (B32LineMap *self)
{
  g_clear_pointer (&self->current_index, g_hash_table_unref);
}

static void
b32_line_map_finalize (GObject *object)
{
  B32LineMap *self = B32_LINE_MAP (object);

  g_object_unref (self->document);
  g_array_unref (self->original_ids);
  g_clear_pointer (&self->original_index, g_hash_table_unref);
  g_clear_pointer (&self->current_index, g_hash_table_unref);

  G_OBJECT_CLASS (b32_line_map_parent_class)->finalize (object);
}

static void
b32_line_map_class_init (B32LineMapClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_line_map_finalize;
}

static void
b32_line_map_init (B32LineMap *self)
{
}

B32LineMap *
b32_line_map_new (B32Document *document)
{
  B32LineMap *self;

  g_return_val_if_fail (B32_IS_DOCUMENT (document), NULL);

  self = g_object_new (B32_TYPE_LINE_MAP, NULL);
  self->document = g_object_ref (document);
  self->original_ids = g_array_copy ((GArray *) b32_document_get_line_ids (document));
  g_signal_connect_object (document, "lines-moved", G_CALLBACK (on_lines_moved), self,
                           G_CONNECT_SWAPPED);
  return self;
}
