/* Turns breakpoints by line and watchpoints by label into addresses.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/stops.h"

struct _B32Stops
{
  GObject parent_instance;

  B32Document *document;
  GArray *watches;
};

G_DEFINE_FINAL_TYPE (B32Stops, b32_stops, G_TYPE_OBJECT)

static guint changed_signal;

static void
emit_changed (B32Stops *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
clear_watch (gpointer data)
{
  g_free (((B32Watch *) data)->label);
}

const GArray *
b32_stops_get_watches (B32Stops *self)
{
  return self->watches;
}

void
b32_stops_watch (B32Stops *self, const B32Program *program, guint32 first, guint32 n_cells)
{
  const B32Symbol *symbol = b32_program_find_label (program, B32_SYMBOL_DATA, first);
  B32Watch watch = { first, n_cells, NULL };

  for (guint i = 0; i < self->watches->len; i++)
    {
      const B32Watch *other = &g_array_index (self->watches, B32Watch, i);

      if (other->first == first && other->n_cells == n_cells)
        return;
    }

  watch.label = symbol != NULL ? g_strdup (symbol->name) : NULL;
  g_array_append_val (self->watches, watch);
  emit_changed (self);
}

void
b32_stops_unwatch (B32Stops *self, guint index)
{
  g_array_remove_index (self->watches, index);
  emit_changed (self);
}

void
b32_stops_unwatch_all (B32Stops *self)
{
  g_array_set_size (self->watches, 0);
  emit_changed (self);
}

const B32Line *
b32_stops_find_code (B32Stops *self, const B32Program *program, guint line)
{
  guint n_lines = (guint) gtk_text_buffer_get_line_count (GTK_TEXT_BUFFER (self->document));

  /* A line typed since the run began has no code in it, so it stands for the next one that has. */
  for (; line < n_lines; line++)
    {
      int pinned = b32_document_find_pinned_line (self->document, line);

      if (pinned >= 0)
        return b32_program_get_code_from_line (program, B32_MAIN_SOURCE, (guint) pinned);
    }

  return NULL;
}

static void
resolve_watch (B32Watch *watch, const B32Program *program, B32Breakpoints *breakpoints)
{
  const B32Symbol *symbol =
      watch->label != NULL ? b32_program_find_symbol (program, watch->label) : NULL;
  guint32 size = program->machine->data_size;

  if (symbol != NULL && symbol->kind == B32_SYMBOL_DATA)
    watch->first = (guint32) symbol->value;
  if (watch->first < size)
    b32_breakpoints_watch (breakpoints, watch->first,
                           MIN (watch->first + watch->n_cells, size) - 1);
}

B32Breakpoints *
b32_stops_resolve (B32Stops *self, const B32Program *program)
{
  B32Breakpoints *breakpoints = b32_breakpoints_new (program->machine);
  g_autoptr (GArray) lines = b32_document_list_breakpoints (self->document);

  for (guint i = 0; i < lines->len; i++)
    {
      const B32LineBreakpoint *item = &g_array_index (lines, B32LineBreakpoint, i);
      const B32Line *code = b32_stops_find_code (self, program, item->line);
      /* A condition that edits have spoilt stops every time, which is how it gets noticed. */
      g_autoptr (B32Condition) condition =
          item->condition != NULL ? b32_condition_parse (item->condition, program, NULL) : NULL;

      if (code != NULL)
        b32_breakpoints_add (breakpoints, code->address, condition);
    }

  for (guint i = 0; i < self->watches->len; i++)
    resolve_watch (&g_array_index (self->watches, B32Watch, i), program, breakpoints);

  return breakpoints;
}

static void
b32_stops_finalize (GObject *object)
{
  B32Stops *self = B32_STOPS (object);

  g_object_unref (self->document);
  g_array_unref (self->watches);

  G_OBJECT_CLASS (b32_stops_parent_class)->finalize (object);
}

static void
b32_stops_class_init (B32StopsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_stops_finalize;

  changed_signal = g_signal_new ("changed", B32_TYPE_STOPS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
b32_stops_init (B32Stops *self)
{
  self->watches = g_array_new (FALSE, FALSE, sizeof (B32Watch));
  g_array_set_clear_func (self->watches, clear_watch);
}

B32Stops *
b32_stops_new (B32Document *document)
{
  B32Stops *self = g_object_new (B32_TYPE_STOPS, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "breakpoints-changed", G_CALLBACK (emit_changed), self,
                           G_CONNECT_SWAPPED);

  return self;
}
